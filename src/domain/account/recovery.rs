//! Requests that wait: how someone who has lost part of full proof gets rid of that part.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use super::{credential::Credential, email::Email, factor::Factors};
use crate::domain::base::{Timestamp, UserId, days, names::expected};

const REMINDER: Duration = days(1);

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    IntoStaticStr,
    EnumString,
    VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case", const_into_str)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum Loss {
    Mailbox,
    Passkeys,
    Authenticator,
    /// The passkeys and the authenticator together, where there is no password to remove either by.
    Device,
}

/// What the wait ends in. Nothing can be added by waiting.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Remedy {
    MoveTo(Email),
    RemovePasskeys,
    RemoveAuthenticator,
    RemoveBoth,
}

#[derive(Clone, Copy, Debug)]
pub struct Waits {
    pub factor: Duration,
    pub address: Duration,
}

/// An account has at most one for each loss.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecoveryRequest {
    pub id: String,
    pub user_id: UserId,
    pub remedy: Remedy,
    pub ip: Option<String>,
    pub user_agent: Option<String>,
    pub created_at: Timestamp,
    pub due_at: Timestamp,
    /// It came of "this wasn't me", and neither another report nor a reset cancels it.
    #[serde(default)]
    pub by_report: bool,
}

/// Where a request stands in its wait, which counts only while the owner can know of it and cancel it.
#[derive(Clone, Debug, PartialEq)]
pub struct Schedule {
    pub due_at: Timestamp,
    /// The time of the reminder, or `due_at` if none is to come.
    pub next_at: Timestamp,
    pub undelivered: Option<Notice>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub mail_id: String,
    /// How long the request waits once this is delivered.
    pub owed: Duration,
}

#[derive(Debug, PartialEq)]
pub enum Chore {
    Remind,
    /// With the time that the owner gets from the new notice.
    TellAgain(Duration),
    CarryOut,
}

impl Loss {
    /// The loss of just this credential.
    pub fn of(credential: &Credential) -> Option<Self> {
        match credential {
            Credential::Mailbox(_) => Some(Self::Mailbox),
            Credential::Passkey(_) => Some(Self::Passkeys),
            Credential::Code => Some(Self::Authenticator),
            Credential::Password | Credential::Upstream(_) => None,
        }
    }

    /// Whether it says that this credential is lost, so that showing it disproves the loss.
    pub fn covers(self, credential: &Credential) -> bool {
        Self::of(credential)
            .is_some_and(|own| own == self || self == Self::Device && own != Self::Mailbox)
    }

    /// Whether there is anything to wait for. With a passkey the address moves at once.
    pub fn needs_a_wait(self, factors: Factors) -> bool {
        match self {
            Self::Mailbox => factors.passkeys == 0,
            Self::Passkeys => factors.passkeys > 0,
            Self::Authenticator => factors.totp,
            Self::Device => !factors.password && factors.totp && factors.passkeys > 0,
        }
    }

    /// Whether a request that waits has anything left to do.
    pub fn is_left_in(self, factors: Factors) -> bool {
        match self {
            Self::Device => factors.totp || factors.passkeys > 0,
            _ => self.needs_a_wait(factors),
        }
    }

    /// Whether a request may have been made by someone who showed this credential.
    pub fn may_come_of(self, credential: &Credential) -> bool {
        match credential {
            Credential::Code => !self.covers(credential),
            Credential::Password | Credential::Upstream(_) | Credential::Mailbox(_) => true,
            Credential::Passkey(_) => false,
        }
    }

    /// None for the mailbox, whose remedy takes a new address.
    pub fn removal(self) -> Option<Remedy> {
        match self {
            Self::Passkeys => Some(Remedy::RemovePasskeys),
            Self::Authenticator => Some(Remedy::RemoveAuthenticator),
            Self::Device => Some(Remedy::RemoveBoth),
            Self::Mailbox => None,
        }
    }

    pub fn wait(self, waits: Waits) -> Duration {
        match self {
            Self::Mailbox => waits.address,
            Self::Passkeys | Self::Authenticator => waits.factor,
            // Never shorter than losing one and then the other.
            Self::Device => waits.address.max(2 * waits.factor),
        }
    }
}

impl Remedy {
    pub fn loss(&self) -> Loss {
        match self {
            Self::MoveTo(_) => Loss::Mailbox,
            Self::RemovePasskeys => Loss::Passkeys,
            Self::RemoveAuthenticator => Loss::Authenticator,
            Self::RemoveBoth => Loss::Device,
        }
    }

    pub fn new_email(&self) -> Option<&Email> {
        match self {
            Self::MoveTo(email) => Some(email),
            Self::RemovePasskeys | Self::RemoveAuthenticator | Self::RemoveBoth => None,
        }
    }
}

impl RecoveryRequest {
    pub fn loss(&self) -> Loss {
        self.remedy.loss()
    }

    /// Only such a request has no address.
    pub fn is_by_operator(&self) -> bool {
        self.ip.is_none()
    }
}

impl Schedule {
    pub fn awaiting(notice: Notice, now: Timestamp) -> Self {
        let due_at = now + notice.owed;
        Self { due_at, next_at: due_at, undelivered: Some(notice) }
    }

    /// A wait that is no longer than the reminder's notice has no reminder.
    pub fn from_delivery(notice: &Notice, at: Timestamp) -> Self {
        let due_at = at + notice.owed;
        let next_at = if notice.owed > REMINDER { due_at - REMINDER } else { due_at };
        Self { due_at, next_at, undelivered: None }
    }

    /// What came before `running_since` came while nobody could cancel.
    pub fn chore(&self, running_since: Timestamp, now: Timestamp) -> Option<Chore> {
        let was_missed = self.next_at < running_since;
        Some(match &self.undelivered {
            _ if now < self.next_at => return None,
            Some(notice) if was_missed => Chore::TellAgain(notice.owed.max(REMINDER)),
            Some(notice) => Chore::TellAgain(notice.owed),
            None if was_missed => Chore::TellAgain(REMINDER),
            None if now < self.due_at => Chore::Remind,
            None => Chore::CarryOut,
        })
    }
}
