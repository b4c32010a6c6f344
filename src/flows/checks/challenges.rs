//! State that waits for one answer: a passkey ceremony, a trip to a provider, a pushed request.

use std::time::Duration;

use serde::{Serialize, de::DeserializeOwned};

use crate::{
    crypto::{bearer::ChallengeToken, sha256, vault::Sealed},
    domain::base::{Digest, Fault, Timestamp},
    flows::App,
    store::{Db, Tx},
};

pub trait Challenge: Serialize + DeserializeOwned {
    const KIND: &'static str;
    const LIFETIME: Duration;
}

/// A challenge is filed under its token, kind and holder together, so that nobody else finds it.
fn key<C: Challenge>(token: &str, holder: &str) -> Digest {
    sha256(serde_json::json!([token, C::KIND, holder]).to_string())
}

pub async fn issue<C: Challenge>(
    app: &App,
    tx: &Tx,
    holder: &str,
    challenge: &C,
    now: Timestamp,
) -> Result<ChallengeToken, Fault> {
    let token = ChallengeToken::generate();
    put(app, tx, holder, token.expose(), challenge, now).await?;
    Ok(token)
}

/// Under a token of the caller's choice, in place of any that was there.
pub async fn put<C: Challenge>(
    app: &App,
    tx: &Tx,
    holder: &str,
    token: &str,
    challenge: &C,
    now: Timestamp,
) -> Result<(), Fault> {
    let key = key::<C>(token, holder);
    let plain = serde_json::to_vec(challenge).map_err(Fault::internal)?;
    let sealed = app.vault.seal(Sealed::Challenge, &hex::encode(key.0), &plain);
    tx.insert_challenge(key, sealed, now + C::LIFETIME).await
}

pub async fn read<C: Challenge>(
    app: &App,
    db: &Db,
    holder: &str,
    token: &str,
    now: Timestamp,
) -> Result<Option<C>, Fault> {
    let key = key::<C>(token, holder);
    let open = |sealed: Vec<u8>| app.vault.open(Sealed::Challenge, &hex::encode(key.0), &sealed);
    let plain = db.challenge(key, now).await?.and_then(open);
    Ok(plain.and_then(|plain| serde_json::from_slice(&plain).ok()))
}

/// Some for one caller only.
pub async fn take<C: Challenge>(
    app: &App,
    tx: &Tx,
    holder: &str,
    token: &str,
    now: Timestamp,
) -> Result<Option<C>, Fault> {
    let challenge = read(app, tx, holder, token, now).await?;
    let won = challenge.is_some() && tx.spend_challenge(key::<C>(token, holder)).await?;
    Ok(challenge.filter(|_| won))
}
