//! What users have approved, with the evidence. Ids sort by time.

use crate::{
    domain::{
        base::{GrantId, Timestamp, UserId},
        oauth::approval::{Approval, Pause},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, ToValue, sql},
    },
};

const SELECT: &str = "SELECT id, user_id, client_id, client_name, details, evidence, approved_at,
    spent_at, organization_id FROM approvals";

impl FromRow for Approval {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            user_id: row.take()?,
            client_id: row.take()?,
            client_name: row.take()?,
            details: row.json()?,
            evidence: row.json()?,
            approved_at: row.take()?,
            spent_at: row.take()?,
            organization_id: row.take()?,
        })
    }
}

impl Db {
    pub async fn approval(&self, id: &GrantId) -> Result<Option<Approval>> {
        sql(SELECT).push(" WHERE id = $1").bind(id).optional(self).await
    }

    pub async fn approval_pause(&self, user: &UserId, now: Timestamp) -> Result<Option<Pause>> {
        let query = sql("SELECT expires_at,
                EXISTS (SELECT 1 FROM totp_seeds WHERE id = $1 AND created_at < p.since)
             FROM approval_pauses p WHERE user_id = $1 AND expires_at > $2");
        let found = query.bind(user).bind(now).optional(self).await?;
        Ok(found.map(|(until, spares_authenticator)| Pause { until, spares_authenticator }))
    }

    /// Newest first.
    pub async fn approvals_of(
        &self,
        user: &UserId,
        before: Option<&GrantId>,
        limit: i64,
    ) -> Result<Vec<Approval>> {
        let query = sql(SELECT).push(" WHERE id < $1").bind(before.map_or("~", |id| &id.0));
        query
            .newest_with("user_id", user.to_value(), self)
            .push(" LIMIT ")
            .push_bind(limit)
            .all(self)
            .await
    }
}

impl Tx {
    pub async fn insert_approval(&self, approval: &Approval, until: Timestamp) -> Result<()> {
        sql("INSERT INTO approvals (id, user_id, client_id, client_name, details, evidence,
               approved_at, expires_at, organization_id)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)")
        .bind(&approval.id)
        .bind(&approval.user_id)
        .bind(&approval.client_id)
        .bind(&approval.client_name)
        .bind(Json(&approval.details))
        .bind(Json(&approval.evidence))
        .bind(approval.approved_at)
        .bind(until)
        .bind(&approval.organization_id)
        .run(self)
        .await?;
        Ok(())
    }

    /// One that is under way goes on, so that what was added during it stays new.
    pub async fn pause_approvals(
        &self,
        user: &UserId,
        now: Timestamp,
        until: Timestamp,
    ) -> Result<()> {
        sql("INSERT INTO approval_pauses AS p (user_id, since, expires_at) VALUES ($1, $2, $3)
             ON CONFLICT (user_id) DO UPDATE
             SET since = CASE WHEN p.expires_at > $2 THEN p.since ELSE $2 END, expires_at = $3")
        .bind(user)
        .bind(now)
        .bind(until)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn note_approval_spent(&self, id: &GrantId, now: Timestamp) -> Result<()> {
        sql("UPDATE approvals SET spent_at = $2 WHERE id = $1")
            .bind(id)
            .bind(now)
            .run(self)
            .await?;
        Ok(())
    }
}
