//! Passwords, signing, sealing, passkeys and randomness. Every primitive comes from a library.

pub mod bearer;
pub mod client_keys;
pub mod genuine;
pub mod jwt;
pub mod passkey;
pub mod passkey_makers;
pub mod password;
pub mod refresh_token;
pub mod signed_details;
pub mod signing;
pub mod totp;
pub mod vault;
pub mod webhook;

use aws_lc_rs::digest::{SHA256, digest};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};

use crate::domain::base::{Digest, Timestamp};

pub fn random<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    aws_lc_rs::rand::fill(&mut bytes).expect("without a random source nothing here is safe");
    bytes
}

/// 128 random bits, for things that need a name but are no secret.
pub fn random_id() -> String {
    hex::encode(random::<16>())
}

/// An id that sorts by time, so that new rows meet at the end of their index.
pub fn ordered_id(now: Timestamp) -> String {
    format!("{:012x}{}", now.0, hex::encode(random::<10>()))
}

pub fn sha256(data: impl AsRef<[u8]>) -> Digest {
    let mut bytes = [0; 32];
    bytes.copy_from_slice(digest(&SHA256, data.as_ref()).as_ref());
    Digest(bytes)
}

pub fn equal(left: impl AsRef<[u8]>, right: impl AsRef<[u8]>) -> bool {
    aws_lc_rs::constant_time::verify_slices_are_equal(left.as_ref(), right.as_ref()).is_ok()
}

pub fn base64url(data: impl AsRef<[u8]>) -> String {
    URL_SAFE_NO_PAD.encode(data)
}

pub fn from_base64url(text: &str) -> Option<Vec<u8>> {
    URL_SAFE_NO_PAD.decode(text).ok()
}

/// RFC 7636 §4.1 and §4.6.
pub fn pkce_matches(verifier: &str, challenge: &str) -> bool {
    (43..=128).contains(&verifier.len())
        && verifier.chars().all(|c| c.is_ascii_alphanumeric() || "-._~".contains(c))
        && equal(base64url(sha256(verifier).0), challenge)
}
