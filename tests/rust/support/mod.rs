//! What the tests stand on.

mod app;
mod approvals;
mod authenticator;
mod backups;
mod browser;
mod cluster;
mod database;
mod dns;
mod fapi_client;
mod firms;
mod games;
mod google;
mod http;
mod losses;
mod process;
mod providers;
mod signer;
mod smtp;
mod stub;
mod switch;
mod tls;
mod usual_steps;
mod world;

use std::time::Duration;

pub use app::*;
pub use approvals::*;
pub use authenticator::*;
pub use backups::*;
pub use browser::*;
pub use cluster::*;
pub use database::*;
pub use dns::*;
pub use fapi_client::*;
pub use firms::*;
pub use futures_util::future::join_all;
pub use games::*;
pub use google::*;
pub use http::*;
pub use losses::*;
pub use process::*;
pub use providers::*;
pub use serde_json::{Value, json};
pub use signer::*;
pub use smtp::*;
pub use stub::*;
pub use switch::*;
use tls::self_signed;
pub use usual_steps::{Staff, TERMS, TERMS_ACCEPTED};
pub use world::*;

pub const ADA: &str = "ada@example.com";
pub const BOB: &str = "bob@example.com";
pub const PASSWORD: &str = "correct horse battery";
pub const NEW_PASSWORD: &str = "a different long phrase";

pub const MINUTE: u64 = 60;
pub const HOUR: u64 = 60 * MINUTE;
pub const DAY: u64 = 24 * HOUR;

/// Waits for something that happens in the background. The limit only ends a test that has failed.
pub async fn eventually<T>(what: &str, mut check: impl AsyncFnMut() -> Option<T>) -> T {
    for _ in 0..3000 {
        if let Some(found) = check().await {
            return found;
        }
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
    panic!("never happened: {what}");
}

pub fn base64url(bytes: impl AsRef<[u8]>) -> String {
    base64::Engine::encode(&base64::prelude::BASE64_URL_SAFE_NO_PAD, bytes)
}

pub fn from_base64url(text: &str) -> Vec<u8> {
    base64::Engine::decode(&base64::prelude::BASE64_URL_SAFE_NO_PAD, text).unwrap()
}

pub fn sha256(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    aws_lc_rs::digest::digest(&aws_lc_rs::digest::SHA256, bytes.as_ref()).as_ref().to_vec()
}

pub fn random_name() -> String {
    let mut bytes = [0; 8];
    aws_lc_rs::rand::fill(&mut bytes).unwrap();
    hex::encode(bytes)
}

/// `base` with `changes` laid over it. An empty value removes the field.
pub fn overlay<'a>(
    base: &[(&'a str, &'a str)],
    changes: &[(&'a str, &'a str)],
) -> Vec<(&'a str, &'a str)> {
    let kept = base.iter().filter(|(name, _)| !changes.iter().any(|(changed, _)| changed == name));
    kept.chain(changes.iter().filter(|(_, value)| !value.is_empty())).copied().collect()
}

pub fn encode(fields: &[(&str, &str)]) -> String {
    url::form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish()
}

pub fn query_of(address: &str, name: &str) -> Option<String> {
    let url = url::Url::parse(address).unwrap();
    url.query_pairs().find(|(key, _)| key == name).map(|(_, value)| value.into_owned())
}
