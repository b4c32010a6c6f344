//! Imported links to providers that are not set up.

use crate::{
    domain::{factor::KeptIdentity, id::UserId, time::Timestamp},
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
    pub async fn kept_identities_of(&self, user: &UserId) -> Result<Vec<KeptIdentity>> {
        sql(KEPT).push(" WHERE user_id = $1 ORDER BY provider, subject").bind(user).all(self).await
    }
}

impl Tx {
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
