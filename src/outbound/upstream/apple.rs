//! Sign in with Apple. Its client secret is a token that we sign, and it answers by a POST.

use std::time::Duration;

use aws_lc_rs::{
    rand::SystemRandom,
    signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair},
};
use base64::{Engine, engine::general_purpose::STANDARD};
use futures_util::future::BoxFuture;
use serde_json::{Value, json};
use url::Url;

use super::{Description, Endpoints, ProviderKind, Redeemed, Upstream};
use crate::{
    crypto::base64url,
    domain::{
        account::NameParts,
        base::{Params, Timestamp, minutes},
    },
};

/// Each exchange gets a new one, so none ever runs out.
const SECRET_LIFETIME: Duration = minutes(5);
/// Some of its ID tokens were reported to have this one.
const OTHER_ISSUER: &str = "https://account.apple.com";

pub struct Apple {
    team_id: String,
    key_id: String,
    key: EcdsaKeyPair,
}

impl Apple {
    pub const ISSUER: &str = "https://appleid.apple.com";

    /// `pem` is the text of the `.p8` file.
    pub fn new(team_id: String, key_id: String, pem: &str) -> Result<Self, &'static str> {
        // Some platforms can hold a variable only on one line.
        let body = pem.split("-----").nth(2).unwrap_or_default().replace("\\n", "");
        let der = STANDARD.decode(String::from_iter(body.split_whitespace())).unwrap_or_default();
        let key = EcdsaKeyPair::from_pkcs8(&ECDSA_P256_SHA256_FIXED_SIGNING, &der);
        Ok(Self {
            team_id,
            key_id,
            key: key.map_err(|_| "the secret must be the .p8 file of an Apple key")?,
        })
    }
}

impl ProviderKind for Apple {
    fn scopes(&self) -> &'static [&'static str] {
        &["openid", "name", "email"]
    }

    fn parameters(&self) -> &'static [(&'static str, &'static str)] {
        &[("response_mode", "form_post")]
    }

    /// In June 2025 its document moved and named another issuer, while these went on working.
    fn usual_endpoints(&self, own_issuer: &str) -> Option<Endpoints> {
        let at = |path: &str| Url::parse(&format!("{own_issuer}/auth/{path}")).ok();
        Some(Endpoints {
            issuer: own_issuer.to_owned(),
            authorization_endpoint: at("authorize")?,
            token_endpoint: at("token")?,
            userinfo_endpoint: None,
            jwks_uri: at("keys"),
            token_endpoint_auth_methods_supported: None,
            authorization_response_iss_parameter_supported: false,
        })
    }

    fn issues(&self, own_issuer: &str, issuer: &str) -> bool {
        let issuer = issuer.trim_end_matches('/');
        issuer == own_issuer || (own_issuer, issuer) == (Self::ISSUER, OTHER_ISSUER)
    }

    fn cancellation(&self) -> Option<&'static str> {
        Some("user_cancelled_authorize")
    }

    fn client_secret(
        &self,
        Upstream { provider, .. }: &Upstream,
        now: Timestamp,
    ) -> Result<String, String> {
        let header = json!({ "alg": "ES256", "kid": self.key_id });
        let claims = json!({
            "iss": self.team_id, "sub": provider.client_id, "aud": provider.issuer,
            "iat": now.seconds(), "exp": (now + SECRET_LIFETIME).seconds(),
        });
        let signed = [header, claims].map(|part| base64url(part.to_string())).join(".");
        let signature = self.key.sign(&SystemRandom::new(), signed.as_bytes());
        Ok(format!(
            "{signed}.{}",
            base64url(signature.map_err(|_| "cannot sign the client secret")?)
        ))
    }

    /// The name comes beside the code, unsigned, and only at a user's first sign-in.
    fn name_parts_posted(&self, answer: &Params) -> NameParts {
        let user: Value = serde_json::from_str(answer.text("user")).unwrap_or_default();
        NameParts::salvage(user["name"]["firstName"].as_str(), user["name"]["lastName"].as_str())
    }

    fn identify<'a>(
        &'a self,
        redeemed: Redeemed<'a>,
    ) -> BoxFuture<'a, Result<Description, String>> {
        Box::pin(async move {
            let user = Description::of(&redeemed.id_token().await?.claims);
            let answer = redeemed.answer;
            let name_parts =
                NameParts::salvage(answer.get("given_name"), answer.get("family_name"));
            Ok(Description { name_parts, ..user })
        })
    }
}

#[cfg(test)]
#[test]
fn only_apple_itself_has_a_second_issuer() {
    let key = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING).unwrap();
    let apple = Apple { team_id: String::new(), key_id: String::new(), key };
    assert!(
        apple.issues(Apple::ISSUER, Apple::ISSUER) && apple.issues(Apple::ISSUER, OTHER_ISSUER)
    );
    assert!(!apple.issues(Apple::ISSUER, "https://account.apple.com.example"));
    assert!(!apple.issues("https://other.example", OTHER_ISSUER));
}
