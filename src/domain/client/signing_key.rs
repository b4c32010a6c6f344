//! Signing keys as the rules see them. The private half is sealed; `crypto` opens it.

use std::{str::FromStr, time::Duration};

use serde::{Deserialize, Serialize};

use crate::domain::base::time::Timestamp;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Algorithm {
    #[default]
    #[serde(rename = "RS256")]
    Rs256,
    #[serde(rename = "ES256")]
    Es256,
}

impl Algorithm {
    pub const ALL: [Self; 2] = [Self::Rs256, Self::Es256];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Rs256 => "RS256",
            Self::Es256 => "ES256",
        }
    }
}

impl FromStr for Algorithm {
    type Err = &'static str;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::ALL.into_iter().find(|alg| alg.as_str() == text).ok_or("expected RS256 or ES256")
    }
}

/// A key is published for as long as it is stored.
#[derive(Clone, Debug)]
pub struct SigningKey {
    pub id: String,
    pub algorithm: Algorithm,
    pub sealed: Vec<u8>,
    pub created_at: Timestamp,
    pub signs_from: Timestamp,
}

/// The newest key whose turn has come. If none has, because the clock of the replica that made
/// the first key runs ahead, the earliest.
pub fn signer(keys: &[SigningKey], algorithm: Algorithm, now: Timestamp) -> Option<&SigningKey> {
    let candidates = || keys.iter().filter(|key| key.algorithm == algorithm);
    candidates()
        .filter(|key| key.signs_from <= now)
        .max_by_key(|key| key.signs_from)
        .or_else(|| candidates().min_by_key(|key| key.signs_from))
}

/// When a key that has a successor may go: once nothing that it signed can still come back.
pub fn retires_at(keys: &[SigningKey], key: &SigningKey, retention: Duration) -> Option<Timestamp> {
    let later =
        keys.iter().filter(|k| k.algorithm == key.algorithm && k.signs_from > key.signs_from);
    later.map(|successor| successor.signs_from + retention).min()
}
