//! Operators, and their use of the console.

use super::users::user_columns;
use crate::{
    domain::{
        account::Credential,
        admin::{Role, operator::Operator},
        base::{Digest, SessionId, Timestamp, UserId},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, postgres::Lock, sql},
    },
};

// `CROSS JOIN` makes SQLite start from the few operators.
const SELECT: &str = concat!(
    "SELECT ",
    user_columns!(),
    ", role, operators.created_at, suspended_at,
       EXISTS (SELECT 1 FROM passkeys p WHERE p.user_id = u.id AND p.opens_console),
       EXISTS (SELECT 1 FROM totp_seeds t WHERE t.id = u.id AND t.opens_console)
     FROM operators CROSS JOIN users u WHERE u.id = user_id"
);

impl FromRow for Operator {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            user: row.take()?,
            role: row.take()?,
            created_at: row.take()?,
            suspended_at: row.take()?,
            has_marked_passkey: row.take()?,
            has_marked_code: row.take()?,
        })
    }
}

impl Db {
    pub async fn has_operators(&self) -> Result<bool> {
        sql("SELECT EXISTS (SELECT 1 FROM operators)").one(self).await
    }

    pub async fn operator(&self, user: &UserId) -> Result<Option<Operator>> {
        sql(SELECT).push(" AND user_id = $1").bind(user).optional(self).await
    }

    pub async fn operators(&self) -> Result<Vec<Operator>> {
        sql(SELECT).push(" ORDER BY u.email").all(self).await
    }

    /// The passkeys and the authenticator that this user's role works with.
    pub async fn console_factors_of(&self, user: &UserId) -> Result<Vec<Credential>> {
        let query = sql("SELECT id FROM passkeys WHERE user_id = $1 AND opens_console
             UNION ALL SELECT NULL FROM totp_seeds WHERE id = $1 AND opens_console");
        let ids: Vec<Option<String>> = query.bind(user).all(self).await?;
        Ok(ids.into_iter().map(|id| id.map_or(Credential::Code, Credential::Passkey)).collect())
    }

    pub async fn console_used_at(&self, session: &SessionId) -> Result<Option<Timestamp>> {
        let query = sql("SELECT console_used_at FROM sessions WHERE id = $1");
        Ok(query.bind(session).optional(self).await?.flatten())
    }
}

impl Tx {
    /// Keeps roles and admin keys as they are until the commit, or with `to_change` keeps out
    /// everyone who relies on that. SQLite's one writer needs neither.
    pub async fn lock_authority(&self, to_change: bool) -> Result<()> {
        if self.is_postgres() {
            // Those who share a row's lock can starve one who waits for it. These locks queue.
            let lock =
                if to_change { "pg_advisory_xact_lock" } else { "pg_advisory_xact_lock_shared" };
            sql("SELECT 1 FROM ")
                .push(lock)
                .push("($1)")
                .bind(Lock::Authority as i64)
                .run(self)
                .await?;
        }
        Ok(())
    }

    pub async fn put_operator(&self, user: &UserId, role: Role, now: Timestamp) -> Result<()> {
        let query = sql("INSERT INTO operators (user_id, role, created_at) VALUES ($1, $2, $3)
             ON CONFLICT (user_id) DO UPDATE SET role = $2");
        query.bind(user).bind(role.into_str()).bind(now).run(self).await?;
        Ok(())
    }

    pub async fn delete_operator(&self, user: &UserId) -> Result<bool> {
        sql("DELETE FROM operators WHERE user_id = $1").bind(user).changes(self).await
    }

    /// False if the user is no operator, or is suspended already.
    pub async fn suspend_operator(&self, user: &UserId, now: Timestamp) -> Result<bool> {
        let query = sql(
            "UPDATE operators SET suspended_at = $2 WHERE user_id = $1 AND suspended_at IS NULL",
        );
        query.bind(user).bind(now).changes(self).await
    }

    /// Lifts a suspension too.
    pub async fn begin_enrolment(
        &self,
        user: &UserId,
        secret: Digest,
        until: Timestamp,
    ) -> Result<()> {
        let query = sql("UPDATE operators
             SET enrolment_digest = $2, enrolment_expires_at = $3, suspended_at = NULL
             WHERE user_id = $1");
        query.bind(user).bind(secret).bind(until).run(self).await.map(drop)
    }

    /// False if that is not the operator's secret, or it has expired.
    pub async fn spend_enrolment(
        &self,
        user: &UserId,
        secret: Digest,
        now: Timestamp,
    ) -> Result<bool> {
        let query = sql("UPDATE operators SET enrolment_digest = NULL, enrolment_expires_at = NULL
             WHERE user_id = $1 AND enrolment_digest = $2 AND enrolment_expires_at > $3");
        query.bind(user).bind(secret).bind(now).changes(self).await
    }

    pub async fn cancel_enrolment(&self, user: &UserId) -> Result<()> {
        let query = sql("UPDATE operators SET enrolment_digest = NULL, enrolment_expires_at = NULL
             WHERE user_id = $1");
        query.bind(user).run(self).await.map(drop)
    }

    /// Every passkey of the user's, and their authenticator.
    pub async fn mark_console_factors(&self, user: &UserId, opens: bool) -> Result<()> {
        let query = sql("UPDATE passkeys SET opens_console = $2 WHERE user_id = $1");
        query.bind(user).bind(opens).run(self).await?;
        self.set_opens_console(user, &Credential::Code, opens).await
    }

    pub async fn set_opens_console(
        &self,
        user: &UserId,
        factor: &Credential,
        opens: bool,
    ) -> Result<()> {
        let query = match factor {
            Credential::Passkey(id) => {
                sql("UPDATE passkeys SET opens_console = $2 WHERE user_id = $1 AND id = $3")
                    .bind(user)
                    .bind(opens)
                    .bind(id)
            }
            Credential::Code => {
                sql("UPDATE totp_seeds SET opens_console = $2 WHERE id = $1").bind(user).bind(opens)
            }
            Credential::Password | Credential::Upstream(_) | Credential::Mailbox(_) => {
                return Ok(());
            }
        };
        query.run(self).await.map(drop)
    }

    pub async fn note_console_use(&self, session: &SessionId, now: Timestamp) -> Result<()> {
        sql("UPDATE sessions SET console_used_at = $2 WHERE id = $1")
            .bind(session)
            .bind(now)
            .run(self)
            .await?;
        Ok(())
    }
}
