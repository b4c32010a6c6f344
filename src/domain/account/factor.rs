//! The ways into an account beside its password, and the second factor.

mod id;

use std::collections::BTreeSet;

pub use self::id::FactorId;

use super::{
    authentication::Level,
    credential::Credential,
    name::Name,
    upstream::{Identity, KeptIdentity, Tie, UpstreamAccount},
};
use crate::domain::base::{Digest, Timestamp, UserId};

pub const MAX_PASSKEYS: i64 = 20;
/// With no more than these left, new ones are offered.
pub const FEW_RECOVERY_CODES: i64 = 2;

/// What an account has, counting only the kinds that this deployment has switched on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Factors {
    pub password: bool,
    pub passkeys: i64,
    pub totp: bool,
}

impl Factors {
    /// The level that an operator has yet to set something up for.
    pub fn lacking_for_console(self, passkeys_enabled: bool) -> Option<Level> {
        match passkeys_enabled {
            true => (self.passkeys == 0).then_some(Level::Phr),
            false => (!self.totp).then_some(Level::Mfa),
        }
    }

    pub fn ways_in(self, links: &[Identity]) -> i64 {
        i64::from(self.password) + self.passkeys + links.len() as i64
    }
}

#[derive(Clone, Debug)]
pub struct Passkey {
    /// The credential id, in base64url.
    pub id: String,
    pub user_id: UserId,
    pub name: Name,
    /// The public key, counter and flags, as `crypto::passkey` wrote them.
    pub credential: String,
    pub created_at: Timestamp,
    pub last_used_at: Option<Timestamp>,
}

/// Something beside the password that gets someone in, or past the second step.
#[derive(Clone, Debug)]
pub struct WayIn {
    pub way: Way,
    pub added_at: Timestamp,
}

#[derive(Clone, Debug)]
pub enum Way {
    Passkey { id: String, name: Name },
    Link(Identity),
    Authenticator,
    RecoveryCodes,
}

impl WayIn {
    /// None for recovery codes, which go with the authenticator.
    pub fn credential(&self) -> Option<Credential> {
        match &self.way {
            Way::Passkey { id, .. } => Some(Credential::Passkey(id.clone())),
            Way::Link(link) => Some(Credential::Upstream(link.account())),
            Way::Authenticator => Some(Credential::Code),
            Way::RecoveryCodes => None,
        }
    }
}

/// What belongs to one user only.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FactorKey {
    Passkey(String),
    /// With its issuer.
    Identity(String, UpstreamAccount),
    /// Provider and subject.
    Kept(String, String),
}

impl std::fmt::Display for FactorKey {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Passkey(id) => write!(f, "the passkey {id}"),
            Self::Identity(at, UpstreamAccount { subject, .. }) | Self::Kept(at, subject) => {
                write!(f, "the account {subject:?} at {at:?}")
            }
        }
    }
}

pub struct TotpSeed {
    pub user_id: UserId,
    pub sealed: Vec<u8>,
    pub last_step: i64,
    pub created_at: Timestamp,
}

pub struct RecoveryCode {
    pub user_id: UserId,
    pub digest: Digest,
    pub created_at: Timestamp,
}

/// The factors of many users, on their way in or out.
#[derive(Default)]
pub struct FactorRows {
    pub seeds: Vec<TotpSeed>,
    pub recovery_codes: Vec<RecoveryCode>,
    pub passkeys: Vec<Passkey>,
    pub identities: Vec<Identity>,
    pub kept: Vec<KeptIdentity>,
    /// Each with the name of the kept links that it holds for.
    pub ties: BTreeSet<(String, Tie)>,
}

impl FactorRows {
    pub fn count(&self) -> u64 {
        let Self { seeds, recovery_codes, passkeys, identities, kept, ties: _ } = self;
        (seeds.len() + recovery_codes.len() + passkeys.len() + identities.len() + kept.len()) as u64
    }
}

/// A one-time or recovery code without the spaces, dashes and capitals that people type.
pub fn tidy_code(typed: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    let plain = typed.nfkc().filter(|c| c.is_alphanumeric()).map(as_western_digit);
    plain.flat_map(char::to_lowercase).collect()
}

/// An Arabic or Persian keyboard types digits of its own.
fn as_western_digit(typed: char) -> char {
    let value = |zero: char| char::from_digit(u32::from(typed).checked_sub(zero.into())?, 10);
    value('\u{660}').or_else(|| value('\u{6f0}')).unwrap_or(typed)
}
