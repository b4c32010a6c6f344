//! Admin keys.

use crate::{
    domain::{
        admin::admin_key::AdminKey,
        base::{Digest, UserId},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

const SELECT: &str =
    "SELECT id, name, read_only, created_at, expires_at, owner_id, scopes FROM admin_keys";

impl FromRow for AdminKey {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            name: row.take()?,
            read_only: row.take()?,
            created_at: row.take()?,
            expires_at: row.take()?,
            owner: row.take()?,
            scopes: row.take::<Option<Json<_>>>()?.map(|Json(scopes)| scopes),
        })
    }
}

impl Db {
    pub async fn admin_key(&self, digest: Digest) -> Result<Option<AdminKey>> {
        sql(SELECT).push(" WHERE digest = $1").bind(digest).optional(self).await
    }

    pub async fn admin_key_by_id(&self, id: &str) -> Result<Option<AdminKey>> {
        sql(SELECT).push(" WHERE id = $1").bind(id).optional(self).await
    }

    pub async fn admin_keys(&self) -> Result<Vec<AdminKey>> {
        sql(SELECT).push(" ORDER BY name").all(self).await
    }
}

impl Tx {
    /// False if the name is taken.
    pub async fn insert_admin_key(&self, key: &AdminKey, digest: Digest) -> Result<bool> {
        sql("INSERT INTO admin_keys (id, name, read_only, created_at, expires_at, digest, owner_id,
               scopes)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING")
        .bind(&key.id)
        .bind(&key.name)
        .bind(key.read_only)
        .bind(key.created_at)
        .bind(key.expires_at)
        .bind(digest)
        .bind(&key.owner)
        .bind(key.scopes.as_ref().map(Json))
        .changes(self)
        .await
    }

    pub async fn set_admin_key_owner(&self, id: &str, owner: Option<&UserId>) -> Result<()> {
        let query = sql("UPDATE admin_keys SET owner_id = $2 WHERE id = $1");
        query.bind(id).bind(owner).run(self).await.map(drop)
    }

    pub async fn delete_admin_key(&self, id: &str) -> Result<bool> {
        sql("DELETE FROM admin_keys WHERE id = $1").bind(id).changes(self).await
    }
}
