//! Sessions, and the browsers that have had one.

use super::{factors::factor_columns, users::user_columns};
use crate::{
    domain::{
        account::{Email, Session, SessionTimes, SignedIn},
        base::{Digest, SessionId, Timestamp, UserId},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, ToValue, sql},
    },
};

macro_rules! session_columns {
    () => {
        "s.id, s.user_id, s.authentication, s.ip, s.user_agent, s.created_at, s.last_used_at,
         s.expires_at, EXISTS (SELECT 1 FROM recovery_requests r
            WHERE r.user_id = s.user_id AND r.created_at > s.requests_seen_at)"
    };
}

const SELECT: &str = concat!("SELECT ", session_columns!(), " FROM sessions s");

const SIGNED_IN: &str = concat!(
    session_columns!(),
    ", ",
    user_columns!(),
    ", ",
    factor_columns!(),
    " FROM sessions s JOIN users u ON u.id = s.user_id WHERE s.digest"
);

impl FromRow for Session {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            user_id: row.take()?,
            authentication: row.json()?,
            ip: row.take()?,
            user_agent: row.take()?,
            times: row.take()?,
            has_unseen_request: row.take()?,
        })
    }
}

impl FromRow for SessionTimes {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { created_at: row.take()?, last_used_at: row.take()?, expires_at: row.take()? })
    }
}

impl FromRow for SignedIn {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { session: row.take()?, user: row.take()?, factors: row.take()? })
    }
}

impl Db {
    pub async fn session_by_cookie(&self, cookie: Digest) -> Result<Option<SignedIn>> {
        sql("SELECT ").push(SIGNED_IN).push(" = $1").bind(cookie).optional(self).await
    }

    /// Lapsed ones too, until they are swept. The most recently used comes first.
    pub async fn sessions_of(&self, user: &UserId) -> Result<Vec<Session>> {
        let query = sql(SELECT).push(" WHERE s.user_id = $1 ORDER BY s.last_used_at DESC");
        query.bind(user).all(self).await
    }

    /// A few of those that are not among the `kept` most recently used.
    pub async fn spare_sessions_of(&self, user: &UserId, kept: i64) -> Result<Vec<SessionId>> {
        sql("SELECT id FROM sessions WHERE user_id = $1
             ORDER BY last_used_at DESC LIMIT 10 OFFSET $2")
        .bind(user)
        .bind(kept)
        .all(self)
        .await
    }

    pub async fn lapsed_sessions(&self, now: Timestamp, limit: i64) -> Result<Vec<Session>> {
        let query = sql(SELECT).push(" WHERE s.expires_at <= $1 ORDER BY s.expires_at LIMIT $2");
        query.bind(now).bind(limit).all(self).await
    }

    /// The same query whether or not the address has an account.
    pub async fn knows_browser(&self, email: &Email, browser: Digest) -> Result<bool> {
        sql("SELECT EXISTS (SELECT 1 FROM known_browsers b JOIN users u ON u.id = b.user_id
               WHERE u.email = $1 AND b.digest = $2)")
        .bind(email)
        .bind(browser)
        .one(self)
        .await
    }
}

impl Tx {
    /// Locks the owner first and reads afterwards, so that a reset that got there first is seen.
    pub async fn lock_session(&self, cookie: Digest) -> Result<Option<SignedIn>> {
        if self.is_postgres() {
            sql("SELECT 1 FROM users WHERE id = (SELECT user_id FROM sessions WHERE digest = $1)")
                .for_update(self)
                .bind(cookie)
                .run(self)
                .await?;
        }
        self.session_by_cookie(cookie).await
    }

    /// `lock_session` for several cookies. It waits for no lock, and leaves out a session if it
    /// would have to.
    pub async fn lock_free_sessions(
        &self,
        mut cookies: Vec<Digest>,
    ) -> Result<Vec<(Digest, SignedIn)>> {
        if self.is_postgres() {
            cookies = sql(
                "SELECT s.digest FROM sessions s JOIN users u ON u.id = s.user_id WHERE s.digest",
            )
            .push_in(cookies.iter().map(ToValue::to_value))
            .push(" FOR NO KEY UPDATE SKIP LOCKED")
            .all(self)
            .await?;
        }
        if cookies.is_empty() {
            return Ok(Vec::new());
        }
        let query = sql("SELECT s.digest, ").push(SIGNED_IN);
        query.push_in(cookies.iter().map(ToValue::to_value)).all(self).await
    }

    /// Creates the session, or gives it a new cookie and authentication.
    pub async fn put_session(&self, session: &Session, cookie: Digest) -> Result<()> {
        sql("INSERT INTO sessions (id, user_id, authentication, ip, user_agent, created_at,
               last_used_at, expires_at, digest)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
             ON CONFLICT (id) DO UPDATE SET authentication = $3, ip = $4, user_agent = $5,
               last_used_at = $7, expires_at = $8, digest = $9")
        .bind(&session.id)
        .bind(&session.user_id)
        .bind(Json(&session.authentication))
        .bind(&session.ip)
        .bind(&session.user_agent)
        .bind(session.times.created_at)
        .bind(session.times.last_used_at)
        .bind(session.times.expires_at)
        .bind(cookie)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn save_authentication(&self, session: &Session) -> Result<()> {
        let query = sql("UPDATE sessions SET authentication = $2 WHERE id = $1");
        query.bind(&session.id).bind(Json(&session.authentication)).run(self).await?;
        Ok(())
    }

    pub async fn note_requests_seen(&self, session: &SessionId, now: Timestamp) -> Result<()> {
        let query = sql("UPDATE sessions SET requests_seen_at = $2 WHERE id = $1");
        query.bind(session).bind(now).run(self).await?;
        Ok(())
    }

    pub async fn save_session_uses(&self, uses: Vec<(SessionId, SessionTimes)>) -> Result<()> {
        let row = |(id, times): &(SessionId, SessionTimes)| {
            vec![id.to_value(), times.last_used_at.to_value(), times.expires_at.to_value()]
        };
        sql("UPDATE sessions SET last_used_at = given.column2, expires_at = given.column3")
            .for_each_given::<()>(uses.iter().map(row).collect(), "id = given.column1", self)
            .await?;
        Ok(())
    }

    pub async fn delete_session(&self, user: &UserId, id: &SessionId) -> Result<bool> {
        let query = sql("DELETE FROM sessions WHERE id = $1 AND user_id = $2");
        query.bind(id).bind(user).changes(self).await
    }

    pub async fn remember_browser(
        &self,
        session: &Session,
        browser: Digest,
        until: Timestamp,
    ) -> Result<()> {
        sql("INSERT INTO known_browsers (user_id, digest, expires_at, session_id)
             VALUES ($1, $2, $3, $4)
             ON CONFLICT (user_id, digest) DO UPDATE SET expires_at = $3, session_id = $4")
        .bind(&session.user_id)
        .bind(browser)
        .bind(until)
        .bind(&session.id)
        .run(self)
        .await?;
        Ok(())
    }

    /// And any whose session is not known.
    pub async fn forget_browsers_of(&self, user: &UserId, session: &SessionId) -> Result<()> {
        let query = sql(
            "DELETE FROM known_browsers WHERE user_id = $1 AND coalesce(session_id = $2, TRUE)",
        );
        query.bind(user).bind(session).run(self).await?;
        Ok(())
    }

    pub async fn forget_browsers(&self, user: &UserId, except: Option<Digest>) -> Result<()> {
        sql("DELETE FROM known_browsers WHERE user_id = $1 AND coalesce(digest <> $2, TRUE)")
            .bind(user)
            .bind(except)
            .run(self)
            .await?;
        Ok(())
    }
}
