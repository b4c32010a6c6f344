//! Sign in with Apple. Its client secret is a token that we sign, and it answers by a POST.

use std::time::Duration;

use aws_lc_rs::{
    rand::SystemRandom,
    signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair},
};
use base64::{Engine, engine::general_purpose::STANDARD};
use futures_util::future::BoxFuture;
use serde_json::{Value, json};

use super::{Description, Kind, Redeemed, Upstream};
use crate::{
    crypto::base64url,
    domain::{
        params::Params,
        time::{Timestamp, minutes},
    },
};

/// Each exchange gets a new one, so none ever runs out.
const SECRET_LIFETIME: Duration = minutes(5);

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

impl Kind for Apple {
    fn name(&self) -> &'static str {
        "apple"
    }

    fn scopes(&self) -> &'static [&'static str] {
        &["openid", "name", "email"]
    }

    fn parameters(&self) -> &'static [(&'static str, &'static str)] {
        &[("response_mode", "form_post")]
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
    fn name_posted(&self, answer: &Params) -> Option<String> {
        let name = &serde_json::from_str::<Value>(answer.get("user")?).ok()?["name"];
        Some(
            Vec::from_iter(
                ["firstName", "lastName"].into_iter().filter_map(|part| name[part].as_str()),
            )
            .join(" "),
        )
    }

    fn identify<'a>(
        &'a self,
        redeemed: Redeemed<'a>,
    ) -> BoxFuture<'a, Result<Description, String>> {
        Box::pin(async move {
            let user = Description::of(&redeemed.id_token().await?.claims);
            Ok(Description { name: redeemed.answer.get("name").map(str::to_owned), ..user })
        })
    }
}
