//! The outbox: what must be sent, saved in the transaction that caused it.

use std::sync::atomic::Ordering;

use strum::{IntoStaticStr, VariantArray};

use crate::{
    domain::base::Timestamp,
    store::{
        Db, Result, Store, Tx,
        engine::{FromRow, Row, ToValue, sql},
    },
};

/// Queues are worked apart, so that a hanging mail server delays no logout notice. The column, the
/// metrics and the log call one a `lane`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum Queue {
    Mail,
    Logout,
    Webhook,
}

pub struct Job {
    pub id: String,
    pub sealed: Vec<u8>,
    pub tries: i64,
    pub expires_at: Timestamp,
    /// Someone has just asked for it.
    pub is_awaited: bool,
    /// A client's or a webhook's id, or the pseudonym of an address.
    pub recipient: Option<String>,
    /// The pseudonym of the network that caused it.
    pub origin: Option<String>,
}

impl FromRow for Job {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            sealed: row.take()?,
            tries: row.take()?,
            expires_at: row.take()?,
            is_awaited: row.take()?,
            recipient: row.take()?,
            origin: row.take()?,
        })
    }
}

impl Db {
    /// `except_for` are recipients and origins.
    pub async fn next_due_job(
        &self,
        queue: Queue,
        is_awaited: bool,
        except_for: &[&str],
        now: Timestamp,
    ) -> Result<Option<String>> {
        let mut query =
            sql("SELECT id FROM outbox WHERE lane = $1 AND is_awaited = $2 AND due_at <= $3")
                .bind(queue.into_str())
                .bind(is_awaited)
                .bind(now);
        if !except_for.is_empty() {
            for column in [" AND coalesce(recipient, '') NOT", " AND coalesce(origin, '') NOT"] {
                query = query.push(column).push_in(except_for.iter().map(ToValue::to_value));
            }
        }
        query.push(" ORDER BY due_at LIMIT 1").optional(self).await
    }

    /// When the next job is due, or its lease ends.
    pub async fn next_due_at(&self, queue: Queue) -> Result<Option<Timestamp>> {
        let query =
            sql("SELECT (SELECT min(due_at) FROM outbox WHERE lane = $1 AND is_awaited = TRUE),
                    (SELECT min(due_at) FROM outbox WHERE lane = $1 AND is_awaited = FALSE)");
        let (awaited, other): (Option<Timestamp>, Option<Timestamp>) =
            query.bind(queue.into_str()).one(self).await?;
        Ok(awaited.into_iter().chain(other).min())
    }

    /// How many jobs wait, and since when the oldest has.
    pub async fn backlog(&self, queue: Queue) -> Result<(i64, Option<Timestamp>)> {
        let query = sql("SELECT count(*), min(created_at) FROM outbox WHERE lane = $1");
        query.bind(queue.into_str()).one(self).await
    }
}

impl Store {
    /// Makes them due now.
    pub async fn recall_jobs_due_after(&self, limit: Timestamp, now: Timestamp) -> Result<()> {
        let tx = self.begin().await?;
        let query = sql("UPDATE outbox SET due_at = $1 WHERE due_at > $2
             AND is_awaited IN (TRUE, FALSE) AND lane");
        let lanes = Queue::VARIANTS.iter().map(Queue::into_str);
        query.bind(now).bind(limit).push_in_constants(lanes).run(&tx).await?;
        tx.commit().await
    }
}

impl Tx {
    pub async fn enqueue(&self, queue: Queue, job: &Job, now: Timestamp) -> Result<()> {
        self.check_may_seal().await?;
        self.has_queued.store(true, Ordering::Relaxed);
        sql("INSERT INTO outbox (id, lane, sealed, tries, created_at, due_at, expires_at,
               is_awaited, recipient, origin)
             VALUES ($1, $2, $3, $4, $5, $5, $6, $7, $8, $9)")
        .bind(&job.id)
        .bind(queue.into_str())
        .bind(&job.sealed)
        .bind(job.tries)
        .bind(now)
        .bind(job.expires_at)
        .bind(job.is_awaited)
        .bind(&job.recipient)
        .bind(&job.origin)
        .run(self)
        .await?;
        Ok(())
    }

    /// Gives a due job to one worker. If that worker dies, the job is due again at `until`.
    pub async fn claim_job(
        &self,
        id: &str,
        now: Timestamp,
        until: Timestamp,
    ) -> Result<Option<Job>> {
        sql("UPDATE outbox SET due_at = $3, tries = tries + 1 WHERE id = $1 AND due_at <= $2
             RETURNING id, sealed, tries, expires_at, is_awaited, recipient, origin")
        .bind(id)
        .bind(now)
        .bind(until)
        .optional(self)
        .await
    }

    pub async fn postpone_job(&self, id: &str, until: Timestamp) -> Result<()> {
        sql("UPDATE outbox SET due_at = $2 WHERE id = $1").bind(id).bind(until).run(self).await?;
        Ok(())
    }

    pub async fn delete_job(&self, id: &str) -> Result<()> {
        sql("DELETE FROM outbox WHERE id = $1").bind(id).run(self).await?;
        Ok(())
    }
}
