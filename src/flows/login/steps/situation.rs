//! All that `next_step` has to know, loaded.

use std::borrow::Borrow;

use super::organizations::Choices;
use crate::{
    domain::{
        account::{Session, User, recovery::RecoveryRequest},
        base::Fault,
        client::Client,
        oauth::{WantedOrganization, approval::Evidence},
        organization::Membership,
        sign_in::{
            attempt::{Attempt, Goal, Offer, Stage},
            next_step::{Facts, Step, Subject, next_step},
        },
    },
    flows::{App, Outcome, Visit, activity::sessions, login::TrackedAttempt},
    store::Tx,
};

/// An attempt with what it is about, loaded under the transaction's locks. The transaction is
/// its own, or is borrowed from a group.
pub(in crate::flows::login) struct Situation<'a, T = Tx> {
    pub app: &'a App,
    pub visit: &'a Visit,
    pub tx: T,
    pub tracked: TrackedAttempt,
    pub client: Option<Client>,
    pub session: Option<Session>,
    pub subject: Option<Subject>,
    /// Of an approval that this request has proved.
    pub evidence: Option<Evidence>,
}

impl<'a> Situation<'a> {
    pub async fn load(
        app: &'a App,
        tx: Tx,
        visit: &'a Visit,
        mut tracked: TrackedAttempt,
    ) -> Outcome<Self> {
        let attempt = &mut tracked.attempt;
        let own = sessions::lock_current(app, &tx, visit).await?;
        let proven = match &attempt.stage {
            Stage::Proved(proof) => {
                let user = tx.lock_user(&proof.user_id).await?;
                let user = user.filter(|user| proof.holds_for(user, visit.caller.now));
                user.map(|user| (user, proof.authentication.clone()))
            }
            Stage::Start | Stage::SignedIn(_) => None,
        };
        // After the user, since securing an account deletes clients under that lock.
        let client = current_client(&tx, attempt).await?;
        let session = own.as_ref().map(|own| own.session.clone());
        let still_signed_in =
            session.as_ref().is_some_and(|own| attempt.stage == Stage::SignedIn(own.id.clone()));
        if proven.is_none() && !still_signed_in {
            attempt.stage = Stage::Start;
            attempt.offer_passkey = false;
            attempt.used_recovery_code = false;
            attempt.review_ways_in = false;
            attempt.disproved = None;
        }
        let subject = match proven {
            Some((user, authentication)) => {
                Some(Subject { factors: app.factors(&tx, &user).await?, user, authentication })
            }
            None => own.map(Subject::from),
        };
        Ok(Self { app, visit, tx, tracked, client, session, subject, evidence: None })
    }
}

impl<T: Borrow<Tx>> Situation<'_, T> {
    pub async fn next_step(&self) -> Result<Step, Fault> {
        let asking = self.client.as_ref().filter(|client| client.needs_consent());
        let consent = match asking.zip(self.subject.as_ref()) {
            Some((client, subject)) => {
                self.tx.borrow().consent(&subject.user.id, &client.id).await?
            }
            None => None,
        };
        let unseen_requests = self.session.as_ref().is_some_and(|own| own.has_unseen_request)
            || self.tracked.attempt.would_show_requests()
                && !self.recovery_requests().await?.is_empty();
        let pause = match self.tracked.attempt.to_approve().and(self.subject.as_ref()) {
            Some(subject) => {
                self.tx.borrow().approval_pause(&subject.user.id, self.visit.caller.now).await?
            }
            None => None,
        };
        let attempt = &self.tracked.attempt;
        let recovery_codes_left = match &self.subject {
            Some(subject)
                if attempt.used_recovery_code || attempt.accepted == Some(Offer::RecoveryCodes) =>
            {
                Some(self.tx.borrow().recovery_codes_left(&subject.user.id).await?)
            }
            _ => None,
        };
        let membership = self.membership().await?;
        Ok(next_step(&Facts {
            recovery_codes_left,
            membership: membership.as_deref(),
            unseen_requests,
            is_approved: self.evidence.is_some(),
            signed_in_at: self.session.as_ref().map(|own| own.times.created_at),
            pause,
            attempt,
            subject: self.subject.as_ref(),
            client: self.client.as_ref(),
            consent: consent.as_ref(),
            terms_version: self.app.settings.brand.terms_version.as_deref(),
            passkeys_enabled: self.app.passkeys.is_some(),
            now: self.visit.caller.now,
        }))
    }

    /// The subject's, in the organization that is named, chosen, or the only one to choose.
    pub async fn membership(&self) -> Result<Option<Box<Membership>>, Fault> {
        let (Some(request), Some(Subject { user, .. })) =
            (self.tracked.attempt.request(), &self.subject)
        else {
            return Ok(None);
        };
        let (tx, client) = (self.tx.borrow(), &request.client_id);
        let found = match &request.organization {
            None => None,
            Some(WantedOrganization::Named(name) | WantedOrganization::Any(Some(name))) => {
                Box::pin(tx.membership(&user.id, name)).await?
            }
            Some(WantedOrganization::Any(None)) => {
                Box::pin(Choices::load(tx, user, request, self.visit.caller.now)).await?.only()
            }
        };
        Ok(found.filter(|held| held.is_open_to(client)).map(Box::new))
    }

    pub async fn recovery_requests(&self) -> Result<Vec<RecoveryRequest>, Fault> {
        self.tx.borrow().recovery_requests_of(&self.user()?.id).await
    }

    pub fn user(&self) -> Result<&User, Fault> {
        let subject =
            self.subject.as_ref().ok_or_else(|| Fault::internal("a step needs a user"))?;
        Ok(&subject.user)
    }
}

/// The client as it is now. It may have been changed or removed since the attempt began.
async fn current_client(tx: &Tx, attempt: &mut Attempt) -> Result<Option<Client>, Fault> {
    let Some(id) = attempt.client_id() else { return Ok(None) };
    let client = tx.pin_client(id).await?;
    match (&client, attempt.request()) {
        (None, _) => attempt.goal = Goal::in_place_of(&attempt.id, None),
        (Some(client), Some(request))
            if !request.is_for_device() && !request.return_to.is_open_to(client) =>
        {
            attempt.goal = Goal::Restart(client.id.clone());
        }
        _ => {}
    }
    Ok(client)
}
