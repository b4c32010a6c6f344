//! The mark on a backup, and what a restore ends.

use crate::{
    domain::base::{ClientId, SessionId, Timestamp, UserId},
    store::{Db, Result, Tx, engine::sql},
};

const BATCH: i64 = 10_000;

/// The tables that a restore empties, each with its key. Their rows let someone in or lead to
/// that, and may have been spent or withdrawn since the backup.
const ACCESS: [(&str, &str); 11] = [
    ("attempts", "id"),
    ("challenges", "digest"),
    ("device_requests", "digest"),
    ("links", "digest"),
    ("organization_invitations", "id"),
    ("recovery_requests", "id"),
    ("sessions", "id"),
    ("grants", "id"),
    ("api_keys", "id"),
    ("consents", "user_id, client_id"),
    ("known_browsers", "user_id, digest"),
];

#[derive(Clone, Copy)]
pub struct BackupMark {
    pub taken_at: Timestamp,
    /// A command has opened the copy, and done what the first start would.
    pub access_ended: bool,
}

impl Db {
    /// Also of a database that is yet to be migrated.
    pub async fn backup_mark(&self) -> Result<Option<BackupMark>> {
        if !self.table_names().await?.iter().any(|table| table == "backup_mark") {
            return Ok(None);
        }
        let query = sql("SELECT taken_at, access_ended FROM backup_mark WHERE id = 1");
        let mark = query.optional(self).await?;
        Ok(mark.map(|(taken_at, access_ended)| BackupMark { taken_at, access_ended }))
    }

    /// The sessions in which this client was given tokens.
    pub async fn sessions_known_to(&self, client: &ClientId) -> Result<Vec<(UserId, SessionId)>> {
        sql("SELECT DISTINCT s.user_id, s.id FROM grants g JOIN sessions s ON s.id = g.session_id
             WHERE g.client_id = $1 AND g.refresh_digest IS NOT NULL")
        .bind(client)
        .all(self)
        .await
    }

    /// How many rows `delete_all_access` would take from each table.
    pub async fn count_all_access(&self) -> Result<Vec<(&'static str, i64)>> {
        let mut counts = Vec::new();
        for (table, _) in ACCESS {
            counts.push((table, sql("SELECT count(*) FROM ").push(table).one(self).await?));
        }
        Ok(counts)
    }
}

impl Tx {
    pub async fn note_access_ended(&self) -> Result<()> {
        sql("UPDATE backup_mark SET access_ended = TRUE WHERE id = 1").run(self).await?;
        Ok(())
    }

    pub async fn delete_backup_mark(&self) -> Result<()> {
        sql("DELETE FROM backup_mark WHERE id = 1").run(self).await?;
        Ok(())
    }

    /// In batches, since one statement has a time limit and a table has no limit on its size.
    pub async fn delete_all_access(&self) -> Result<()> {
        for (table, key) in ACCESS {
            let batch = || {
                let delete = sql("DELETE FROM ").push(table).push(" WHERE (").push(key);
                let some = delete.push(") IN (SELECT ").push(key).push(" FROM ").push(table);
                some.push(" LIMIT $1)").bind(BATCH)
            };
            while batch().run(self).await? == BATCH.unsigned_abs() {}
        }
        Ok(())
    }

    pub async fn give_up_mail(&self, id: &str, reason: &str) -> Result<()> {
        self.delete_job(id).await?;
        sql("UPDATE mail_records SET state = 'expired', problem = $2, sender_refused_at = NULL
             WHERE id = $1")
        .bind(id)
        .bind(reason)
        .run(self)
        .await?;
        Ok(())
    }
}
