//! Imported links that have not been used yet.

use crate::{
    domain::{
        account::{KeptIdentity, Tie},
        base::{Timestamp, UserId},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

pub(super) const KEPT: &str = "SELECT provider, subject, user_id, created_at FROM kept_identities";

impl FromRow for KeptIdentity {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            provider: row.take()?,
            subject: row.take()?,
            user_id: row.take()?,
            created_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn kept_identity(&self, name: &str, subject: &str) -> Result<Option<KeptIdentity>> {
        sql(KEPT)
            .push(" WHERE provider = $1 AND subject = $2")
            .bind(name)
            .bind(subject)
            .optional(self)
            .await
    }

    pub async fn has_kept_identities(&self, name: &str) -> Result<bool> {
        sql("SELECT EXISTS (SELECT 1 FROM kept_identities WHERE provider = $1)")
            .bind(name)
            .one(self)
            .await
    }

    /// None until a provider for the kept links of that name has been used.
    pub async fn tie(&self, name: &str) -> Result<Option<Tie>> {
        let query = sql("SELECT provider, issuer FROM kept_providers WHERE name = $1");
        let found = query.bind(name).optional(self).await?;
        Ok(found.map(|(provider, issuer)| Tie { provider, issuer }))
    }

    pub async fn kept_identities_of(&self, user: &UserId) -> Result<Vec<KeptIdentity>> {
        sql(KEPT).push(" WHERE user_id = $1 ORDER BY provider, subject").bind(user).all(self).await
    }
}

impl Tx {
    /// The first one stays.
    pub async fn insert_tie(&self, name: &str, tie: &Tie) -> Result<()> {
        sql("INSERT INTO kept_providers (name, provider, issuer) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING")
            .bind(name)
            .bind(&tie.provider)
            .bind(&tie.issuer)
            .run(self)
            .await?;
        Ok(())
    }

    pub async fn delete_kept_identity(
        &self,
        user: &UserId,
        provider: &str,
        subject: &str,
    ) -> Result<bool> {
        let query = sql(
            "DELETE FROM kept_identities WHERE user_id = $1 AND provider = $2 AND subject = $3",
        );
        query.bind(user).bind(provider).bind(subject).changes(self).await
    }

    pub async fn delete_kept_identities_since(
        &self,
        user: &UserId,
        since: Timestamp,
    ) -> Result<Vec<KeptIdentity>> {
        let query = sql("DELETE FROM kept_identities WHERE user_id = $1 AND created_at >= $2
             RETURNING provider, subject, user_id, created_at");
        query.bind(user).bind(since).all(self).await
    }
}
