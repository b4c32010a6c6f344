//! The counters behind rate limits and locks.

use crate::{
    domain::{
        account::Email,
        base::{Timestamp, limit::Limit},
    },
    store::{Db, Result, Tx, engine::sql},
};

/// A subject may have several buckets, which count apart and are cleared together. The bucket's
/// column is `lane`.
pub struct Counter {
    pub subject: String,
    pub bucket: String,
}

pub enum Hit {
    Allowed { is_last: bool },
    TooMany { until: Timestamp },
}

impl Db {
    /// The buckets of the counter's subject that are locked, each with its end.
    pub async fn locked_buckets(
        &self,
        counter: &Counter,
        now: Timestamp,
    ) -> Result<Vec<(String, Timestamp)>> {
        let query =
            sql("SELECT lane, locked_until FROM counters WHERE subject = $1 AND locked_until > $2");
        query.bind(&counter.subject).bind(now).all(self).await
    }
}

impl Tx {
    /// If the counter is full, notes whom it shuts out. The same write whether or not the address
    /// has an account.
    pub async fn note_lock(&self, counter: &Counter, limit: Limit, email: &Email) -> Result<()> {
        sql("UPDATE counters SET locked_until = expires_at,
               locked_user = coalesce((SELECT id FROM users WHERE email = $4), '')
             WHERE subject = $1 AND lane = $2 AND hits >= $3")
        .bind(&counter.subject)
        .bind(&counter.bucket)
        .bind(i64::from(limit.count))
        .bind(email)
        .run(self)
        .await?;
        Ok(())
    }

    /// For a lock the window starts again at the last allowed hit, so that it lasts the whole.
    pub async fn count(
        &self,
        counter: &Counter,
        limit: Limit,
        is_lock: bool,
        now: Timestamp,
    ) -> Result<Hit> {
        let (hits, until) = self.add_hit(counter, limit, is_lock, now).await?;
        Ok(match i64::from(limit.count) - hits {
            ..0 => Hit::TooMany { until },
            left => Hit::Allowed { is_last: left == 0 },
        })
    }

    /// The count with this hit, and when it lapses.
    pub async fn add_hit(
        &self,
        counter: &Counter,
        limit: Limit,
        is_lock: bool,
        now: Timestamp,
    ) -> Result<(i64, Timestamp)> {
        sql("INSERT INTO counters AS c (subject, lane, hits, expires_at) VALUES ($1, $2, 1, $4)
             ON CONFLICT (subject, lane) DO UPDATE SET
               hits = CASE WHEN c.expires_at <= $3 THEN 1 ELSE c.hits + 1 END,
               expires_at = CASE WHEN c.expires_at <= $3 OR c.hits + 1 = $5 THEN $4
                            ELSE c.expires_at END
             RETURNING hits, expires_at")
        .bind(&counter.subject)
        .bind(&counter.bucket)
        .bind(now)
        .bind(now + limit.window)
        .bind(if is_lock { i64::from(limit.count) } else { 0 })
        .one(self)
        .await
    }

    /// Fills the counter, so that it takes no more hits until then.
    pub async fn lock_counter(
        &self,
        counter: &Counter,
        limit: Limit,
        until: Timestamp,
    ) -> Result<()> {
        sql("UPDATE counters SET hits = $3, expires_at = $4 WHERE subject = $1 AND lane = $2")
            .bind(&counter.subject)
            .bind(&counter.bucket)
            .bind(i64::from(limit.count))
            .bind(until)
            .run(self)
            .await?;
        Ok(())
    }

    /// The count so far and when it lapses, without adding to it.
    pub async fn hits(
        &self,
        counter: &Counter,
        now: Timestamp,
    ) -> Result<Option<(i64, Timestamp)>> {
        sql("SELECT hits, expires_at FROM counters
             WHERE subject = $1 AND lane = $2 AND expires_at > $3")
        .bind(&counter.subject)
        .bind(&counter.bucket)
        .bind(now)
        .optional(self)
        .await
    }

    /// Keeps the window, so that it stays in step with the subject's other buckets.
    pub async fn empty_counter(&self, counter: &Counter) -> Result<()> {
        let query = sql("UPDATE counters SET hits = 0 WHERE subject = $1 AND lane = $2");
        query.bind(&counter.subject).bind(&counter.bucket).run(self).await.map(drop)
    }

    pub async fn clear_counter(&self, counter: &Counter) -> Result<()> {
        let query = sql("DELETE FROM counters WHERE subject = $1 AND lane = $2");
        query.bind(&counter.subject).bind(&counter.bucket).run(self).await?;
        Ok(())
    }

    /// Every subject that is this kind, a colon and more.
    pub async fn clear_counters_of_kind(&self, kind: &str) -> Result<()> {
        let query = sql("DELETE FROM counters WHERE subject LIKE $1 || ':%'");
        query.bind(kind).run(self).await?;
        Ok(())
    }

    pub async fn clear_all_buckets(&self, counter: &Counter) -> Result<()> {
        sql("DELETE FROM counters WHERE subject = $1").bind(&counter.subject).run(self).await?;
        Ok(())
    }
}
