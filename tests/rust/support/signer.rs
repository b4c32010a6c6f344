//! A key of someone other than the provider.

use aws_lc_rs::{
    rand::SystemRandom,
    signature::{
        EcdsaKeyPair, KeyPair, RsaKeyPair, {self},
    },
};

use super::*;

pub enum Signer {
    Rsa(String, RsaKeyPair),
    P256(String, EcdsaKeyPair),
}

impl Signer {
    pub fn rsa(id: &str) -> Self {
        Self::Rsa(id.to_owned(), RsaKeyPair::generate(aws_lc_rs::rsa::KeySize::Rsa2048).unwrap())
    }

    pub fn p256(id: &str) -> Self {
        Self::P256(
            id.to_owned(),
            EcdsaKeyPair::generate(&signature::ECDSA_P256_SHA256_FIXED_SIGNING).unwrap(),
        )
    }

    pub fn jwk(&self) -> Value {
        match self {
            Self::Rsa(id, pair) => {
                let n = base64url(pair.public_key().modulus().big_endian_without_leading_zero());
                json!({ "kid": id, "kty": "RSA", "use": "sig", "n": n, "e": "AQAB" })
            }
            Self::P256(id, pair) => {
                let (x, y) = pair.public_key().as_ref()[1..].split_at(32);
                json!({ "kid": id, "kty": "EC", "crv": "P-256", "x": base64url(x), "y": base64url(y) })
            }
        }
    }

    pub fn sign(&self, claims: &Value) -> String {
        let alg = if matches!(self, Self::Rsa(..)) { "RS256" } else { "ES256" };
        self.sign_with(&json!({ "alg": alg, "kid": self.jwk()["kid"] }), claims)
    }

    pub fn sign_with(&self, header: &Value, claims: &Value) -> String {
        let signed = format!("{}.{}", base64url(header.to_string()), base64url(claims.to_string()));
        let signature = match self {
            Self::Rsa(_, pair) => {
                let padding = if header["alg"] == "PS256" {
                    &signature::RSA_PSS_SHA256
                } else {
                    &signature::RSA_PKCS1_SHA256
                };
                let mut signature = vec![0; pair.public_modulus_len()];
                pair.sign(padding, &SystemRandom::new(), signed.as_bytes(), &mut signature)
                    .unwrap();
                signature
            }
            Self::P256(_, pair) => {
                pair.sign(&SystemRandom::new(), signed.as_bytes()).unwrap().as_ref().to_vec()
            }
        };
        format!("{signed}.{}", base64url(signature))
    }

    /// RFC 7638.
    pub fn thumbprint(&self) -> String {
        let jwk = self.jwk();
        base64url(sha256(match self {
            Self::Rsa(..) => format!(r#"{{"e":{},"kty":"RSA","n":{}}}"#, jwk["e"], jwk["n"]),
            Self::P256(..) => {
                format!(r#"{{"crv":"P-256","kty":"EC","x":{},"y":{}}}"#, jwk["x"], jwk["y"])
            }
        }))
    }

    /// A DPoP proof for a POST to that endpoint, with changes to its header and its claims.
    pub fn proof_with(
        &self,
        world: &World,
        endpoint: &str,
        header: Value,
        claims: Value,
    ) -> String {
        let alg = if matches!(self, Self::Rsa(..)) { "PS256" } else { "ES256" };
        let usual = json!({
            "jti": random_name(), "htm": "POST", "htu": format!("{ISSUER}/oauth/{endpoint}"), "iat": world.now(),
        });
        let usual_header = json!({ "typ": "dpop+jwt", "alg": alg, "jwk": self.jwk() });
        self.sign_with(&merge(usual_header, &header), &merge(usual, &claims))
    }

    pub fn proof(&self, world: &World, endpoint: &str) -> String {
        self.proof_with(world, endpoint, json!({}), json!({}))
    }

    /// For showing that access token.
    pub fn proof_of(&self, world: &World, endpoint: &str, token: &str) -> String {
        self.proof_with(world, endpoint, json!({}), json!({ "ath": base64url(sha256(token)) }))
    }
}
