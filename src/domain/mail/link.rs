//! What a mailed link is good for. The link itself is stored only as a digest.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::domain::{
    account::{Authentication, Credential, Email, ProviderUser, recovery::Remedy},
    base::{Digest, Timestamp, UserId, minutes},
};

/// Of the code that stands for a sign-up link.
pub const CODE_LIFETIME: Duration = minutes(30);

#[derive(Clone, Debug)]
pub struct Link {
    pub digest: Digest,
    /// The mailbox that it went to.
    pub email: Email,
    pub user_id: Option<UserId>,
    pub purpose: Purpose,
    pub created_at: Timestamp,
    pub expires_at: Timestamp,
}

/// `attempt` is the handle of the sign-in to carry on with.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Purpose {
    Verify {
        attempt: Option<String>,
    },
    Reset {
        attempt: Option<String>,
    },
    /// Gives the browser that opens it its own count of wrong passwords. Anyone can have it mailed,
    /// so it is tied to no browser.
    Unlock {
        attempt: Option<String>,
    },
    Waitlist {
        attempt: Option<String>,
    },
    ChangeEmail,
    #[serde(rename = "report")]
    NotMe,
    /// From a mail that announced these. It removes the linked accounts, and starts the wait for a factor.
    NotMyWayIn(Vec<Credential>),
    /// From the mail that announced the account's first passkey. It removes the passkeys too.
    NotMyPasskey,
    /// Shows that the owner is present, in the browser that asked. It counts as a new sign-in.
    Confirm {
        attempt: String,
        browser: Digest,
    },
    /// Adds the mailbox to what a session has shown, in the browser that asked.
    ShowMailbox {
        attempt: String,
        browser: Digest,
    },
    /// Shows that an upstream account's address is its holder's, in the browser that asked.
    ConfirmUpstream {
        attempt: String,
        browser: Digest,
        arrival: ProviderUser,
    },
    /// Starts a wait, in the browser that asked. `shown` is all that it needs but this mailbox.
    Recover {
        remedy: Remedy,
        shown: Authentication,
        browser: Digest,
        attempt: Option<String>,
    },
    CancelRecovery {
        request: String,
        due_at: Timestamp,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkKind {
    Verify,
    Reset,
    Unlock,
    Waitlist,
    ChangeEmail,
    NotMe,
    Confirm,
    Recover,
    CancelRecovery,
}

impl Purpose {
    pub fn kind(&self) -> LinkKind {
        match self {
            Self::Verify { .. } => LinkKind::Verify,
            Self::Reset { .. } => LinkKind::Reset,
            Self::Unlock { .. } => LinkKind::Unlock,
            Self::Waitlist { .. } => LinkKind::Waitlist,
            Self::ChangeEmail => LinkKind::ChangeEmail,
            Self::NotMe | Self::NotMyWayIn(_) | Self::NotMyPasskey => LinkKind::NotMe,
            Self::Confirm { .. } | Self::ShowMailbox { .. } | Self::ConfirmUpstream { .. } => {
                LinkKind::Confirm
            }
            Self::Recover { .. } => LinkKind::Recover,
            Self::CancelRecovery { .. } => LinkKind::CancelRecovery,
        }
    }

    /// The link of a notice that announces these ways in, or none.
    pub fn to_report(announced: Vec<Credential>) -> Self {
        if announced.is_empty() { Self::NotMe } else { Self::NotMyWayIn(announced) }
    }

    pub fn announced(&self) -> &[Credential] {
        if let Self::NotMyWayIn(announced) = self { announced } else { &[] }
    }

    pub fn attempt(&self) -> Option<&str> {
        match self {
            Self::Verify { attempt }
            | Self::Reset { attempt }
            | Self::Unlock { attempt }
            | Self::Waitlist { attempt }
            | Self::Recover { attempt, .. } => attempt.as_deref(),
            Self::Confirm { attempt, .. }
            | Self::ShowMailbox { attempt, .. }
            | Self::ConfirmUpstream { attempt, .. } => Some(attempt),
            _ => None,
        }
    }

    pub fn browser(&self) -> Option<Digest> {
        match self {
            Self::Confirm { browser, .. }
            | Self::Recover { browser, .. }
            | Self::ShowMailbox { browser, .. }
            | Self::ConfirmUpstream { browser, .. } => Some(*browser),
            _ => None,
        }
    }
}

impl LinkKind {
    /// The page that the link opens. It also names the kind in the database.
    pub fn path(self) -> &'static str {
        match self {
            Self::Verify => "/verify-email",
            Self::Reset => "/reset-password",
            Self::Unlock => "/unlock",
            Self::Waitlist => "/waitlist",
            Self::ChangeEmail => "/confirm-email",

            Self::NotMe => "/not-me",
            Self::Confirm => "/confirm",
            Self::Recover => "/recover/confirm",
            Self::CancelRecovery => "/recover/cancel",
        }
    }
}
