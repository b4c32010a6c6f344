//! Links to accounts at upstream providers.

use crate::{
    domain::{
        account::{Identity, ProviderUser, UpstreamAccount},
        base::{Timestamp, UserId},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

pub(super) const IDENTITIES: &str =
    "SELECT provider, issuer, subject, user_id, email, created_at FROM identities";

impl FromRow for Identity {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            provider: row.take()?,
            issuer: row.take()?,
            subject: row.take()?,
            user_id: row.take()?,
            email: row.take()?,
            created_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn identity(
        &self,
        ProviderUser { provider, issuer, subject, .. }: &ProviderUser,
    ) -> Result<Option<Identity>> {
        let query = sql(IDENTITIES).push(" WHERE issuer = $1 AND subject = $2 AND provider = $3");
        query.bind(issuer).bind(subject).bind(provider).optional(self).await
    }

    pub async fn identities_of(&self, user: &UserId) -> Result<Vec<Identity>> {
        sql(IDENTITIES).push(" WHERE user_id = $1 ORDER BY created_at").bind(user).all(self).await
    }
}

impl Tx {
    /// False if it is linked already.
    pub async fn insert_identity(&self, identity: &Identity) -> Result<bool> {
        sql("INSERT INTO identities (provider, issuer, subject, user_id, email, created_at)
             VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING")
        .bind(&identity.provider)
        .bind(&identity.issuer)
        .bind(&identity.subject)
        .bind(&identity.user_id)
        .bind(&identity.email)
        .bind(identity.created_at)
        .changes(self)
        .await
    }

    pub async fn delete_identity(&self, user: &UserId, account: &UpstreamAccount) -> Result<bool> {
        let query =
            sql("DELETE FROM identities WHERE user_id = $1 AND provider = $2 AND subject = $3");
        query.bind(user).bind(&account.provider).bind(&account.subject).changes(self).await
    }

    /// Kept identities go with them.
    pub async fn delete_identities_since(
        &self,
        user: &UserId,
        since: Timestamp,
    ) -> Result<Vec<UpstreamAccount>> {
        self.delete_kept_identities_since(user, since).await?;
        let query = sql("DELETE FROM identities WHERE user_id = $1 AND created_at >= $2
             RETURNING provider, subject");
        let removed: Vec<(String, String)> = query.bind(user).bind(since).all(self).await?;
        Ok(removed
            .into_iter()
            .map(|(provider, subject)| UpstreamAccount { provider, subject })
            .collect())
    }
}
