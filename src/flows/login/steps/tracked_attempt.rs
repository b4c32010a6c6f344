//! An attempt in hand: finding it again, and knowing whether it needs saving.

use crate::{
    crypto::random_id,
    domain::{
        account::{Authentication, SignedIn, User},
        base::{Fault, Timestamp},
        client::Client,
        sign_in::attempt::{
            Attempt, Goal, Proof, RETENTION, Stage, languages_in, parse_handle, with_languages,
        },
    },
    flows::{
        App, Outcome, Visit,
        activity::sessions,
        checks::{limits, limits::PerIp},
    },
    store::{Db, Tx},
};

#[derive(Clone)]
pub struct TrackedAttempt {
    pub attempt: Attempt,
    /// As the database has it.
    stored: Option<Attempt>,
}

impl TrackedAttempt {
    pub fn begin(visit: &Visit, goal: Goal) -> Self {
        Self {
            attempt: Attempt::new(&random_id(), visit.browser.digest(), goal, visit.caller.now),
            stored: None,
        }
    }

    /// An attempt that is gone, or is another browser's, gives way to a new one for its client.
    pub async fn resume(db: &Db, visit: &Visit, handle: Option<&str>) -> Result<Self, Fault> {
        let Some((id, client)) = handle.map(parse_handle) else {
            return Ok(Self::begin(visit, Goal::Account));
        };
        Ok(match db.attempt(&id, visit.caller.now).await? {
            Some(attempt) if attempt.browser == visit.browser.digest() => {
                Self { stored: Some(attempt.clone()), attempt }
            }
            _ => {
                let mut new = Self::begin(visit, Goal::in_place_of(&id, client));
                new.attempt.id = with_languages(new.attempt.id.0, &languages_in(&id.0));
                new
            }
        })
    }

    pub fn proved(mut self, user: &User, authentication: Authentication, now: Timestamp) -> Self {
        self.attempt.stage = Stage::Proved(Proof::new(user, authentication, now));
        self
    }

    /// The proof under way, or else the session as one. Locks its user.
    pub(in crate::flows) async fn proof_so_far(
        &self,
        app: &App,
        tx: &Tx,
        visit: &Visit,
    ) -> Result<Option<(Proof, User)>, Fault> {
        let now = visit.caller.now;
        if let Stage::Proved(proof) = &self.attempt.stage {
            let user =
                tx.lock_user(&proof.user_id).await?.filter(|user| proof.holds_for(user, now));
            return Ok(user.map(|user| (proof.clone(), user)));
        }
        let as_proof =
            |SignedIn { session, user, .. }| (Proof::new(&user, session.authentication, now), user);
        Ok(sessions::lock_current(app, tx, visit).await?.map(as_proof))
    }

    /// None when there is nothing to come back to.
    pub fn handle(&self) -> Option<String> {
        let blank = self.attempt.goal == Goal::Account && !self.holds_anything();
        (!blank).then(|| self.attempt.handle())
    }

    pub(in crate::flows::login) fn is_stored(&self) -> bool {
        self.stored.is_some()
    }

    fn holds_anything(&self) -> bool {
        let Attempt { goal, stage, linking, accepted, .. } = &self.attempt;
        let in_the_handle = matches!(goal, Goal::Account | Goal::Restart(_) | Goal::Closed);
        self.stored.is_some()
            || !in_the_handle
            || *stage != Stage::Start
            || linking.is_some()
            || accepted.is_some()
    }

    pub(in crate::flows) async fn save(&self, app: &App, tx: &Tx, visit: &Visit) -> Outcome<()> {
        let until = visit.caller.now + RETENTION;
        match &self.stored {
            Some(stored) if *stored != self.attempt => {
                tx.update_attempt(&self.attempt, until).await?
            }
            None if self.holds_anything() => {
                if self.attempt.stage == Stage::Start {
                    limits::count_ip(app, tx, PerIp::Start, &visit.caller).await?;
                }
                tx.insert_attempt(&self.attempt, until).await?;
            }
            _ => {}
        }
        Ok(())
    }

    /// False if another request finished it first, or another attempt at the same pushed request.
    pub(in crate::flows::login) async fn finish(
        &self,
        tx: &Tx,
        now: Timestamp,
    ) -> Result<bool, Fault> {
        let is_first = self.stored.is_none() || tx.finish_attempt(&self.attempt.id).await?;
        match self.attempt.request().and_then(|request| request.pushed) {
            Some(pushed) if is_first => tx.spend_token(pushed, now + RETENTION).await,
            _ => Ok(is_first),
        }
    }
}

/// The attempt and its client, for a page that only names them.
pub async fn look(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
) -> Result<(Attempt, Option<Client>), Fault> {
    let attempt = TrackedAttempt::resume(&app.store, visit, handle).await?.attempt;
    let client = match attempt.client_id() {
        Some(id) => app.store.client(id).await?,
        None => None,
    };
    Ok((attempt, client))
}
