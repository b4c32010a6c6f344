//! Each kind of hash that an account can hold: how it is checked, and what it may cost.

use super::{argon, argon::Workspace, derived_key::DerivedKey};
use crate::{
    crypto::sha256,
    domain::account::{BCRYPT_OF_SHA256, PasswordHash},
};

/// bcrypt reads no further, so a match on an input this long says nothing about its tail.
const BCRYPT_LIMIT: usize = 72;

pub(in crate::crypto) fn matches(workspace: &Workspace, input: &[u8], encoded: &str) -> bool {
    if let Some(inner) = encoded.strip_prefix(BCRYPT_OF_SHA256) {
        bcrypt::verify(hex::encode(sha256(input).0), inner).unwrap_or(false)
    } else if encoded.starts_with("$2") {
        bcrypt::verify(input, encoded).unwrap_or(false)
    } else if encoded.starts_with("$argon2") {
        workspace.matches(input, encoded)
    } else {
        DerivedKey::parse(encoded).is_some_and(|key| key.matches(input))
    }
}

/// Whether an input that matched is the password, and not just one of several that match.
pub(in crate::crypto) fn match_is_exact(encoded: &str, input: &str) -> bool {
    let was_cut = encoded.starts_with("$2") && input.len() >= BCRYPT_LIMIT;
    // bcrypt ends its input with a zero, and HMAC pads a key with them.
    !was_cut && (encoded.starts_with("$argon2") || !input.contains('\0'))
}

/// A well-formed hash of that cost, of no known password.
pub(in crate::crypto) fn decoy(cost: &str) -> PasswordHash {
    let encoded = match DerivedKey::decoy(cost) {
        Some(key) => key.encoded(),
        None if cost.starts_with("$argon2") => {
            format!("{cost}${}${}", "A".repeat(22), "A".repeat(43))
        }
        None => format!("{cost}${}", ".".repeat(53)),
    };
    PasswordHash { encoded, normalized: true }
}

/// Checks that a hash from elsewhere is whole, and that its cost cannot stall every sign-in.
pub fn check_bcrypt(encoded: &str) -> Result<(), &'static str> {
    let parts: bcrypt::HashParts = encoded.parse().map_err(|_| "the bcrypt hash is damaged")?;
    match parts.get_cost() {
        4..=15 => Ok(()),
        _ => Err("the bcrypt cost must be 4 to 15"),
    }
}

pub fn check_argon2(encoded: &str) -> Result<(), &'static str> {
    match argon::parse(encoded).ok_or("the Argon2 hash is damaged")?.0.params() {
        params if params.m_cost() <= 262_144 && params.t_cost() <= 16 => Ok(()),
        _ => Err("the Argon2 cost must be at most 256 MiB and 16 passes"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A decoy of another cost, or one that is refused unread, would make refusals uneven.
    #[test]
    fn a_decoy_is_whole_and_has_the_cost_that_was_asked_for() {
        for cost in [
            "$2y$04",
            "bcrypt_sha256$$2b$05",
            "$argon2i$v=19$m=512,t=2,p=2",
            "$pbkdf2-sha1$i=1000,l=32",
            "$pbkdf2-sha256$i=27500,l=64",
            "$scrypt$ln=14,r=16,p=1",
            "$firebase-scrypt$ln=14,r=8,p=1",
        ] {
            let decoy = decoy(cost);
            assert_eq!(decoy.cost(), cost);
            let encoded = decoy.encoded.trim_start_matches(BCRYPT_OF_SHA256);
            let checked = match DerivedKey::parse(encoded) {
                Some(key) => key.check_limits(),
                None => check_bcrypt(encoded).or_else(|_| check_argon2(encoded)),
            };
            assert_eq!(checked, Ok(()), "{cost}");
        }
    }
}
