//! The last step of an attempt, and what it leaves to be saved.

use std::borrow::Borrow;

use super::{issue_code::issue_code, situation::Situation};
use crate::{
    domain::{
        account::{Refusal, SessionTimes},
        base::{Digest, Fault, SessionId},
        oauth::Grant,
        sign_in::attempt::Goal,
    },
    flows::{Outcome, login::Next},
    store::Tx,
};

const GRANTS_PER_USER: i64 = 1000;

/// Looking for spare grants at every code would slow every sign-in.
const CODES_PER_LOOK: u8 = 64;

/// The writes of one attempt or of several, which then share their statements.
#[derive(Default)]
pub(in crate::flows::login) struct Finished {
    session_uses: Vec<(SessionId, SessionTimes)>,
    /// Each with the digest of its code.
    grants: Vec<(Grant, Digest)>,
}

impl<T: Borrow<Tx>> Situation<'_, T> {
    pub fn closed(&self) -> Next {
        Next::Closed(self.client.clone().map(Box::new))
    }

    pub async fn finish(&self, finished: &mut Finished) -> Outcome<Next> {
        let (attempt, now) = (&self.tracked.attempt, self.visit.caller.now);
        let session =
            self.session.as_ref().ok_or_else(|| Fault::internal("no session to finish"))?;
        let first = self.tracked.finish(self.tx.borrow(), now).await?;
        finished.session_uses.extend(session.new_use(&self.app.settings.lifetimes, now));
        Ok(match (&attempt.goal, &self.client) {
            (Goal::Authorize(request), Some(client))
                if first && !attempt.is_overdue(now) && request.return_to.is_open_to(client) =>
            {
                issue_code(self, client, request, session, &mut finished.grants).await?
            }
            (Goal::Authorize(request), _) if request.is_for_device() => {
                return Err(Refusal::DeviceCodeGone.into());
            }
            (Goal::Confirm { back, .. }, _) => Next::Page(back.clone()),
            (Goal::Closed, _) => self.closed(),
            (_, Some(client)) if client.id.is_dynamic() => self.closed(),
            (_, Some(client)) => Next::Restart(Box::new(client.clone())),
            (_, None) => Next::account(),
        })
    }
}

impl Finished {
    pub async fn save(self, tx: &Tx) -> Result<(), Fault> {
        tx.save_session_uses(self.session_uses).await?;
        for (grant, code) in &self.grants {
            if code.0[0].is_multiple_of(CODES_PER_LOOK) {
                tx.delete_spare_grants_of(&grant.user_id, GRANTS_PER_USER).await?;
            }
        }
        tx.insert_grants(&self.grants).await
    }
}
