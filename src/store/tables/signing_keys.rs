//! Signing keys.

use crate::{
    domain::client::signing_key::SigningKey,
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

impl FromRow for SigningKey {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            algorithm: row.take()?,
            sealed: row.take()?,
            created_at: row.take()?,
            signs_from: row.take()?,
        })
    }
}

impl Db {
    pub async fn signing_keys(&self) -> Result<Vec<SigningKey>> {
        sql("SELECT id, algorithm, sealed, created_at, signs_from FROM signing_keys
             ORDER BY signs_from, id")
        .all(self)
        .await
    }
}

impl Tx {
    pub async fn insert_signing_key(&self, key: &SigningKey) -> Result<()> {
        self.check_may_seal().await?;
        sql("INSERT INTO signing_keys (id, algorithm, sealed, created_at, signs_from)
             VALUES ($1, $2, $3, $4, $5)")
        .bind(&key.id)
        .bind(key.algorithm.into_str())
        .bind(&key.sealed)
        .bind(key.created_at)
        .bind(key.signs_from)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn delete_signing_key(&self, id: &str) -> Result<()> {
        sql("DELETE FROM signing_keys WHERE id = $1").bind(id).run(self).await?;
        Ok(())
    }
}
