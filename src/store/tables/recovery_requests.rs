//! Requests that wait.

use std::time::Duration;

use crate::{
    domain::{
        account::recovery::{Loss, Notice, RecoveryRequest, Remedy, Schedule},
        base::{Fault, Timestamp, UserId},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

const SELECT: &str = "SELECT id, user_id, lost, new_email, ip, user_agent, created_at, due_at,
    by_report FROM recovery_requests";

impl FromRow for Remedy {
    fn read(row: &mut Row) -> Result<Self> {
        match (row.take()?, row.take()?) {
            (Loss::Mailbox, Some(email)) => Ok(Self::MoveTo(email)),
            (loss, _) if let Some(removal) = loss.removal() => Ok(removal),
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
            by_report: row.take()?,
        })
    }
}

impl FromRow for Schedule {
    fn read(row: &mut Row) -> Result<Self> {
        let (due_at, next_at) = row.take()?;
        let (mail_id, owed): (Option<String>, i64) = row.take()?;
        let owed = Duration::from_millis(owed.unsigned_abs());
        Ok(Self { due_at, next_at, undelivered: mail_id.map(|mail_id| Notice { mail_id, owed }) })
    }
}

impl Db {
    pub async fn recovery_requests_of(&self, user: &UserId) -> Result<Vec<RecoveryRequest>> {
        sql(SELECT).push(" WHERE user_id = $1 ORDER BY lost").bind(user).all(self).await
    }

    pub async fn recovery_request_told_by(&self, mail_id: &str) -> Result<Option<RecoveryRequest>> {
        sql(SELECT).push(" WHERE notice_id = $1").bind(mail_id).optional(self).await
    }

    pub async fn schedule_of(&self, request: &str) -> Result<Option<Schedule>> {
        let query =
            sql("SELECT due_at, next_at, notice_id, owed FROM recovery_requests WHERE id = $1");
        query.bind(request).optional(self).await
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
               created_at, due_at, next_at, by_report)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $8, $9) ON CONFLICT DO NOTHING")
        .bind(&request.id)
        .bind(&request.user_id)
        .bind(request.loss().into_str())
        .bind(request.remedy.new_email())
        .bind(&request.ip)
        .bind(&request.user_agent)
        .bind(request.created_at)
        .bind(request.due_at)
        .bind(request.by_report)
        .changes(self)
        .await
    }

    pub async fn save_schedule(&self, request: &str, schedule: &Schedule) -> Result<()> {
        let notice = schedule.undelivered.as_ref();
        sql("UPDATE recovery_requests SET due_at = $2, next_at = $3, notice_id = $4, owed = $5
             WHERE id = $1")
        .bind(request)
        .bind(schedule.due_at)
        .bind(schedule.next_at)
        .bind(notice.map(|notice| &notice.mail_id))
        .bind(notice.map_or(0, |notice| i64::try_from(notice.owed.as_millis()).unwrap_or(i64::MAX)))
        .run(self)
        .await?;
        Ok(())
    }

    /// True for the one caller that ends it.
    pub async fn delete_recovery_request(&self, id: &str) -> Result<bool> {
        sql("DELETE FROM recovery_requests WHERE id = $1").bind(id).changes(self).await
    }
}
