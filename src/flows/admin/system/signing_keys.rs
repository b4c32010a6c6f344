//! The life of signing keys: published, then signing, then kept for what they signed, then gone.

use std::time::Duration;

use strum::IntoStaticStr;

use crate::{
    domain::{
        admin::Action,
        base::{Fault, Timestamp, days, hours},
        client::signing_key::{SigningKey, retires_at, signer},
        history::{Caller, EventKind},
    },
    flows::{
        App,
        activity::history,
        admin::{AdminOutcome, permit::Permit},
        app::keyring,
    },
    store::Tx,
};

/// How long a key is published before it signs: longer than clients cache the key set.
const NOTICE: Duration = hours(1);

#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum State {
    Published,
    Signing,
    Retired,
}

pub struct KeyStatus {
    pub key: SigningKey,
    pub state: State,
    pub removed_at: Option<Timestamp>,
}

/// An ID token comes back as a logout hint for as long as its session or offline grant lasts.
fn retention(app: &App) -> Duration {
    let lifetimes = &app.settings.lifetimes;
    lifetimes.session_max.max(lifetimes.offline).max(lifetimes.access_token) + days(1)
}

pub async fn list(app: &App, now: Timestamp) -> Result<Vec<KeyStatus>, Fault> {
    let keys = app.store.signing_keys().await?;
    let status = |key: &SigningKey| KeyStatus {
        key: key.clone(),
        state: match signer(&keys, key.algorithm, now) {
            Some(current) if current.id == key.id => State::Signing,
            _ if now < key.signs_from => State::Published,
            _ => State::Retired,
        },
        removed_at: retires_at(&keys, key, retention(app)),
    };
    Ok(keys.iter().map(status).collect())
}

/// Publishes the next keys. False if some are waiting for their turn already.
pub async fn rotate(app: &App, caller: &Caller) -> AdminOutcome<bool> {
    let keys = next_keys(app, caller.now).await?;
    let (tx, permit) = Permit::begin(app, caller, Action::RotateSigningKeys).await?;
    let is_mended = mend_dates(&tx, caller.now).await?;
    let is_published = publish(&tx, &keys, caller.now).await?;
    if is_published || is_mended {
        permit.finish(tx, |event| event).await?;
    }
    Ok(is_published)
}

async fn rotate_on_schedule(app: &App, now: Timestamp) -> Result<(), Fault> {
    let (keys, tx) = (next_keys(app, now).await?, app.store.begin().await?);
    if !publish(&tx, &keys, now).await? {
        return Ok(());
    }
    history::record(app, &tx, Caller::system(now).event(EventKind::KeysRotated)).await?;
    tx.commit().await
}

async fn next_keys(app: &App, now: Timestamp) -> Result<Vec<SigningKey>, Fault> {
    keyring::generate(&app.settings.storage.secret, now, now + NOTICE).await
}

/// Keys that a wrong clock dated far ahead would wait, and hold up every rotation, until then. One
/// that signs for want of another is dated now, and the rest go. True if there were any.
async fn mend_dates(tx: &Tx, now: Timestamp) -> Result<bool, Fault> {
    tx.lock_deployment().await?;
    let keys = tx.signing_keys().await?;
    let misdated = Vec::from_iter(keys.iter().filter(|key| key.signs_from > now + 2 * NOTICE));
    for key in &misdated {
        tx.delete_signing_key(&key.id).await?;
        if signer(&keys, key.algorithm, now).is_some_and(|signing| signing.id == key.id) {
            tx.insert_signing_key(&SigningKey { signs_from: now, ..(*key).clone() }).await?;
        }
    }
    Ok(!misdated.is_empty())
}

/// False if some are waiting already.
async fn publish(tx: &Tx, keys: &[SigningKey], now: Timestamp) -> Result<bool, Fault> {
    tx.lock_deployment().await?;
    if tx.signing_keys().await?.iter().any(|key| now < key.signs_from) {
        return Ok(false);
    }
    for key in keys {
        tx.insert_signing_key(key).await?;
    }
    Ok(true)
}

/// For a leak: every key goes at once, with all that it signed. Sessions and refresh tokens are
/// not signed, so users stay signed in.
pub async fn revoke_all(app: &App, caller: &Caller) -> AdminOutcome<()> {
    let keys = keyring::generate(&app.settings.storage.secret, caller.now, caller.now).await?;
    let (tx, permit) = Permit::begin(app, caller, Action::RevokeSigningKeys).await?;
    tx.lock_deployment().await?;
    for old in tx.signing_keys().await? {
        tx.delete_signing_key(&old.id).await?;
    }
    for key in &keys {
        tx.insert_signing_key(key).await?;
    }
    Ok(permit.finish(tx, |event| event).await?)
}

pub(in crate::flows) async fn keep_to_schedule(app: &App, now: Timestamp) -> Result<(), Fault> {
    let statuses = list(app, now).await?;
    for status in statuses.iter().filter(|status| status.removed_at.is_some_and(|at| at <= now)) {
        let tx = app.store.begin().await?;
        tx.delete_signing_key(&status.key.id).await?;
        tx.commit().await?;
    }
    let newest = statuses.iter().map(|status| status.key.signs_from).max();
    match app.settings.key_rotation.zip(newest) {
        Some((interval, newest)) if now.since(newest) >= interval => {
            rotate_on_schedule(app, now).await
        }
        _ => Ok(()),
    }
}
