//! The grants and API keys that are for an organization, as its admins see and end them.

use crate::{
    domain::{
        account::{Email, Name},
        base::{ClientId, OrganizationId, Timestamp, UserId},
        oauth::Terms,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

/// Whose it is, and for which client.
pub struct Held {
    pub id: String,
    pub client_id: ClientId,
    pub user_id: UserId,
    pub email: Email,
}

impl FromRow for Held {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            client_id: row.take()?,
            user_id: row.take()?,
            email: row.take()?,
        })
    }
}

impl Db {
    /// By id, from past `after`.
    pub async fn grants_for(
        &self,
        organization: &OrganizationId,
        after: &str,
        limit: i64,
        now: Timestamp,
    ) -> Result<Vec<(Held, Terms)>> {
        let query = sql("SELECT g.id, g.client_id, u.id, u.email, g.terms FROM grants g
             JOIN users u ON u.id = g.user_id JOIN memberships m ON m.id = g.membership_id
             WHERE g.organization_id = $1 AND g.id > $2 AND NOT g.revoked AND g.expires_at + 0 > $4
               AND (g.offline OR EXISTS (SELECT 1 FROM sessions WHERE id = g.session_id))
             ORDER BY g.id LIMIT $3");
        let mut rows =
            query.bind(organization).bind(after).bind(limit).bind(now).rows(self).await?;
        rows.iter_mut().map(|row| Ok((row.take()?, row.json()?))).collect()
    }

    /// The same, each with its name.
    pub async fn api_keys_for(
        &self,
        organization: &OrganizationId,
        after: &str,
        limit: i64,
        now: Timestamp,
    ) -> Result<Vec<(Held, Name)>> {
        let query = sql("SELECT k.id, k.client_id, u.id, u.email, k.name FROM api_keys k
             JOIN users u ON u.id = k.user_id JOIN memberships m ON m.id = k.membership_id
             WHERE k.organization_id = $1 AND k.id > $2 AND k.expires_at + 0 > $4 ORDER BY k.id LIMIT $3");
        query.bind(organization).bind(after).bind(limit).bind(now).all(self).await
    }
}

impl Tx {
    /// Returns whose it was.
    pub async fn revoke_grant_for(
        &self,
        organization: &OrganizationId,
        id: &str,
    ) -> Result<Option<(UserId, ClientId)>> {
        let update = sql("UPDATE grants SET revoked = TRUE WHERE organization_id = $1 AND id = $2 AND NOT revoked
             RETURNING user_id, client_id");
        update.bind(organization).bind(id).optional(self).await
    }

    /// Returns whose it was.
    pub async fn delete_api_key_for(
        &self,
        organization: &OrganizationId,
        id: &str,
    ) -> Result<Option<(UserId, ClientId)>> {
        let delete = sql(
            "DELETE FROM api_keys WHERE organization_id = $1 AND id = $2 RETURNING user_id, client_id",
        );
        delete.bind(organization).bind(id).optional(self).await
    }

    pub async fn revoke_agents_grants_for(&self, organization: &OrganizationId) -> Result<()> {
        let update = sql("UPDATE grants SET revoked = TRUE WHERE organization_id = $1
             AND (client_id || '' LIKE 'dyn~%' OR client_id || '' LIKE 'https://%')");
        update.bind(organization).run(self).await.map(drop)
    }
}
