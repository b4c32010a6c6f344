//! Clients' public keys: those registered for `private_key_jwt`, and those in DPoP proofs.

use aws_lc_rs::signature::{
    ECDSA_P256_SHA256_FIXED, ParsedPublicKey, RSA_PKCS1_2048_8192_SHA256, RSA_PSS_2048_8192_SHA256,
    RsaPublicKeyComponents,
};
use serde_json::{Value, json};

use super::{base64url, from_base64url, jwt::Unverified, sha256};
use crate::domain::{base::Thumbprint, client::ClientSettings};

pub const ALGORITHMS: [&str; 3] = ["RS256", "PS256", "ES256"];
const MAX_KEYS: usize = 10;

enum Key {
    Rsa(RsaPublicKeyComponents<Vec<u8>>),
    P256(ParsedPublicKey),
}

fn parse(jwk: &Value) -> Option<Key> {
    let bytes = |member: &str| from_base64url(jwk[member].as_str()?);
    match (jwk["kty"].as_str()?, jwk["crv"].as_str()) {
        ("RSA", _) => {
            let n = bytes("n").filter(|n| (256..=1024).contains(&n.len()))?;
            Some(Key::Rsa(RsaPublicKeyComponents { n, e: bytes("e")? }))
        }
        ("EC", Some("P-256")) => {
            let point = [vec![4], bytes("x")?, bytes("y")?].concat();
            ParsedPublicKey::new(&ECDSA_P256_SHA256_FIXED, point).ok().map(Key::P256)
        }
        _ => None,
    }
}

fn is_private(jwk: &Value) -> bool {
    ["d", "p", "q", "dp", "dq", "qi", "k"].iter().any(|member| jwk.get(member).is_some())
}

/// The rules of `ClientSettings::problems`, and that any keys are ones we can use.
pub fn check_settings(settings: &ClientSettings) -> Result<(), String> {
    let mut problems = settings.problems();
    problems.extend(settings.jwks.as_ref().and_then(|jwks| check(jwks).err()).map(str::to_owned));
    if problems.is_empty() { Ok(()) } else { Err(problems.join("; ")) }
}

pub fn check(jwks: &Value) -> Result<(), &'static str> {
    let keys = jwks["keys"].as_array().filter(|keys| (1..=MAX_KEYS).contains(&keys.len()));
    let keys = keys.ok_or("jwks must be an object whose \"keys\" lists 1 to 10 keys")?;
    if keys.iter().any(is_private) {
        return Err("jwks holds a private key; register only the public half");
    }
    if keys.iter().any(|jwk| parse(jwk).is_none()) {
        return Err("each key in jwks must be RSA of at least 2048 bits, or EC on P-256");
    }
    Ok(())
}

/// Whether a key of the set signed the token.
pub fn verify(jwks: &Value, token: &Unverified) -> bool {
    let alg = token.header.alg.as_str();
    let permits = |jwk: &Value, member: &str, value: Option<&str>| {
        jwk[member].as_str().zip(value).is_none_or(|(declared, value)| declared == value)
    };
    let fits = |jwk: &&Value| {
        permits(jwk, "kid", token.header.kid.as_deref())
            && permits(jwk, "alg", Some(alg))
            && permits(jwk, "use", Some("sig"))
    };
    let keys = jwks["keys"].as_array().into_iter().flatten().filter(fits).filter_map(parse);
    keys.take(MAX_KEYS).any(|key| key.signed(token))
}

/// The thumbprint of the public key in the token's header, if that key signed it.
pub fn verify_by_own_key(token: &Unverified) -> Option<Thumbprint> {
    let jwk = token.header.jwk.as_ref().filter(|jwk| !is_private(jwk))?;
    // RFC 7638 §3.2: the required members, in this order.
    let required = match parse(jwk).filter(|key| key.signed(token))? {
        Key::Rsa(_) => json!({ "e": jwk["e"], "kty": "RSA", "n": jwk["n"] }),
        Key::P256(_) => json!({ "crv": "P-256", "kty": "EC", "x": jwk["x"], "y": jwk["y"] }),
    };
    Some(Thumbprint(base64url(sha256(required.to_string()).0)))
}

impl Key {
    fn signed(&self, token: &Unverified) -> bool {
        let (message, signature) = (token.signed.as_bytes(), &token.signature);
        match (self, token.header.alg.as_str()) {
            (Self::Rsa(key), "RS256") => {
                key.verify(&RSA_PKCS1_2048_8192_SHA256, message, signature).is_ok()
            }
            (Self::Rsa(key), "PS256") => {
                key.verify(&RSA_PSS_2048_8192_SHA256, message, signature).is_ok()
            }
            (Self::P256(key), "ES256") => key.verify_sig(message, signature).is_ok(),
            _ => false,
        }
    }
}
