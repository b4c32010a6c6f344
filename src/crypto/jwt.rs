//! Signed tokens in the compact form of RFC 7515.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use strum::IntoStaticStr;

use super::{from_base64url, signing::KeyPair};
use crate::domain::{base::Fault, client::signing_key::Algorithm};

const USUAL_LENGTH: usize = 1000;

/// The `typ` header, which keeps one kind of token from passing for another (RFC 8725 §3.11).
#[derive(Clone, Copy, IntoStaticStr)]
#[strum(const_into_str)]
pub enum TokenType {
    #[strum(serialize = "JWT")]
    Id,
    #[strum(serialize = "at+jwt")]
    Access,
    #[strum(serialize = "logout+jwt")]
    Logout,
}

pub fn sign(key: &KeyPair, kind: TokenType, claims: &impl Serialize) -> Result<String, Fault> {
    let header = OurHeader { alg: key.algorithm, kid: &key.id, typ: kind.into_str() };
    let mut token = String::with_capacity(USUAL_LENGTH);
    append_json(&mut token, &header)?;
    token.push('.');
    append_json(&mut token, claims)?;
    let signature = key.sign(token.as_bytes())?;
    token.push('.');
    URL_SAFE_NO_PAD.encode_string(signature, &mut token);
    Ok(token)
}

fn append_json(token: &mut String, value: &impl Serialize) -> Result<(), Fault> {
    let mut json = Vec::with_capacity(USUAL_LENGTH);
    serde_json::to_writer(&mut json, value).map_err(Fault::internal)?;
    URL_SAFE_NO_PAD.encode_string(json, token);
    Ok(())
}

#[derive(Serialize)]
struct OurHeader<'a> {
    alg: Algorithm,
    kid: &'a str,
    typ: &'static str,
}

#[derive(Deserialize)]
pub struct Header {
    pub alg: String,
    pub kid: Option<String>,
    pub typ: Option<String>,
    /// Only a DPoP proof is believed on the word of its own key.
    pub jwk: Option<serde_json::Value>,
    crit: Option<serde::de::IgnoredAny>,
}

/// A token that has been taken apart but not yet believed.
pub struct Unverified<'a> {
    pub header: Header,
    pub signed: &'a str,
    pub signature: Vec<u8>,
    payload: &'a str,
}

impl<'a> Unverified<'a> {
    pub fn parse(token: &'a str) -> Option<Self> {
        let (signed, signature) = token.rsplit_once('.')?;
        let (header, payload) = signed.split_once('.')?;
        let header: Header = serde_json::from_slice(&from_base64url(header)?).ok()?;
        let signature = from_base64url(signature)?;
        header.crit.is_none().then_some(Self { header, signed, signature, payload })
    }

    /// The claims, if our `key` signed this as a token of that kind. The algorithm is the key's,
    /// whatever the header says.
    pub fn verify<T: DeserializeOwned>(&self, key: &KeyPair, kind: TokenType) -> Option<T> {
        let genuine = self.header.typ.as_deref() == Some(kind.into_str())
            && key.verifies(self.signed.as_bytes(), &self.signature);
        genuine.then(|| self.unverified_claims()).flatten()
    }

    pub fn unverified_claims<T: DeserializeOwned>(&self) -> Option<T> {
        serde_json::from_slice(&from_base64url(self.payload)?).ok()
    }
}
