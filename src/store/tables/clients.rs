//! Clients.

use super::against_deletion;
use crate::{
    domain::{base::ClientId, client::Client},
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Query, Row, ToValue, sql},
    },
};

macro_rules! client_columns {
    () => {
        "c.id, c.settings, c.secret_digest, c.previous_secret_digest, c.previous_secret_expires_at,
         c.created_at, c.last_used_at"
    };
}
pub(super) use client_columns;

pub(super) const SELECT: &str = concat!("SELECT ", client_columns!(), " FROM clients c");

impl FromRow for Client {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            settings: row.json()?,
            secret: row.take()?,
            previous_secret: Option::zip(row.take()?, row.take()?),
            created_at: row.take()?,
            last_used_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn client(&self, id: &ClientId) -> Result<Option<Client>> {
        sql(SELECT).push(" WHERE id = $1").bind(id).optional(self).await
    }

    pub async fn clients_among(&self, ids: &[ClientId]) -> Result<Vec<Client>> {
        sql(SELECT).push(" WHERE id").push_in(ids.iter().map(ToValue::to_value)).all(self).await
    }

    /// The operator's own, of which a deployment has a handful, in the order of their ids.
    pub async fn clients(&self) -> Result<Vec<Client>> {
        let mut clients: Vec<Client> =
            sql(SELECT).push(" WHERE expires_at IS NULL").all(self).await?;
        clients.sort_unstable_by(|one, other| one.id.0.cmp(&other.id.0));
        Ok(clients)
    }
}

impl Tx {
    pub async fn lock_client(&self, id: &ClientId) -> Result<Option<Client>> {
        sql(SELECT).push(" WHERE id = $1").for_update(self).bind(id).optional(self).await
    }

    /// None if it is gone, and otherwise it stays until the commit.
    pub async fn pin_client(&self, id: &ClientId) -> Result<Option<Client>> {
        sql(SELECT)
            .push(" WHERE id = $1")
            .push(against_deletion(self))
            .bind(id)
            .optional(self)
            .await
    }

    /// False if the id is taken.
    pub async fn insert_client(&self, client: &Client) -> Result<bool> {
        let insert =
            sql("INSERT INTO clients (id, settings, secret_digest, previous_secret_digest,
               previous_secret_expires_at, created_at)
             VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING");
        with_client(insert, client).changes(self).await
    }

    pub async fn save_client(&self, client: &Client) -> Result<()> {
        let update = sql(
            "UPDATE clients SET settings = $2, secret_digest = $3, previous_secret_digest = $4,
               previous_secret_expires_at = $5, created_at = $6 WHERE id = $1",
        );
        with_client(update, client).run(self).await?;
        Ok(())
    }

    pub async fn delete_client(&self, id: &ClientId) -> Result<bool> {
        sql("DELETE FROM clients WHERE id = $1").bind(id).changes(self).await
    }
}

pub(super) fn with_client(query: Query, client: &Client) -> Query {
    let (previous, until) = client.previous_secret.unzip();
    query
        .bind(&client.id)
        .bind(Json(&client.settings))
        .bind(client.secret)
        .bind(previous)
        .bind(until)
        .bind(client.created_at)
}
