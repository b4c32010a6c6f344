//! A signed-in browser, and how long things last.

use std::time::Duration;

use super::{authentication::Authentication, factor::Factors, user::User};
use crate::domain::base::{SessionId, Timestamp, UserId};

#[derive(Clone, Copy, Debug)]
pub struct Lifetimes {
    pub code: Duration,
    pub access_token: Duration,
    pub session_idle: Duration,
    pub session_max: Duration,
    pub offline: Duration,
    pub verify_link: Duration,
    pub reset_link: Duration,
    pub history: Duration,
    pub approval: Duration,
}

#[derive(Clone, Debug)]
pub struct Session {
    pub id: SessionId,
    pub user_id: UserId,
    pub authentication: Authentication,
    pub ip: Option<String>,
    pub user_agent: Option<String>,
    pub times: SessionTimes,
    /// A recovery request waits that this session has not been shown.
    pub has_unseen_request: bool,
}

/// Whom a browser's cookie stands for.
#[derive(Clone)]
pub struct SignedIn {
    pub session: Session,
    pub user: User,
    pub factors: Factors,
}

/// A session's times: all that a token check needs to know of it.
#[derive(Clone, Copy, Debug)]
pub struct SessionTimes {
    pub created_at: Timestamp,
    pub last_used_at: Timestamp,
    /// When it lapses unless it is used again.
    pub expires_at: Timestamp,
}

impl Session {
    /// What is to be saved of a use, if anything.
    pub fn new_use(
        &self,
        lifetimes: &Lifetimes,
        now: Timestamp,
    ) -> Option<(SessionId, SessionTimes)> {
        self.times.newly_used(lifetimes, now).map(|times| (self.id.clone(), times))
    }
}

impl SessionTimes {
    pub fn beginning(lifetimes: &Lifetimes, now: Timestamp) -> Self {
        Self { created_at: now, last_used_at: now, expires_at: now }.used(lifetimes, now)
    }

    pub fn is_live(self, now: Timestamp) -> bool {
        now < self.expires_at
    }

    /// When it ends however much it is used.
    pub fn deadline(self, lifetimes: &Lifetimes) -> Timestamp {
        self.created_at + lifetimes.session_max
    }

    pub fn used(self, lifetimes: &Lifetimes, now: Timestamp) -> Self {
        let expires_at = (now + lifetimes.session_idle).min(self.deadline(lifetimes));
        Self { last_used_at: now, expires_at, ..self }
    }

    /// None if this use is not worth a write. Use is recorded to a ten-thousandth of the idle
    /// time, which is a minute by default.
    pub fn newly_used(self, lifetimes: &Lifetimes, now: Timestamp) -> Option<Self> {
        let is_news = now.since(self.last_used_at) >= lifetimes.session_idle / 10_000;
        is_news.then(|| self.used(lifetimes, now))
    }
}
