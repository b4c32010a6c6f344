//! Tokens that work only with their holder's key (DPoP, RFC 9449).

use std::time::Duration;

use serde::{Deserialize, Serialize};
use url::Url;

use crate::domain::base::{
    Code, OAuthError, Params, Thumbprint, Timestamp, is_encoded_digest, minutes,
};

/// How far a proof's `iat` may be from our clock, either way.
const WINDOW: Duration = minutes(1);

#[derive(Deserialize)]
pub struct ProofClaims {
    pub jti: String,
    htm: String,
    htu: String,
    iat: f64,
    ath: Option<String>,
}

/// The request that a proof came with.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub method: &'a str,
    pub address: &'a str,
}

/// The `cnf` claim (§6.1).
#[derive(Clone, Serialize, Deserialize)]
pub struct Confirmation {
    pub jkt: Thumbprint,
}

/// The key that a public client's refresh tokens need (§5).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct KeyBinding {
    pub key: Thumbprint,
    /// The family's first tokens had no key, so this one may be a thief's.
    pub is_late: bool,
}

impl ProofClaims {
    /// §4.3. `token_hash` is that of the access token, if the request has one.
    pub fn check(
        &self,
        target: Target,
        token_hash: Option<&str>,
        now: Timestamp,
    ) -> Result<(), OAuthError> {
        let address = without_query(&self.htu);
        let problem = if self.jti.is_empty() {
            "the DPoP proof's jti is empty"
        } else if self.htm != target.method {
            "the DPoP proof's htm is not this request's method"
        } else if address.is_none() || address != without_query(target.address) {
            "the DPoP proof's htu is not this request's address"
        } else if !(now - WINDOW..=now + WINDOW).contains(&self.issued_at()) {
            "the DPoP proof's iat is more than 60 seconds from now"
        } else if token_hash.is_some_and(|hash| self.ath.as_deref() != Some(hash)) {
            "the DPoP proof's ath is not the hash of this access token"
        } else {
            return Ok(());
        };
        Err(Code::InvalidDpopProof.because(problem))
    }

    /// With time to spare for a replica whose clock is behind.
    pub fn remembered_until(&self) -> Timestamp {
        self.issued_at() + WINDOW * 2
    }

    fn issued_at(&self) -> Timestamp {
        Timestamp::from_seconds(self.iat as i64)
    }
}

/// Parsing also evens out the host's case and a default port.
fn without_query(address: &str) -> Option<Url> {
    let mut url = Url::parse(address).ok()?;
    url.set_query(None);
    url.set_fragment(None);
    Some(url)
}

/// The only key with which a request's code may be redeemed (§10).
pub fn key_for_code(params: &Params) -> Result<Option<Thumbprint>, OAuthError> {
    match params.get("dpop_jkt") {
        Some(text) if !is_encoded_digest(text) => {
            Err(Code::InvalidRequest.because("dpop_jkt must be a SHA-256 thumbprint in base64url"))
        }
        text => Ok(text.map(|text| Thumbprint(text.to_owned()))),
    }
}
