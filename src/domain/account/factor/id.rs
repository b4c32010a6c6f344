//! How an operator names one of a user's factors.

use std::{fmt, str::FromStr};

use crate::domain::account::upstream::UpstreamAccount;

/// As text: `password`, `totp`, `passkey:ID`, `PROVIDER:SUBJECT` or `kept:NAME:SUBJECT`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FactorId {
    Password,
    Totp,
    Passkey(String),
    Link(UpstreamAccount),
    /// A link that an import brought, under the old system's name for the provider.
    Kept(UpstreamAccount),
}

impl FactorId {
    /// No provider can have one of these as its id.
    pub const OWN_KINDS: [&str; 4] = ["kept", "passkey", "password", "totp"];

    pub fn kind(&self) -> &str {
        match self {
            Self::Password => "password",
            Self::Totp => "totp",
            Self::Passkey(_) => "passkey",
            Self::Link(account) => &account.provider,
            Self::Kept(_) => "kept",
        }
    }
}

impl fmt::Display for FactorId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Password | Self::Totp => f.write_str(self.kind()),
            Self::Passkey(id) => write!(f, "passkey:{id}"),
            Self::Link(account) => account.fmt(f),
            Self::Kept(account) => write!(f, "kept:{account}"),
        }
    }
}

impl FromStr for FactorId {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        match text.split_once(':').unwrap_or((text, "")) {
            ("password", "") => Ok(Self::Password),
            ("totp", "") => Ok(Self::Totp),
            ("passkey", id) => Ok(Self::Passkey(id.to_owned())),
            ("kept", account) => UpstreamAccount::parse(account).map(Self::Kept).ok_or(()),
            _ => UpstreamAccount::parse(text).map(Self::Link).ok_or(()),
        }
    }
}
