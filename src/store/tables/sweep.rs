//! Deleting what has expired, a batch at a time so that no request waits long for the writer.

use crate::{
    domain::base::Timestamp,
    store::{Result, Store, engine::sql},
};

const BATCH: i64 = 500;

/// The outer test spares a row that is renewed meanwhile; its `+ 0` keeps it off the index.
macro_rules! sweeps {
    ($($table:literal by $key:literal),* $(,)?) => {
        [$(concat!(
            "DELETE FROM ", $table, " WHERE expires_at + 0 <= $1 AND (", $key, ") IN (SELECT ", $key, " FROM ", $table,
            " WHERE expires_at <= $1 ORDER BY expires_at LIMIT $2)"
        )),*]
    };
}

/// Sessions are not here: their clients are told when one ends.
const EXPIRED: [&str; 21] = sweeps![
    "api_keys" by "id",
    "approval_pauses" by "user_id",
    "approvals" by "id",
    "attempts" by "id",
    "challenges" by "digest",
    "client_refusals" by "client_id, slot",
    "counters" by "subject, lane",
    "device_requests" by "digest",
    "events" by "id",
    "grants" by "id",
    "known_browsers" by "user_id, digest",
    "links" by "digest",
    "mail_records" by "id",
    "organization_changes" by "id",
    "organization_invitations" by "id",
    "organization_requests" by "organization_id, user_id",
    "outbox" by "id",
    "past_addresses" by "user_id, left_at",
    "waitlist" by "id",
    "webhook_deliveries" by "id",
    "spent_tokens" by "digest",
];

impl Store {
    pub async fn delete_expired(&self, now: Timestamp) -> Result<()> {
        for statement in EXPIRED.into_iter().chain([super::dynamic_clients::DELETE_EXPIRED]) {
            loop {
                let tx = self.begin().await?;
                let deleted = sql(statement).bind(now).bind(BATCH).run(&tx).await?;
                tx.commit().await?;
                if deleted < BATCH.unsigned_abs() {
                    break;
                }
            }
        }
        Ok(())
    }
}
