//! The ways into an account beside its password, and the second factor.

use serde::{Deserialize, Serialize};

use super::{email::Email, id::UserId, name::Name, time::Timestamp};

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

/// A one-time or recovery code without the spaces, dashes and capitals that people type.
pub fn tidy_code(typed: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    typed.nfkc().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
