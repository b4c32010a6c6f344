//! Authenticator-app codes (RFC 6238) and recovery codes.

use totp_rs::{Builder, Secret, Totp};

use super::{random, sha256};
use crate::domain::{
    account::{Email, tidy_code},
    base::{Digest, Timestamp, UserId},
};

pub fn new_seed() -> Vec<u8> {
    random::<20>().to_vec()
}

/// SHA-1, six digits and thirty seconds, which is all that every app supports; one step of drift.
fn generator(seed: &[u8]) -> Totp {
    Builder::new().with_secret(Secret::new(seed.into())).with_skew(1).build_noncompliant()
}

/// The time step that the code belongs to, if it is right.
pub fn matching_step(seed: &[u8], typed: &str, now: Timestamp) -> Option<i64> {
    let step = generator(seed).check(&tidy_code(typed), now.seconds().try_into().ok()?)?;
    step.try_into().ok()
}

/// The seed as people type it into an app.
pub fn base32(seed: &[u8]) -> String {
    Secret::new(seed.into()).to_base32()
}

/// A seed from elsewhere, of 80 to 1,024 bits. Case, spaces and padding do not matter.
pub fn seed_from_base32(text: &str) -> Option<Vec<u8>> {
    let secret = Secret::try_from_base32(text.replace([' ', '='], "").to_uppercase()).ok()?;
    Some(secret.as_bytes().to_vec()).filter(|seed| (10..=128).contains(&seed.len()))
}

/// The address in the QR code.
pub fn enrolment_uri(seed: &[u8], service: &str, account: &Email) -> String {
    let escape = |text: &str| {
        let without_separator = text.replace(':', " ");
        percent_encoding::utf8_percent_encode(
            &without_separator,
            percent_encoding::NON_ALPHANUMERIC,
        )
        .to_string()
    };
    let (service, account) = (escape(service), escape(account.as_str()));
    format!("otpauth://totp/{service}:{account}?secret={}&issuer={service}", base32(seed))
}

/// 80 random bits: too many to find from a stolen digest.
pub fn new_recovery_code() -> String {
    let code = base32(&random::<10>()).to_lowercase();
    [&code[..4], &code[4..8], &code[8..12], &code[12..]].join("-")
}

pub fn recovery_digest(user: &UserId, typed: &str) -> Digest {
    sha256(format!("{}:{user}", tidy_code(typed)))
}
