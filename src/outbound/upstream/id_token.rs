//! Checking a provider's ID token (OpenID Connect Core §3.1.3.7).
//!
//! The library checks the signature. Its claims cannot hold Google's issuer `accounts.google.com`,
//! which is no URL, or Microsoft's, which differs by tenant.

use std::time::Duration;

use openidconnect::{
    JsonWebKey, JwsSigningAlgorithm,
    core::{CoreJsonWebKey, CoreJwsSigningAlgorithm},
};
use serde::Deserialize;
use serde_json::{Value, json};

use super::trip::{Description, Redeemed};
use crate::{
    crypto,
    crypto::jwt::Unverified,
    domain::{
        account::{EmailTrust, NameParts},
        base::{Timestamp, minutes},
    },
};

const CLOCK_TOLERANCE: Duration = minutes(1);

pub struct IdToken {
    pub claims: Value,
    /// The JWK that signed it.
    pub key: Value,
}

impl Redeemed<'_> {
    pub(super) async fn id_token(&self) -> Result<IdToken, String> {
        let token = self.tokens["id_token"]
            .as_str()
            .and_then(Unverified::parse)
            .ok_or("there is no ID token")?;
        let algorithm = CoreJwsSigningAlgorithm::deserialize(json!(token.header.alg)).ok();
        let algorithm = algorithm
            .filter(|one| !one.uses_shared_secret() && *one != CoreJwsSigningAlgorithm::None);
        let algorithm = algorithm.ok_or("the ID token is not signed with a public key")?;
        let signed_it = |jwk: &Value| {
            CoreJsonWebKey::deserialize(jwk).is_ok_and(|key| {
                key.verify_signature(&algorithm, token.signed.as_bytes(), &token.signature).is_ok()
            })
        };
        let keys = self
            .upstream
            .keys(self.web, &self.endpoints, token.header.kid.as_deref(), self.now)
            .await?;
        let key = keys
            .into_iter()
            .find(signed_it)
            .ok_or("no key of the provider's signed the ID token")?;
        let claims = token.unverified_claims().ok_or("the ID token has no claims")?;
        match self.wrong_claim(&claims) {
            Some(claim) => Err(format!("the ID token's {claim} is wrong")),
            None => Ok(IdToken { claims, key }),
        }
    }

    fn wrong_claim(&self, claims: &Value) -> Option<&'static str> {
        let (us, now) = (&self.upstream.provider.client_id, self.now);
        let time = |name: &str| {
            claims[name].as_f64().map(|seconds| Timestamp::from_seconds(seconds as i64))
        };
        let checks = [
            ("iss", claims["iss"].as_str().is_some_and(|issuer| self.upstream.issues(issuer))),
            ("aud", is_for(us, claims)),
            ("exp", time("exp").is_some_and(|end| now < end + CLOCK_TOLERANCE)),
            ("iat", time("iat").is_some_and(|start| start < now + CLOCK_TOLERANCE)),
            (
                "nonce",
                claims["nonce"]
                    .as_str()
                    .is_some_and(|nonce| crypto::equal(nonce, &self.trip.nonce)),
            ),
        ];
        checks.into_iter().find(|(_, holds)| !holds).map(|(claim, _)| claim)
    }
}

/// Zitadel adds its project to `aud`. A token with further audiences is ours only if `azp` says so.
fn is_for(us: &str, claims: &Value) -> bool {
    let audience = &claims["aud"];
    let all = audience.as_array().map_or(std::slice::from_ref(audience), Vec::as_slice);
    match &claims["azp"] {
        Value::Null => all == [us],
        party => party == us && all.iter().any(|one| one == us),
    }
}

/// Some providers write a boolean as text.
pub fn is_true(claim: &Value) -> bool {
    *claim == true || *claim == "true"
}

pub fn text(claim: &Value) -> Option<String> {
    claim.as_str().map(str::to_owned)
}

impl Description {
    /// By the standard claims.
    pub(super) fn of(claims: &Value) -> Self {
        Self {
            issuer: None,
            subject: text(&claims["sub"]).unwrap_or_default(),
            other_subject: None,
            email: text(&claims["email"]),
            trust: if is_true(&claims["email_verified"]) {
                EmailTrust::CheckedOnce
            } else {
                EmailTrust::Unchecked
            },
            name: text(&claims["name"]),
            name_parts: NameParts::salvage(
                claims["given_name"].as_str(),
                claims["family_name"].as_str(),
            ),
        }
    }
}
