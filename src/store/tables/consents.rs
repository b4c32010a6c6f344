//! What users have let clients do.

use super::clients::client_columns;
use crate::{
    domain::{
        base::{ClientId, Timestamp, UserId},
        client::{Consent, GivenConsent},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

impl FromRow for Consent {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { scopes: row.take()?, resources: row.json()? })
    }
}

impl FromRow for GivenConsent {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { client: row.take()?, consent: row.take()?, last_used_at: row.take()? })
    }
}

impl Db {
    pub async fn consents_of(&self, user: &UserId) -> Result<Vec<GivenConsent>> {
        sql(concat!(
            "SELECT ",
            client_columns!(),
            ", n.scopes, n.resources, n.last_used_at
             FROM consents n JOIN clients c ON c.id = n.client_id WHERE n.user_id = $1 ORDER BY 1"
        ))
        .bind(user)
        .all(self)
        .await
    }

    pub async fn consent(&self, user: &UserId, client: &ClientId) -> Result<Option<Consent>> {
        let query =
            sql("SELECT scopes, resources FROM consents WHERE user_id = $1 AND client_id = $2");
        query.bind(user).bind(client).optional(self).await
    }

    /// False too if there is no such consent.
    pub async fn consent_is_unused_since(
        &self,
        user: &UserId,
        client: &ClientId,
        since: Timestamp,
    ) -> Result<bool> {
        sql("SELECT EXISTS (SELECT 1 FROM consents
             WHERE user_id = $1 AND client_id = $2 AND coalesce(last_used_at, 0) <= $3)")
        .bind(user)
        .bind(client)
        .bind(since)
        .one(self)
        .await
    }
}

impl Tx {
    pub async fn put_consent(&self, user: &UserId, client: &ClientId, to: &Consent) -> Result<()> {
        sql("INSERT INTO consents (user_id, client_id, scopes, resources) VALUES ($1, $2, $3, $4)
             ON CONFLICT (user_id, client_id) DO UPDATE SET scopes = $3, resources = $4")
        .bind(user)
        .bind(client)
        .bind(&to.scopes)
        .bind(Json(&to.resources))
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn save_consent_use(
        &self,
        user: &UserId,
        client: &ClientId,
        at: Timestamp,
    ) -> Result<()> {
        let query =
            sql("UPDATE consents SET last_used_at = $3 WHERE user_id = $1 AND client_id = $2");
        query.bind(user).bind(client).bind(at).run(self).await?;
        Ok(())
    }

    pub async fn delete_consent(&self, user: &UserId, client: &ClientId) -> Result<bool> {
        let query = sql("DELETE FROM consents WHERE user_id = $1 AND client_id = $2");
        query.bind(user).bind(client).changes(self).await
    }

    pub async fn delete_consents_of(&self, user: &UserId) -> Result<()> {
        sql("DELETE FROM consents WHERE user_id = $1").bind(user).run(self).await?;
        Ok(())
    }
}
