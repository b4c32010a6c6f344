//! The keys that come from `ANTEROOM_SECRET`, one for each purpose.

use aws_lc_rs::{
    aead::{AES_256_GCM, Aad, LessSafeKey, NONCE_LEN, Nonce, UnboundKey},
    hkdf, hmac,
};
use secrecy::{ExposeSecret, SecretString};

use super::{base64url, bearer::BrowserCookie, random};

#[derive(Clone, Copy, Debug)]
pub enum Sealed {
    SigningKey,
    TotpSeed,
    Outbox,
    Challenge,
    WebhookSecret,
    /// Kept by a browser, for a page that follows a form.
    Receipt,
    ProviderSecret,
}

pub struct Vault {
    sealing: [LessSafeKey; 7],
    csrf: hmac::Key,
    successor: hmac::Key,
    pseudonym: hmac::Key,
}

const DERIVABLE: &str = "HKDF-SHA256 can derive a key of this length";

impl Vault {
    /// The labels are part of the stored format.
    pub fn new(secret: &SecretString) -> Self {
        let salt = hkdf::Salt::new(hkdf::HKDF_SHA256, b"anteroom");
        let root = salt.extract(secret.expose_secret().as_bytes());
        let seal = |label: &str| {
            let info = [label.as_bytes()];
            LessSafeKey::new(UnboundKey::from(root.expand(&info, &AES_256_GCM).expect(DERIVABLE)))
        };
        let mac = |label: &str| {
            hmac::Key::from(root.expand(&[label.as_bytes()], hmac::HMAC_SHA256).expect(DERIVABLE))
        };
        Self {
            sealing: [
                "signing key",
                "totp seed",
                "outbox",
                "challenge",
                "webhook secret",
                "receipt",
                "provider secret",
            ]
            .map(seal),
            csrf: mac("csrf"),
            successor: mac("refresh successor"),
            pseudonym: mac("pseudonym"),
        }
    }

    /// AES-256-GCM, as nonce, ciphertext and tag. `owner` ties the value to its row.
    pub fn seal(&self, purpose: Sealed, owner: &str, plain: &[u8]) -> Vec<u8> {
        let nonce = random::<NONCE_LEN>();
        let mut sealed = plain.to_vec();
        self.sealing[purpose as usize]
            .seal_in_place_append_tag(Nonce::from(&nonce), Aad::from(owner), &mut sealed)
            .expect("AES-GCM seals anything that fits in memory");
        [&nonce, sealed.as_slice()].concat()
    }

    pub fn open(&self, purpose: Sealed, owner: &str, sealed: &[u8]) -> Option<Vec<u8>> {
        let (nonce, sealed) = sealed.split_first_chunk::<NONCE_LEN>()?;
        let mut buffer = sealed.to_vec();
        let key = &self.sealing[purpose as usize];
        Some(key.open_in_place(Nonce::from(nonce), Aad::from(owner), &mut buffer).ok()?.to_vec())
    }

    pub fn csrf_token(&self, browser: &BrowserCookie) -> String {
        base64url(hmac::sign(&self.csrf, browser.expose().as_bytes()))
    }

    pub(super) fn successor(&self, seed: &[u8]) -> Vec<u8> {
        hmac::sign(&self.successor, seed).as_ref().to_vec()
    }

    /// Stands for an address in a counter. People type passwords into address fields too.
    pub fn pseudonym(&self, text: &str) -> String {
        base64url(&hmac::sign(&self.pseudonym, text.as_bytes()).as_ref()[..16])
    }
}
