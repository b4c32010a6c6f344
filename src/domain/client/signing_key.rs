//! Signing keys as the rules see them. The private half is sealed; `crypto` opens it.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::domain::base::{Timestamp, names::expected};

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    IntoStaticStr,
    EnumString,
    VariantArray,
)]
#[serde(rename_all = "UPPERCASE")]
#[strum(serialize_all = "UPPERCASE", const_into_str)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum Algorithm {
    #[default]
    Rs256,
    Es256,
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
