//! What became of a mail. It holds nothing of the text, and so no link.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr};

use crate::domain::{
    account::Email,
    base::{Timestamp, UserId},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, EnumString)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum MailState {
    Waiting,
    /// The mail server took it, which does not say that it arrived.
    Sent,
    Refused,
    Expired,
}

pub struct MailRecord {
    pub id: String,
    /// None for mail to an address, such as a sign-up link.
    pub user_id: Option<UserId>,
    pub to: Email,
    pub subject: String,
    pub state: MailState,
    /// Why the last try failed.
    pub problem: Option<String>,
    pub tries: i64,
    pub created_at: Timestamp,
    pub tried_at: Option<Timestamp>,
    pub gives_up_at: Timestamp,
}

/// What a page may say of mail that was asked for. It is the same whether or not the address has
/// an account.
#[derive(Clone, Serialize, Deserialize)]
pub struct Mailing {
    pub to: Email,
    /// Set if the address has had its share of such mail.
    pub limited_until: Option<Timestamp>,
}

impl From<Email> for Mailing {
    fn from(to: Email) -> Self {
        Self { to, limited_until: None }
    }
}

impl MailRecord {
    /// Nothing is written when a mail expires.
    pub fn state_at(&self, now: Timestamp) -> MailState {
        match self.state {
            MailState::Waiting if now >= self.gives_up_at => MailState::Expired,
            state => state,
        }
    }
}
