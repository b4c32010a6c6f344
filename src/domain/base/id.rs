//! Identifiers, each its own type so that one cannot stand in for another.

use std::fmt;

use serde::{Deserialize, Serialize};

macro_rules! identifiers {
    ($($(#[$doc:meta])* $name:ident),* $(,)?) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub struct $name(pub String);

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(&self.0)
            }
        }
    )*};
}

identifiers! {
    /// The `sub` claim.
    UserId,
    ClientId,
    /// The `sid` claim. It names a session but does not open it.
    SessionId,
    GrantId,
    AttemptId,
    /// The `org_id` claim.
    OrganizationId,
    MembershipId,
    /// Names a public key (RFC 7638).
    Thumbprint,
}

impl UserId {
    /// The id in the characters that apps take in a username. A dot only ever begins an escape, so
    /// two ids never give one name.
    pub fn as_username(&self) -> String {
        let spell = |byte: u8| match byte.is_ascii_alphanumeric() || b"-_".contains(&byte) {
            true => char::from(byte).to_string(),
            false => format!(".{byte:02x}"),
        };
        self.0.bytes().map(spell).collect()
    }
}

impl ClientId {
    pub fn parse(text: &str) -> Result<Self, String> {
        let allowed = |c: char| c.is_ascii_alphanumeric() || "-_.".contains(c);
        let starts_well = text.starts_with(|c: char| c.is_ascii_alphanumeric());
        if starts_well && text.len() <= 64 && text.chars().all(allowed) {
            Ok(Self(text.to_owned()))
        } else {
            Err("a client id is 1 to 64 letters, digits, dots, dashes or underscores, and starts \
                 with a letter or digit"
                .to_owned())
        }
    }

    /// For a client that registered itself. No operator's id has a tilde.
    pub fn dynamic(random: &str) -> Self {
        Self(format!("dyn~{random}"))
    }

    /// Whether it is the address of the client's metadata document.
    pub fn is_document(&self) -> bool {
        self.0.starts_with("https://")
    }

    pub fn is_dynamic(&self) -> bool {
        self.is_document() || self.0.starts_with("dyn~")
    }

    /// The `sub` of a token that the client holds for itself. No user id has this prefix.
    pub fn as_subject(&self) -> String {
        format!("client:{self}")
    }
}

/// The SHA-256 of a secret: all that the database ever holds of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Digest(pub [u8; 32]);

/// Whether it can be a SHA-256 in base64url.
pub fn is_encoded_digest(text: &str) -> bool {
    text.len() == 43 && text.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c))
}
