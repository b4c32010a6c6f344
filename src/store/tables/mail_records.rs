//! What became of each mail.

use crate::{
    domain::{
        account::Email,
        base::{Timestamp, UserId},
        mail::{MailRecord, MailState},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

pub struct MailTry<'a> {
    pub state: MailState,
    pub problem: Option<&'a str>,
    pub is_sender_refused: bool,
    pub at: Timestamp,
}

impl FromRow for MailRecord {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            user_id: row.take()?,
            to: row.take()?,
            subject: row.take()?,
            state: row.take()?,
            problem: row.take()?,
            tries: row.take()?,
            created_at: row.take()?,
            tried_at: row.take()?,
            gives_up_at: row.take()?,
        })
    }
}

impl Db {
    /// That user's mail and all that went to that address, newest first.
    pub async fn mail_records(
        &self,
        user: Option<&UserId>,
        email: &Email,
        limit: i64,
    ) -> Result<Vec<MailRecord>> {
        sql("SELECT id, user_id, email, subject, state, problem, tries, created_at, tried_at,
               gives_up_at
             FROM mail_records WHERE user_id = $1 OR email = $2 ORDER BY created_at DESC LIMIT $3")
        .bind(user)
        .bind(email)
        .bind(limit)
        .all(self)
        .await
    }

    /// Those that have failed or are older than `late`, the first to be given up first.
    pub async fn stuck_mail(
        &self,
        late: Timestamp,
        now: Timestamp,
        limit: i64,
    ) -> Result<Vec<MailRecord>> {
        sql("SELECT id, user_id, email, subject, state, problem, tries, created_at, tried_at,
               gives_up_at
             FROM mail_records WHERE state = 'waiting' AND gives_up_at > $2
               AND (tries > 0 OR created_at < $1) ORDER BY gives_up_at LIMIT $3")
        .bind(late)
        .bind(now)
        .bind(limit)
        .all(self)
        .await
    }

    /// How many mails wait because the sender was refused, and one of the replies. A refusal that
    /// began before another mail went out is about that one mail, whatever it says.
    pub async fn mail_of_refused_sender(&self, now: Timestamp) -> Result<(i64, Option<String>)> {
        sql("SELECT count(*), max(problem) FROM mail_records
             WHERE gives_up_at > $1 AND sender_refused_at >=
               (SELECT coalesce(max(tried_at), 0) FROM mail_records WHERE state = 'sent')")
        .bind(now)
        .one(self)
        .await
    }
}

impl Tx {
    pub async fn insert_mail_record(&self, record: &MailRecord, until: Timestamp) -> Result<()> {
        sql("INSERT INTO mail_records (id, user_id, email, subject, state, tries,
               created_at, gives_up_at, expires_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)")
        .bind(&record.id)
        .bind(&record.user_id)
        .bind(&record.to)
        .bind(&record.subject)
        .bind(record.state.into_str())
        .bind(record.tries)
        .bind(record.created_at)
        .bind(record.gives_up_at)
        .bind(until)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn record_mail_try(&self, id: &str, latest: MailTry<'_>) -> Result<()> {
        sql("UPDATE mail_records SET state = $2, problem = $3, tried_at = $5, tries = tries + 1,
               sender_refused_at = CASE WHEN $4 THEN coalesce(sender_refused_at, $5) END
             WHERE id = $1")
        .bind(id)
        .bind(latest.state.into_str())
        .bind(latest.problem)
        .bind(latest.is_sender_refused)
        .bind(latest.at)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn delete_mail_records_to(&self, email: &Email) -> Result<()> {
        sql("DELETE FROM mail_records WHERE email = $1").bind(email).run(self).await?;
        Ok(())
    }
}
