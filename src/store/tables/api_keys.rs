//! Personal API keys.

use super::{
    memberships::{self, membership_columns},
    users::user_columns,
};
use crate::{
    domain::{
        account::User,
        base::{Digest, Timestamp, UserId},
        client::ApiKey,
        organization::Membership,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

const SELECT: &str = "SELECT k.id, k.user_id, k.client_id, k.name, k.scopes, k.level,
    k.authentication, k.created_at, k.expires_at, k.last_used_at, k.organization_id, k.membership_id";

impl FromRow for ApiKey {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            user_id: row.take()?,
            client_id: row.take()?,
            name: row.take()?,
            scopes: row.take()?,
            level: row.take()?,
            authentication: row.take::<Option<Json<_>>>()?.map(|Json(known)| known),
            created_at: row.take()?,
            expires_at: row.take()?,
            last_used_at: row.take()?,
            membership: memberships::read_tie(row)?,
        })
    }
}

impl Db {
    /// With the membership that it is for, if that still exists.
    pub async fn api_key(
        &self,
        digest: Digest,
    ) -> Result<Option<(ApiKey, User, Option<Membership>)>> {
        let with_owner = concat!(
            ", ",
            user_columns!(),
            ", ",
            membership_columns!(),
            " FROM api_keys k JOIN users u ON u.id = k.user_id
             LEFT JOIN memberships m ON m.id = k.membership_id
             LEFT JOIN organizations o ON o.id = m.organization_id WHERE k.digest = $1"
        );
        let read =
            |mut row: Row| Ok((row.take()?, row.take()?, memberships::read_if_any(&mut row)?));
        sql(SELECT).push(with_owner).bind(digest).rows(self).await?.pop().map(read).transpose()
    }

    pub async fn api_keys_of(&self, user: &UserId, now: Timestamp) -> Result<Vec<ApiKey>> {
        sql(SELECT)
            .push(" FROM api_keys k WHERE user_id = $1 AND expires_at > $2 ORDER BY created_at")
            .bind(user)
            .bind(now)
            .all(self)
            .await
    }
}

impl Tx {
    pub async fn insert_api_key(&self, key: &ApiKey, digest: Digest) -> Result<()> {
        sql("INSERT INTO api_keys (id, user_id, client_id, name, scopes, created_at, expires_at,
               digest, level, authentication, organization_id, membership_id)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12)")
        .bind(&key.id)
        .bind(&key.user_id)
        .bind(&key.client_id)
        .bind(&key.name)
        .bind(&key.scopes)
        .bind(key.created_at)
        .bind(key.expires_at)
        .bind(digest)
        .bind(key.level.into_str())
        .bind(key.authentication.as_ref().map(Json))
        .bind(key.membership.as_ref().map(|tie| &tie.organization_id))
        .bind(key.membership.as_ref().map(|tie| &tie.id))
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn save_api_key_use(&self, id: &str, now: Timestamp) -> Result<()> {
        let query = sql("UPDATE api_keys SET last_used_at = $2 WHERE id = $1");
        query.bind(id).bind(now).run(self).await?;
        Ok(())
    }

    pub async fn delete_api_key(&self, user: &UserId, id: &str) -> Result<Option<String>> {
        let query = sql("DELETE FROM api_keys WHERE user_id = $1 AND id = $2 RETURNING name");
        query.bind(user).bind(id).optional(self).await
    }

    pub async fn delete_api_keys_of(&self, user: &UserId) -> Result<()> {
        sql("DELETE FROM api_keys WHERE user_id = $1").bind(user).run(self).await?;
        Ok(())
    }
}
