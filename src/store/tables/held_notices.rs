//! Notices that wait to go out as one mail.

use crate::{
    domain::{
        account::{Email, User},
        base::{Timestamp, UserId},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

pub struct HeldNotice {
    pub to: Email,
    pub what: String,
    pub times: i64,
    /// Who caused the last of them, and when, as a sentence.
    pub last_origin: String,
    pub last_at: Timestamp,
    pub first_at: Timestamp,
}

impl FromRow for HeldNotice {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            to: row.take()?,
            what: row.take()?,
            times: row.take()?,
            last_origin: row.take()?,
            last_at: row.take()?,
            first_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn held_notices_of(&self, user: &UserId) -> Result<Vec<HeldNotice>> {
        sql("SELECT email, what, times, last_origin, last_at, first_at
             FROM held_notices WHERE user_id = $1")
        .bind(user)
        .all(self)
        .await
    }

    pub async fn user_with_notice_held_since(&self, since: Timestamp) -> Result<Option<UserId>> {
        sql("SELECT user_id FROM held_notices WHERE first_at <= $1 ORDER BY first_at LIMIT 1")
            .bind(since)
            .optional(self)
            .await
    }
}

impl Tx {
    pub async fn hold_notice(
        &self,
        user: &User,
        what: &str,
        origin: &str,
        now: Timestamp,
    ) -> Result<()> {
        sql("INSERT INTO held_notices AS held (user_id, email, what, times, first_at, last_at,
               last_origin)
             VALUES ($1, $2, $3, 1, $4, $4, $5)
             ON CONFLICT (user_id, email, what) DO UPDATE
               SET times = held.times + 1, last_at = $4, last_origin = $5")
        .bind(&user.id)
        .bind(&user.email)
        .bind(what)
        .bind(now)
        .bind(origin)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn take_held_notices(&self, user: &UserId) -> Result<Vec<HeldNotice>> {
        sql("DELETE FROM held_notices WHERE user_id = $1
             RETURNING email, what, times, last_origin, last_at, first_at")
        .bind(user)
        .all(self)
        .await
    }
}
