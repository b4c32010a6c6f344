//! Requests that wait: how someone who has lost part of full proof gets rid of that part.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{
    credential::Credential,
    email::Email,
    factor::Factors,
    id::UserId,
    time::{Timestamp, days},
};

const REMINDER: Duration = days(1);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Loss {
    Mailbox,
    Passkeys,
    Authenticator,
}

/// What the wait ends in. Nothing can be added by waiting.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Remedy {
    MoveTo(Email),
    RemovePasskeys,
    RemoveAuthenticator,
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
}

impl Loss {
    pub const ALL: [Self; 3] = [Self::Mailbox, Self::Passkeys, Self::Authenticator];

    /// The stored and published name.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Mailbox => "mailbox",
            Self::Passkeys => "passkeys",
            Self::Authenticator => "authenticator",
        }
    }

    pub fn parse(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|loss| loss.as_str() == name)
    }

    /// The loss that showing this credential disproves.
    pub fn of(credential: &Credential) -> Option<Self> {
        match credential {
            Credential::Mailbox(_) => Some(Self::Mailbox),
            Credential::Passkey(_) => Some(Self::Passkeys),
            Credential::Code => Some(Self::Authenticator),
            Credential::Password | Credential::Upstream(_) => None,
        }
    }

    /// Whether there is anything to wait for. With a passkey the address moves at once.
    pub fn needs_a_wait(self, factors: Factors) -> bool {
        match self {
            Self::Mailbox => factors.passkeys == 0,
            Self::Passkeys => factors.passkeys > 0,
            Self::Authenticator => factors.totp,
        }
    }

    /// Whether a request may have been made by someone who showed this credential.
    pub fn may_come_of(self, credential: &Credential) -> bool {
        match credential {
            Credential::Code => self != Self::Authenticator,
            Credential::Password | Credential::Upstream(_) | Credential::Mailbox(_) => true,
            Credential::Passkey(_) => false,
        }
    }

    pub fn wait(self, waits: Waits) -> Duration {
        if self == Self::Mailbox { waits.address } else { waits.factor }
    }
}

impl Remedy {
    pub fn loss(&self) -> Loss {
        match self {
            Self::MoveTo(_) => Loss::Mailbox,
            Self::RemovePasskeys => Loss::Passkeys,
            Self::RemoveAuthenticator => Loss::Authenticator,
        }
    }

    pub fn new_email(&self) -> Option<&Email> {
        match self {
            Self::MoveTo(email) => Some(email),
            Self::RemovePasskeys | Self::RemoveAuthenticator => None,
        }
    }
}

impl RecoveryRequest {
    pub fn loss(&self) -> Loss {
        self.remedy.loss()
    }

    /// None if the whole wait is no longer than the reminder's notice.
    pub fn remind_at(&self) -> Option<Timestamp> {
        Some(self.due_at - REMINDER).filter(|at| *at > self.created_at)
    }
}
