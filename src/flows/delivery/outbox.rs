//! Putting a job in the outbox, in the transaction that gives the reason for it.

use std::time::Duration;

use serde::{Deserialize, Serialize};

pub use crate::store::Queue;
use crate::{
    crypto::{random_id, vault::Sealed},
    domain::{
        failure::Fault,
        id::{ClientId, SessionId, UserId},
        time::Timestamp,
    },
    flows::App,
    store::{Job, Tx},
};

#[derive(Serialize, Deserialize)]
pub(in crate::flows) struct LogoutNotice {
    pub client_id: ClientId,
    pub user: UserId,
    pub session: SessionId,
}

pub(in crate::flows) async fn enqueue(
    app: &App,
    tx: &Tx,
    queue: Queue,
    payload: &impl Serialize,
    now: Timestamp,
    lifetime: Duration,
) -> Result<(), Fault> {
    let id = random_id();
    let plain = serde_json::to_vec(payload).map_err(Fault::internal)?;
    let sealed = app.vault.seal(Sealed::Outbox, &id, &plain);
    tx.enqueue(queue, &Job { id, sealed, tries: 0, expires_at: now + lifetime }, now).await
}
