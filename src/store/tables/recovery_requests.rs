//! Requests that wait.

use crate::{
    domain::{
        failure::Fault,
        id::UserId,
        recovery::{Loss, RecoveryRequest, Remedy},
        time::Timestamp,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

const SELECT: &str = "SELECT id, user_id, lost, new_email, ip, user_agent, created_at, due_at
    FROM recovery_requests";

impl FromRow for Remedy {
    fn read(row: &mut Row) -> Result<Self> {
        match (Loss::parse(&row.take::<String>()?), row.take()?) {
            (Some(Loss::Mailbox), Some(email)) => Ok(Self::MoveTo(email)),
            (Some(Loss::Passkeys), _) => Ok(Self::RemovePasskeys),
            (Some(Loss::Authenticator), _) => Ok(Self::RemoveAuthenticator),
            _ => Err(Fault::internal("a recovery request is of an unknown kind")),
        }
    }
}

impl FromRow for RecoveryRequest {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            user_id: row.take()?,
            remedy: row.take()?,
            ip: row.take()?,
            user_agent: row.take()?,
            created_at: row.take()?,
            due_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn recovery_requests_of(&self, user: &UserId) -> Result<Vec<RecoveryRequest>> {
        sql(SELECT).push(" WHERE user_id = $1 ORDER BY lost").bind(user).all(self).await
    }

    /// Those that are due, or whose reminder is.
    pub async fn recovery_requests_to_attend(
        &self,
        now: Timestamp,
        limit: i64,
    ) -> Result<Vec<RecoveryRequest>> {
        let query = sql(SELECT).push(" WHERE next_at <= $1 ORDER BY next_at LIMIT $2");
        query.bind(now).bind(limit).all(self).await
    }
}

impl Tx {
    /// False if one waits for that loss already.
    pub async fn insert_recovery_request(&self, request: &RecoveryRequest) -> Result<bool> {
        sql("INSERT INTO recovery_requests (id, user_id, lost, new_email, ip, user_agent,
               created_at, due_at, next_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9) ON CONFLICT DO NOTHING")
        .bind(&request.id)
        .bind(&request.user_id)
        .bind(request.loss().as_str())
        .bind(request.remedy.new_email())
        .bind(&request.ip)
        .bind(&request.user_agent)
        .bind(request.created_at)
        .bind(request.due_at)
        .bind(request.remind_at().unwrap_or(request.due_at))
        .changes(self)
        .await
    }

    /// True for the one caller that is to send the reminder.
    pub async fn claim_reminder(&self, id: &str) -> Result<bool> {
        let query =
            sql("UPDATE recovery_requests SET next_at = due_at WHERE id = $1 AND next_at < due_at");
        query.bind(id).changes(self).await
    }

    /// True for the one caller that ends it.
    pub async fn delete_recovery_request(&self, id: &str) -> Result<bool> {
        sql("DELETE FROM recovery_requests WHERE id = $1").bind(id).changes(self).await
    }
}
