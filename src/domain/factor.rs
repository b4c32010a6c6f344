//! The ways into an account beside its password, and the second factor.

use serde::{Deserialize, Serialize};

use super::{
    email::Email,
    id::{Digest, UserId},
    name::Name,
    time::Timestamp,
};

pub const MAX_PASSKEYS: i64 = 20;

/// What an account has, counting only the kinds that this deployment has switched on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Factors {
    pub password: bool,
    pub passkeys: i64,
    pub identities: i64,
    pub totp: bool,
}

impl Factors {
    pub fn ways_in(self) -> i64 {
        i64::from(self.password) + self.passkeys + self.identities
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

/// A Google account, as its checked ID token describes it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GoogleProfile {
    pub issuer: String,
    pub subject: String,
    pub email: Email,
    pub name: Name,
    /// Whether Google runs the mailbox. Any other address may have changed hands since Google
    /// checked it.
    pub vouched: bool,
}

pub fn google_vouches(email: &Email, email_verified: bool, hosted_domain: Option<&str>) -> bool {
    let workspace = hosted_domain.is_some_and(|domain| !domain.is_empty());
    email_verified && (workspace || email.as_str().ends_with("@gmail.com"))
}

/// An account elsewhere that signs in here. Its key is issuer plus subject.
#[derive(Clone, Debug)]
pub struct Identity {
    pub issuer: String,
    pub subject: String,
    pub user_id: UserId,
    pub email: Email,
    pub created_at: Timestamp,
}

/// An imported link to an account at a provider that is not set up. It signs nobody in.
#[derive(Clone, Debug)]
pub struct KeptIdentity {
    /// As the old system called it, such as `github`.
    pub provider: String,
    pub subject: String,
    pub user_id: UserId,
    pub created_at: Timestamp,
}

impl KeptIdentity {
    pub fn factor_id(&self) -> String {
        format!("kept:{}:{}", self.provider, self.subject)
    }
}

/// What belongs to one user only.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FactorKey {
    Passkey(String),
    /// Issuer and subject.
    Identity(String, String),
    /// Provider and subject.
    Kept(String, String),
}

impl std::fmt::Display for FactorKey {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Passkey(id) => write!(f, "the passkey {id}"),
            Self::Identity(at, subject) | Self::Kept(at, subject) => {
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
}

impl FactorRows {
    pub fn count(&self) -> u64 {
        let Self { seeds, recovery_codes, passkeys, identities, kept } = self;
        (seeds.len() + recovery_codes.len() + passkeys.len() + identities.len() + kept.len()) as u64
    }
}

/// A one-time or recovery code without the spaces, dashes and capitals that people type.
pub fn tidy_code(typed: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    typed.nfkc().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
