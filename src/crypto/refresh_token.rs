//! Refresh tokens: a part that stays with the family, 32 bytes that rotate, and a checksum.
//!
//! Only a holder of some token of the family knows its first part, so a reuse is recognised
//! however old the token is, with one row for the family. The checksum keeps a token that was
//! damaged on the way from being taken for a stolen one.

use secrecy::{ExposeSecret, SecretSlice};

use super::{base64url, from_base64url, random, sha256, vault::Vault};
use crate::domain::base::Digest;

const PREFIX: &str = "ar_refresh_";
const FAMILY: usize = 16;
const BODY: usize = FAMILY + 32;
const CHECKSUM: usize = 6;

#[derive(Clone, Debug)]
pub struct RefreshToken(SecretSlice<u8>);

impl RefreshToken {
    pub fn of_new_family() -> Self {
        Self(random::<BODY>().to_vec().into())
    }

    pub fn parse(text: &str) -> Option<Self> {
        let bytes = from_base64url(text.strip_prefix(PREFIX)?)?;
        let (body, checksum) = bytes.split_at_checked(BODY)?;
        (checksum == &sha256(body).0[..CHECKSUM]).then(|| Self(body.to_vec().into()))
    }

    /// Derived, not drawn, so that the grace can give it again though only digests are stored.
    pub fn successor(&self, vault: &Vault, salt: &[u8]) -> Self {
        let body = self.0.expose_secret();
        let next = vault.successor(&[body, salt].concat());
        Self([&body[..FAMILY], &next].concat().into())
    }

    pub fn family(&self) -> Digest {
        sha256(&self.0.expose_secret()[..FAMILY])
    }

    pub fn digest(&self) -> Digest {
        sha256([PREFIX.as_bytes(), self.0.expose_secret()].concat())
    }

    pub fn expose(&self) -> String {
        let body = self.0.expose_secret();
        format!("{PREFIX}{}", base64url([body, &sha256(body).0[..CHECKSUM]].concat()))
    }
}
