//! Requests to join an organization.

use crate::{
    domain::{
        account::User,
        base::{OrganizationId, Timestamp, UserId},
        organization::JoinRequest,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

/// An organization learns nothing of an address that the user has moved to since.
const SELECT: &str = "SELECT u.id, u.email, u.name, q.created_at FROM organization_requests q
    JOIN users u ON u.id = q.user_id AND u.email || '' = q.email
    WHERE q.organization_id = $1 AND q.expires_at + 0 > $2";

impl FromRow for JoinRequest {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            user_id: row.take()?,
            email: row.take()?,
            name: row.take()?,
            created_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn join_request(
        &self,
        organization: &OrganizationId,
        user: &UserId,
        now: Timestamp,
    ) -> Result<Option<JoinRequest>> {
        sql(SELECT)
            .push(" AND q.user_id = $3")
            .bind(organization)
            .bind(now)
            .bind(user)
            .optional(self)
            .await
    }

    pub async fn join_requests_after(
        &self,
        organization: &OrganizationId,
        user: &str,
        limit: i64,
        now: Timestamp,
    ) -> Result<Vec<JoinRequest>> {
        let query = sql(SELECT).push(" AND q.user_id > $3 ORDER BY q.user_id LIMIT $4");
        query.bind(organization).bind(now).bind(user).bind(limit).all(self).await
    }
}

impl Tx {
    pub async fn put_join_request(
        &self,
        organization: &OrganizationId,
        user: &User,
        now: Timestamp,
        until: Timestamp,
    ) -> Result<()> {
        sql("INSERT INTO organization_requests (organization_id, user_id, email, created_at, expires_at)
             VALUES ($1, $2, $3, $4, $5)
             ON CONFLICT (organization_id, user_id) DO UPDATE SET email = $3, created_at = $4, expires_at = $5")
        .bind(organization)
        .bind(&user.id)
        .bind(&user.email)
        .bind(now)
        .bind(until)
        .run(self)
        .await
        .map(drop)
    }

    pub async fn delete_join_request(
        &self,
        organization: &OrganizationId,
        user: &UserId,
    ) -> Result<()> {
        let delete =
            sql("DELETE FROM organization_requests WHERE organization_id = $1 AND user_id = $2");
        delete.bind(organization).bind(user).run(self).await.map(drop)
    }
}
