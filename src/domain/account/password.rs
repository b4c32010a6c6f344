//! Passwords and the rules for choosing one.

use std::fmt;

use secrecy::{ExposeSecret, SecretString};
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::{common_passwords::is_common_password, email::Email};

pub const MIN_CHARS: usize = 10;
pub const MAX_CHARS: usize = 256;
/// So many digits and marks after a common password leave it a common one.
const MAX_TAIL: usize = 5;

/// Stands before a bcrypt hash whose input is the password's SHA-256 in hex, as Django has it.
pub const BCRYPT_OF_SHA256: &str = "bcrypt_sha256$";

#[derive(Clone, Debug)]
pub struct Password(SecretString);

/// Why it cannot be someone's new password.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadPassword {
    TooShort(usize),
    TooLong(usize),
    Guessable,
    Common,
    Breached,
    Mismatch,
}

impl Password {
    pub fn new(typed: &str) -> Self {
        Self(typed.into())
    }

    pub fn as_typed(&self) -> &str {
        self.0.expose_secret()
    }

    /// NFKC, so that every keyboard produces the same password (NIST SP 800-63B §5.1.1.2).
    pub fn normalized(&self) -> Self {
        Self(self.as_typed().nfkc().collect::<String>().into())
    }

    pub fn check_confirmation(&self, again: &Self) -> Result<(), BadPassword> {
        if self.normalized().as_typed() == again.normalized().as_typed() {
            Ok(())
        } else {
            Err(BadPassword::Mismatch)
        }
    }

    /// Length, and nothing that a stranger would try first. There are no composition rules.
    pub fn check_choice(&self, owner: &Email, service_names: &[String]) -> Result<(), BadPassword> {
        match self.as_typed().nfc().count() {
            ..MIN_CHARS => return Err(BadPassword::TooShort(MIN_CHARS)),
            MIN_CHARS..=MAX_CHARS => {}
            _ => return Err(BadPassword::TooLong(MAX_CHARS)),
        }
        let chosen = letters_of(self.as_typed());
        let mut obvious =
            service_names.iter().map(String::as_str).chain([owner.as_str(), owner.local_part()]);
        if !chosen.is_empty() && obvious.any(|word| letters_of(word) == chosen) {
            return Err(BadPassword::Guessable);
        }
        if self.is_common() { Err(BadPassword::Common) } else { Ok(()) }
    }

    /// Capitals, or a year and a mark at the end, are the first variations that a thief tries.
    fn is_common(&self) -> bool {
        let normalized = self.normalized();
        let lowercase = normalized.as_typed().to_lowercase();
        let stem = lowercase.trim_end_matches(|c: char| !c.is_alphabetic());
        let is_near = !stem.is_empty() && lowercase[stem.len()..].chars().count() <= MAX_TAIL;
        is_common_password(normalized.as_typed())
            || is_common_password(&lowercase)
            || is_near && is_common_password(stem)
    }
}

/// Case, spacing and a few added digits do not disguise a word.
fn letters_of(text: &str) -> String {
    text.nfkc().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect()
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct PasswordHash {
    pub encoded: String,
    /// False for a hash made elsewhere, from the password exactly as it was typed.
    pub normalized: bool,
}

impl fmt::Debug for PasswordHash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("PasswordHash(redacted)")
    }
}

impl PasswordHash {
    /// The algorithm and its parameters, without salt and hash: what decides how long a check takes.
    pub fn cost(&self) -> &str {
        let is_bcrypt = self.encoded.trim_start_matches(BCRYPT_OF_SHA256).starts_with("$2");
        let secret_parts = if is_bcrypt { 1 } else { 2 };
        self.encoded.rsplitn(secret_parts + 1, '$').last().unwrap_or_default()
    }
}
