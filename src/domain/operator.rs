//! Who may use the console. An operator's role is apart from the `roles` claim, which is the app's.

use std::{str::FromStr, time::Duration};

use super::{
    authentication::{Authentication, Level, RECENT},
    credential::Credential,
    factor::Factors,
    time::{Timestamp, minutes},
    user::User,
};

pub const MAX_OPERATORS: usize = 200;
const IDLE: Duration = minutes(30);

/// Each may do all that the one before it may.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Viewer,
    Support,
    Admin,
}

pub struct Operator {
    pub user: User,
    pub role: Role,
    pub created_at: Timestamp,
}

impl Role {
    pub const ALL: [Self; 3] = [Self::Viewer, Self::Support, Self::Admin];

    /// The stored and published name.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Viewer => "viewer",
            Self::Support => "support",
            Self::Admin => "admin",
        }
    }
}

impl FromStr for Role {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::ALL
            .into_iter()
            .find(|role| role.as_str() == text)
            .ok_or("the role must be viewer, support or admin")
    }
}

impl Operator {
    /// Starts every name that `as_operator` gives.
    pub const PREFIX: &str = "operator ";

    /// As the history names them.
    pub fn as_operator(&self) -> String {
        format!("{}{}", Self::PREFIX, self.user.email)
    }
}

/// The level that an operator has yet to set something up for.
pub fn must_enrol(factors: Factors, passkeys_enabled: bool) -> Option<Level> {
    match passkeys_enabled {
        true => (factors.passkeys == 0).then_some(Level::Phr),
        false => (!factors.totp).then_some(Level::Mfa),
    }
}

/// What a session has to show for the console.
pub struct ConsoleProof<'a> {
    pub authentication: &'a Authentication,
    pub factors: Factors,
    pub passkeys_enabled: bool,
    /// Using the account's other apps does not keep the console open.
    pub console_used_at: Option<Timestamp>,
}

impl ConsoleProof<'_> {
    pub fn holds(&self, must_be_fresh: bool, now: Timestamp) -> bool {
        let proved_at = self.authentication.last_shown(|credential| match self.passkeys_enabled {
            true => matches!(credential, Credential::Passkey(_)),
            false => *credential == Credential::Code,
        });
        let holds = |proved_at: Timestamp| match must_be_fresh {
            true => now.since(proved_at) <= RECENT,
            false => now.since(proved_at.max(self.console_used_at.unwrap_or(proved_at))) < IDLE,
        };
        must_enrol(self.factors, self.passkeys_enabled).is_none() && proved_at.is_some_and(holds)
    }
}
