//! What owners do with their own account. Each change starts from an `Owner`.

pub mod access;
pub mod api_keys;
pub mod authenticator;
mod clearance;
pub mod deletion;
pub mod download;
pub mod email;
pub mod event_names;
pub mod overview;
pub mod passkeys;
pub mod profile;

use super::{
    App, Outcome, Visit,
    activity::{sessions, upstream_links, withdrawal, withdrawal::Spared},
    checks::limits,
    delivery::notices,
};
use crate::{
    domain::{
        account::{Credential, Factors, Name, Refusal, Sensitivity, Session, SignedIn, User},
        base::Timestamp,
    },
    store::Tx,
};

/// The signed-in user, confirmed as recently as the change demands.
pub struct Owner {
    pub user: User,
    pub session: Session,
    pub factors: Factors,
}

impl Owner {
    /// For showing a page, or for failing early before slow work.
    pub async fn find(app: &App, visit: &Visit, need: Option<Sensitivity>) -> Outcome<Self> {
        Self::admit(visit, sessions::current(app, visit).await?, need)
    }

    /// Begins the change's transaction, with the user locked.
    pub(in crate::flows) async fn lock(
        app: &App,
        visit: &Visit,
        need: Option<Sensitivity>,
    ) -> Outcome<(Tx, Self)> {
        let (tx, owner) = Self::lock_uncounted(app, visit, need).await?;
        limits::count_change(app, &tx, &owner.session.id, &visit.caller).await?;
        Ok((tx, owner))
    }

    /// For what stores nothing, and for shutting someone out, which a copy of the cookie must not
    /// be able to prevent. Each of those has another bound.
    pub(in crate::flows) async fn lock_uncounted(
        app: &App,
        visit: &Visit,
        need: Option<Sensitivity>,
    ) -> Outcome<(Tx, Self)> {
        let tx = app.store.begin().await?;
        let owner = Self::admit(visit, sessions::lock_current(app, &tx, visit).await?, need)?;
        sessions::note_use(app, &tx, &owner.session, visit.caller.now).await?;
        Ok((tx, owner))
    }

    fn admit(visit: &Visit, current: Option<SignedIn>, need: Option<Sensitivity>) -> Outcome<Self> {
        let SignedIn { session, user, factors } = current.ok_or(Refusal::SignedOut)?;
        let owner = Self { user, session, factors };
        need.map_or(Ok(()), |need| owner.check(need, visit.caller.now))?;
        Ok(owner)
    }

    pub(in crate::flows) fn check(&self, need: Sensitivity, now: Timestamp) -> Result<(), Refusal> {
        let missing = need.missing(&self.user, self.factors, &self.session.authentication, now);
        missing.map_or(Ok(()), |_| Err(Refusal::Unconfirmed(need)))
    }

    fn spared<'a>(session: &'a Session, visit: &Visit) -> Option<Spared<'a>> {
        Some(Spared { session: &session.id, browser: visit.browser.digest() })
    }

    /// Finishes the removal of a credential, and commits. This session stays.
    async fn give_up(
        mut self,
        credential: &Credential,
        name: Option<Name>,
        app: &App,
        tx: Tx,
        visit: &Visit,
    ) -> Outcome<()> {
        let Self { user, session, .. } = &mut self;
        let links = upstream_links::working(app, &tx, &user.id).await?;
        if *credential != Credential::Code && app.factors(&tx, user).await?.ways_in(&links) == 0 {
            return Err(Refusal::LastWayIn.into());
        }
        let spared = Self::spared(session, visit);
        withdrawal::end_what_came_of(credential, app, &tx, &visit.caller, user, spared).await?;
        session.authentication.forget(credential);
        tx.save_authentication(session).await?;
        notices::announce_removal(app, &tx, (&visit.caller, user), credential, name.as_ref())
            .await?;
        Ok(tx.commit().await?)
    }
}
