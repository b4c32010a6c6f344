//! Standard Webhooks' symmetric signatures.

use aws_lc_rs::hmac;
use base64::{Engine, engine::general_purpose::STANDARD};
use secrecy::SecretString;

use super::random;

const PREFIX: &str = "whsec_";

pub fn new_secret() -> SecretString {
    format!("{PREFIX}{}", STANDARD.encode(random::<32>())).into()
}

/// One entry of the header `webhook-signature`.
pub fn sign(secret: &str, id: &str, seconds: i64, body: &str) -> Option<String> {
    let key =
        hmac::Key::new(hmac::HMAC_SHA256, &STANDARD.decode(secret.strip_prefix(PREFIX)?).ok()?);
    Some(format!(
        "v1,{}",
        STANDARD.encode(hmac::sign(&key, format!("{id}.{seconds}.{body}").as_bytes()))
    ))
}
