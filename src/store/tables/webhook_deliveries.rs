//! Each message to a webhook, and what became of it.

use crate::{
    domain::{admin::webhook::Delivery, base::Timestamp},
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, ToValue, sql},
    },
};

const SELECT: &str =
    "SELECT id, webhook_id, kind, body, state, problem, tries, created_at, tried_at,
    next_try_at FROM webhook_deliveries";

impl FromRow for Delivery {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            webhook_id: row.take()?,
            kind: row.take()?,
            body: row.take()?,
            state: row.take()?,
            problem: row.take()?,
            tries: row.take()?,
            created_at: row.take()?,
            tried_at: row.take()?,
            next_try_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn delivery(&self, id: &str) -> Result<Option<Delivery>> {
        sql(SELECT).push(" WHERE id = $1").bind(id).optional(self).await
    }

    /// Newest first, from below the id `before`.
    pub async fn deliveries_to(
        &self,
        webhook: &str,
        before: Option<&str>,
        limit: i64,
    ) -> Result<Vec<Delivery>> {
        let query = sql(SELECT).push(" WHERE id < $1").bind(before.unwrap_or("~"));
        let query = query.newest_with("webhook_id", webhook.to_value(), self);
        query.push(" LIMIT ").push_bind(limit).all(self).await
    }
}

impl Tx {
    pub async fn put_delivery(&self, delivery: &Delivery, until: Timestamp) -> Result<()> {
        sql("INSERT INTO webhook_deliveries (id, webhook_id, kind, body, state, problem, tries,
               created_at, tried_at, next_try_at, expires_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
             ON CONFLICT (id) DO UPDATE SET state = $5, problem = $6, tries = $7, tried_at = $9,
               next_try_at = $10, expires_at = $11")
        .bind(&delivery.id)
        .bind(&delivery.webhook_id)
        .bind(&delivery.kind)
        .bind(&delivery.body)
        .bind(delivery.state.into_str())
        .bind(&delivery.problem)
        .bind(delivery.tries)
        .bind(delivery.created_at)
        .bind(delivery.tried_at)
        .bind(delivery.next_try_at)
        .bind(until)
        .run(self)
        .await?;
        Ok(())
    }
}
