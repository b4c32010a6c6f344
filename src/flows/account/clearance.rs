//! What was approved in an app is shown only to a session that is strong enough for that app.

use crate::{
    domain::{
        account::{Level, Session},
        base::{ClientId, Fault},
        client::Client,
        history::{Event, EventKind},
        oauth::approval::Approval,
    },
    store::Db,
};

pub(super) struct Clearance {
    level: Level,
    clients: Vec<Client>,
}

impl Clearance {
    pub async fn of(db: &Db, session: &Session) -> Result<Self, Fault> {
        Ok(Self { level: session.authentication.level(), clients: db.clients().await? })
    }

    /// An app that is gone is taken to demand what any approval does.
    fn covers(&self, id: &ClientId) -> bool {
        let client = self.clients.iter().find(|client| client.id == *id);
        self.level >= client.map_or(Level::Mfa, |client| client.settings.min_acr)
    }

    /// Returns how many it has taken out.
    pub fn withhold(&self, approvals: &mut Vec<Approval>) -> usize {
        approvals.extract_if(.., |approval| !self.covers(&approval.client_id)).count()
    }

    pub fn censor(&self, mut event: Event) -> Event {
        let is_covered = event.client_id.as_ref().is_some_and(|id| self.covers(id));
        event.detail.take_if(|_| event.kind == EventKind::ApprovalGiven && !is_covered);
        event
    }
}
