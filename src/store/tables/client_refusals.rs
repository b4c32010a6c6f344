//! The latest refused requests of each client.

use crate::{
    domain::{
        base::{ClientId, Timestamp},
        client::ClientRefusal,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

impl FromRow for ClientRefusal {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            at: row.take()?,
            endpoint: row.take()?,
            error: row.take()?,
            cause: row.take()?,
            sent: row.take()?,
        })
    }
}

impl Db {
    /// Newest first.
    pub async fn refusals_of(&self, client: &ClientId, limit: i64) -> Result<Vec<ClientRefusal>> {
        let query = sql("SELECT at, endpoint, error, cause, sent FROM client_refusals
             WHERE client_id = $1 ORDER BY at DESC LIMIT $2");
        query.bind(client).bind(limit).all(self).await
    }
}

impl Tx {
    /// It replaces what the slot held.
    pub async fn put_refusal(
        &self,
        client: &ClientId,
        slot: &str,
        refusal: &ClientRefusal,
        until: Timestamp,
    ) -> Result<()> {
        sql("INSERT INTO client_refusals (client_id, slot, at, endpoint, error, cause, sent, expires_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
             ON CONFLICT (client_id, slot) DO UPDATE SET at = $3, endpoint = $4, error = $5,
               cause = $6, sent = $7, expires_at = $8")
        .bind(client)
        .bind(slot)
        .bind(refusal.at)
        .bind(&refusal.endpoint)
        .bind(&refusal.error)
        .bind(&refusal.cause)
        .bind(&refusal.sent)
        .bind(until)
        .run(self)
        .await?;
        Ok(())
    }
}
