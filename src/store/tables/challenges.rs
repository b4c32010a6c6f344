//! Things that may be used once: challenges, and tokens that are remembered as spent.

use crate::{
    domain::base::{Digest, Timestamp},
    store::{Db, Result, Tx, engine::sql},
};

impl Db {
    pub async fn challenge(&self, digest: Digest, now: Timestamp) -> Result<Option<Vec<u8>>> {
        let query = sql("SELECT sealed FROM challenges WHERE digest = $1 AND expires_at > $2");
        query.bind(digest).bind(now).optional(self).await
    }

    pub async fn is_spent(&self, token: Digest) -> Result<bool> {
        let query = sql("SELECT EXISTS (SELECT 1 FROM spent_tokens WHERE digest = $1)");
        query.bind(token).one(self).await
    }
}

impl Tx {
    /// In place of any that has that digest.
    pub async fn insert_challenge(
        &self,
        digest: Digest,
        sealed: Vec<u8>,
        until: Timestamp,
    ) -> Result<()> {
        let query = sql("INSERT INTO challenges (digest, sealed, expires_at) VALUES ($1, $2, $3)
             ON CONFLICT (digest) DO UPDATE SET sealed = $2, expires_at = $3");
        query.bind(digest).bind(sealed).bind(until).run(self).await?;
        Ok(())
    }

    /// True for the one caller that uses it.
    pub async fn spend_challenge(&self, digest: Digest) -> Result<bool> {
        sql("DELETE FROM challenges WHERE digest = $1").bind(digest).changes(self).await
    }

    /// True the first time.
    pub async fn spend_token(&self, token: Digest, until: Timestamp) -> Result<bool> {
        sql("INSERT INTO spent_tokens (digest, expires_at) VALUES ($1, $2) ON CONFLICT DO NOTHING")
            .bind(token)
            .bind(until)
            .changes(self)
            .await
    }
}
