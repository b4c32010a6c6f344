//! Who may change who can get in. `Sensitivity::missing` alone decides, for the account page and
//! for a sign-in alike. docs/security.md has the rule as a table.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{
    authentication::{Authentication, Level, RECENT},
    credential::Credential,
    factor::Factors,
    recovery::Loss,
    user::User,
};
use crate::domain::base::{Timestamp, hours};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Sensitivity {
    Recent,
    /// Whoever has shown the password gains nothing by replacing it. Anyone else needs full proof.
    NewPassword,
    /// The best that the account has. A change made with it is final.
    FullProof,
    /// What is left of full proof after a loss. A change made with it waits, and can be cancelled.
    Recovery(Loss),
    /// An operator's passkey, or their code where passkeys are off.
    Console,
    /// For joining an organization by one's address.
    Mailbox,
    /// A sign-in of this level, however old.
    Policy(Level),
    /// One of this level from the last hour.
    Managing(Level),
}

pub const MANAGING_TIME: Duration = hours(1);

/// Something to have shown in the last five minutes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Any sign-in that takes a person, which a round trip to a provider does not.
    Presence,
    Password,
    /// The password or a provider.
    FirstFactor,
    /// Only if the authenticator is on.
    Code,
    Mailbox,
    Passkey,
}

impl Sensitivity {
    /// The first thing that has yet to be shown.
    pub fn missing(
        self,
        user: &User,
        factors: Factors,
        authentication: &Authentication,
        now: Timestamp,
    ) -> Option<Part> {
        use Part::{Code, FirstFactor, Mailbox, Passkey, Password, Presence};
        let since = now - RECENT;
        let is_shown = |part: &Part| {
            let mut fresh = authentication.shown_since(since);
            match part {
                Presence => authentication.at >= since && authentication.shows_presence(),
                Password => fresh.any(|one| *one == Credential::Password),
                FirstFactor => {
                    fresh.any(|one| matches!(one, Credential::Password | Credential::Upstream(_)))
                }
                Code => !factors.totp || fresh.any(|one| *one == Credential::Code),
                Mailbox => {
                    fresh.any(|one| matches!(one, Credential::Mailbox(at) if *at == user.email))
                }
                Passkey => fresh.any(|one| matches!(one, Credential::Passkey(_))),
            }
        };
        let parts: &[Part] = match self {
            Self::Recent if authentication.level() >= Level::Mfa => &[Presence],
            Self::Recent => &[Presence, Code],
            Self::NewPassword => {
                let lacks = |need: Self| need.missing(user, factors, authentication, now);
                return lacks(Self::Recent).or(match lacks(Self::FullProof) {
                    Some(_) if factors.password => Some(Password).filter(|part| !is_shown(part)),
                    lacking => lacking,
                });
            }
            Self::Console if factors.passkeys > 0 => &[Passkey],
            Self::Console => &[Code],
            Self::Mailbox => &[Mailbox],
            Self::Policy(level) | Self::Managing(level) if authentication.level() < level => {
                return Some(if level == Level::Phr { Passkey } else { Code });
            }
            Self::Managing(_) if now.since(authentication.at) >= MANAGING_TIME => &[Presence],
            Self::Policy(_) | Self::Managing(_) => &[],
            Self::FullProof | Self::Recovery(Loss::Mailbox) if factors.passkeys > 0 => &[Passkey],
            // With no password to type, the mailed link is the sign-in.
            Self::FullProof if !factors.password => &[Code, Mailbox],
            Self::FullProof => &[FirstFactor, Code, Mailbox],
            // The pages that ask for the other parts offer a passkey too, and that is full proof.
            Self::Recovery(_) if factors.passkeys > 0 && is_shown(&Passkey) => &[],
            Self::Recovery(Loss::Mailbox) => &[FirstFactor, Code],
            Self::Recovery(Loss::Passkeys) => &[Code, Mailbox],
            Self::Recovery(Loss::Authenticator) => &[FirstFactor, Mailbox],
            Self::Recovery(Loss::Device) => &[Mailbox],
        };
        parts.iter().copied().find(|part| !is_shown(part))
    }
}
