//! Putting a job in the outbox, in the transaction that gives the reason for it.

use std::time::Duration;

use serde::{Deserialize, Serialize};

pub use crate::store::Queue;
use crate::{
    crypto::{random_id, vault::Sealed},
    domain::base::{ClientId, Fault, SessionId, Timestamp, UserId},
    flows::App,
    store::{Job, Tx},
};

#[derive(Serialize, Deserialize)]
pub(in crate::flows) struct LogoutNotice {
    pub client_id: ClientId,
    pub user: UserId,
    pub session: SessionId,
}

/// What the worker goes by, before it opens a job.
pub(in crate::flows) struct Envelope {
    pub queue: Queue,
    pub recipient: String,
    pub origin: Option<String>,
    pub is_awaited: bool,
    pub lifetime: Duration,
}

/// The job's id.
pub(in crate::flows) async fn enqueue(
    app: &App,
    tx: &Tx,
    envelope: Envelope,
    payload: &impl Serialize,
    now: Timestamp,
) -> Result<String, Fault> {
    let (Envelope { queue, recipient, origin, is_awaited, lifetime }, id) = (envelope, random_id());
    let plain = serde_json::to_vec(payload).map_err(Fault::internal)?;
    let sealed = app.vault.seal(Sealed::Outbox, &id, &plain);
    let (expires_at, recipient) = (now + lifetime, Some(recipient));
    let job = Job { id, sealed, tries: 0, expires_at, is_awaited, recipient, origin };
    tx.enqueue(queue, &job, now).await?;
    Ok(job.id)
}
