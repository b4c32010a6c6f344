//! The clients that nobody registered. They are the rows of `clients` that expire.

use super::clients::{SELECT, with_client};
use crate::{
    domain::{
        base::{ClientId, Timestamp},
        client::Client,
    },
    store::{Db, Result, Tx, engine::sql},
};

macro_rules! holds_no_grant {
    () => {
        "NOT EXISTS (SELECT 1 FROM grants WHERE grants.client_id = clients.id)"
    };
}

/// For the sweep, with its two parameters.
pub(super) const DELETE_EXPIRED: &str = concat!(
    "DELETE FROM clients WHERE expires_at + 0 <= $1 AND id IN (SELECT id FROM clients WHERE expires_at <= $1 AND ",
    holds_no_grant!(),
    " ORDER BY expires_at LIMIT $2)"
);

impl Db {
    pub async fn dynamic_clients_in_use(&self, limit: i64) -> Result<Vec<Client>> {
        let latest =
            " WHERE expires_at > 0 AND last_used_at IS NOT NULL ORDER BY expires_at DESC LIMIT $1";
        sql(SELECT).push(latest).bind(limit).all(self).await
    }

    /// The next page of all of them.
    pub async fn dynamic_clients_after(&self, id: &ClientId) -> Result<Vec<Client>> {
        let page = " WHERE id > $1 AND expires_at IS NOT NULL ORDER BY id LIMIT 1000";
        sql(SELECT).push(page).bind(id).all(self).await
    }
}

impl Tx {
    /// One that is there already gets the new settings, and is kept at least until `until`.
    pub async fn put_dynamic_client(&self, client: &Client, until: Timestamp) -> Result<()> {
        let insert =
            sql("INSERT INTO clients (id, settings, secret_digest, previous_secret_digest,
               previous_secret_expires_at, created_at, expires_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7) ON CONFLICT (id) DO UPDATE SET settings = $2,
               expires_at = CASE WHEN clients.expires_at < $7 THEN $7 ELSE clients.expires_at END");
        with_client(insert, client).bind(until).run(self).await?;
        Ok(())
    }

    pub async fn save_dynamic_client_use(
        &self,
        id: &ClientId,
        at: Timestamp,
        until: Timestamp,
    ) -> Result<()> {
        let query = sql("UPDATE clients SET last_used_at = $2, expires_at = $3 WHERE id = $1");
        query.bind(id).bind(at).bind(until).run(self).await?;
        Ok(())
    }

    /// Of those that never had a token, keeps the newest.
    pub async fn delete_spare_dynamic_clients(&self, kept: i64) -> Result<()> {
        sql(concat!(
            "DELETE FROM clients WHERE last_used_at IS NULL AND id IN (SELECT id FROM clients
               WHERE expires_at > 0 AND last_used_at IS NULL ORDER BY expires_at DESC LIMIT 100 OFFSET $1) AND ",
            holds_no_grant!()
        ))
        .bind(kept)
        .run(self)
        .await?;
        Ok(())
    }
}
