//! Key pairs for RS256 and ES256.

use aws_lc_rs::{
    encoding::AsDer,
    rand::SystemRandom,
    rsa::KeySize,
    signature::{
        ECDSA_P256_SHA256_FIXED, ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair as _,
        ParsedPublicKey, RSA_PKCS1_2048_8192_SHA256, RSA_PKCS1_SHA256, RsaKeyPair,
    },
};
use serde_json::{Value, json};

use super::{
    base64url, random_id,
    vault::{Sealed, Vault},
};
use crate::domain::{
    base::{Fault, Timestamp},
    client::signing_key::{Algorithm, SigningKey},
};

pub struct KeyPair {
    pub id: String,
    pub algorithm: Algorithm,
    pub sealed: Vec<u8>,
    private: Private,
    public: ParsedPublicKey,
}

enum Private {
    Rsa(RsaKeyPair),
    Ecdsa(EcdsaKeyPair),
}

/// Slow for RSA: call it off the async threads.
pub fn generate(
    vault: &Vault,
    algorithm: Algorithm,
    now: Timestamp,
    signs_from: Timestamp,
) -> Result<SigningKey, Fault> {
    let pkcs8 = match algorithm {
        Algorithm::Rs256 => RsaKeyPair::generate(KeySize::Rsa2048)
            .and_then(|pair| pair.as_der())
            .map(|der| der.as_ref().to_vec()),
        Algorithm::Es256 => EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING)
            .and_then(|pair| pair.to_pkcs8v1())
            .map(|der| der.as_ref().to_vec()),
    };
    let id = random_id()[..16].to_owned();
    let sealed = vault.seal(Sealed::SigningKey, &id, &pkcs8.map_err(Fault::internal)?);
    Ok(SigningKey { id, algorithm, sealed, created_at: now, signs_from })
}

impl KeyPair {
    /// None if the key was sealed under another secret.
    pub fn open(vault: &Vault, key: &SigningKey) -> Option<Self> {
        let pkcs8 = vault.open(Sealed::SigningKey, &key.id, &key.sealed)?;
        let (public, private) = match key.algorithm {
            Algorithm::Rs256 => {
                let pair = RsaKeyPair::from_pkcs8(&pkcs8).ok()?;
                let public = ParsedPublicKey::new(&RSA_PKCS1_2048_8192_SHA256, pair.public_key());
                (public.ok()?, Private::Rsa(pair))
            }
            Algorithm::Es256 => {
                let pair =
                    EcdsaKeyPair::from_pkcs8(&ECDSA_P256_SHA256_FIXED_SIGNING, &pkcs8).ok()?;
                let public = ParsedPublicKey::new(&ECDSA_P256_SHA256_FIXED, pair.public_key());
                (public.ok()?, Private::Ecdsa(pair))
            }
        };
        Some(Self {
            id: key.id.clone(),
            algorithm: key.algorithm,
            sealed: key.sealed.clone(),
            private,
            public,
        })
    }

    pub(super) fn sign(&self, message: &[u8]) -> Result<Vec<u8>, Fault> {
        let random = SystemRandom::new();
        let signature = match &self.private {
            Private::Rsa(pair) => {
                let mut signature = vec![0; pair.public_modulus_len()];
                pair.sign(&RSA_PKCS1_SHA256, &random, message, &mut signature).map(|()| signature)
            }
            Private::Ecdsa(pair) => pair.sign(&random, message).map(|sig| sig.as_ref().to_vec()),
        };
        signature.map_err(|_| Fault::internal("signing failed"))
    }

    pub(super) fn verifies(&self, message: &[u8], signature: &[u8]) -> bool {
        self.public.verify_sig(message, signature).is_ok()
    }

    /// The public half (RFC 7517, RFC 7518 §6).
    pub fn jwk(&self) -> Value {
        let mut jwk = match &self.private {
            Private::Rsa(pair) => json!({
                "kty": "RSA",
                "n": base64url(pair.public_key().modulus().big_endian_without_leading_zero()),
                "e": base64url(pair.public_key().exponent().big_endian_without_leading_zero()),
            }),
            Private::Ecdsa(pair) => {
                let (x, y) = pair.public_key().as_ref()[1..].split_at(32);
                json!({ "kty": "EC", "crv": "P-256", "x": base64url(x), "y": base64url(y) })
            }
        };
        jwk["kid"] = json!(self.id);
        jwk["use"] = json!("sig");
        jwk["alg"] = json!(self.algorithm);
        jwk
    }
}
