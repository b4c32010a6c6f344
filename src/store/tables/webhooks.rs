//! Webhooks' endpoints.

use crate::{
    domain::admin::webhook::Webhook,
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

const SELECT: &str =
    "SELECT id, url, events, enabled, sealed, overlap_ends_at, created_at FROM webhooks";

impl FromRow for Webhook {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            url: row.take()?,
            events: row.json()?,
            enabled: row.take()?,
            sealed: row.take()?,
            overlap_ends_at: row.take()?,
            created_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn webhooks(&self) -> Result<Vec<Webhook>> {
        sql(SELECT).push(" ORDER BY id").all(self).await
    }

    pub async fn webhook(&self, id: &str) -> Result<Option<Webhook>> {
        sql(SELECT).push(" WHERE id = $1").bind(id).optional(self).await
    }
}

impl Tx {
    pub async fn lock_webhook(&self, id: &str) -> Result<Option<Webhook>> {
        sql(SELECT).push(" WHERE id = $1").for_update(self).bind(id).optional(self).await
    }

    pub async fn put_webhook(&self, webhook: &Webhook) -> Result<()> {
        self.check_may_seal().await?;
        sql("INSERT INTO webhooks (id, url, events, enabled, sealed, overlap_ends_at, created_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7)
             ON CONFLICT (id) DO UPDATE SET url = $2, events = $3, enabled = $4, sealed = $5,
               overlap_ends_at = $6")
        .bind(&webhook.id)
        .bind(&webhook.url)
        .bind(Json(&webhook.events))
        .bind(webhook.enabled)
        .bind(&webhook.sealed)
        .bind(webhook.overlap_ends_at)
        .bind(webhook.created_at)
        .run(self)
        .await?;
        Ok(())
    }

    /// Its deliveries, which may be many, are left to expire.
    pub async fn delete_webhook(&self, id: &str) -> Result<()> {
        sql("DELETE FROM webhooks WHERE id = $1").bind(id).run(self).await?;
        Ok(())
    }
}
