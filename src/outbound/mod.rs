//! The only code that calls out: mail, providers, the breach check, logout notices, webhooks and
//! clients' documents. Every call has a timeout, and none happens inside a transaction.

pub mod breach;
pub mod dns;
pub mod guarded;
pub mod logout_notice;
pub mod mail;
pub mod mail_api;
pub mod mailer;
pub mod smtp;
mod smtp_reply;
pub mod trial_client;
pub mod upstream;
pub mod web;
pub mod webhook;

/// Why something from the outbox did not arrive.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum Undelivered {
    #[error("{0}")]
    ForNow(String),
    /// Our login, address, domain or quota. An operator can mend that while the mail waits.
    #[error("{0}")]
    SenderRefused(String),
    #[error("{0}")]
    ForGood(String),
    #[error("it has expired")]
    Expired,
}

impl Undelivered {
    pub fn is_final(&self) -> bool {
        matches!(self, Self::ForGood(_) | Self::Expired)
    }
}
