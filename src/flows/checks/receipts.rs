//! What the page after a form needs to know. A form answers with a redirect, so that Back and
//! reload repeat nothing, and its result has to cross that redirect without being readable.

use std::time::Duration;

use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::{challenges, challenges::Challenge};
use crate::{
    crypto::{base64url, bearer::ChallengeToken, from_base64url, vault::Sealed},
    domain::base::{Fault, Timestamp, hours, minutes},
    flows::{App, Visit, activity::sessions},
};

pub const LIFETIME: Duration = hours(1);

/// For what is no secret. Nothing is stored, and only this browser can have it opened.
pub fn seal(app: &App, visit: &Visit, receipt: &impl Serialize) -> Result<String, Fault> {
    let plain =
        serde_json::to_vec(&(visit.caller.now + LIFETIME, receipt)).map_err(Fault::internal)?;
    Ok(base64url(app.vault.seal(Sealed::Receipt, &browser_of(visit), &plain)))
}

pub fn open<T: DeserializeOwned>(app: &App, visit: &Visit, sealed: &str) -> Option<T> {
    let plain = app.vault.open(Sealed::Receipt, &browser_of(visit), &from_base64url(sealed)?)?;
    let (until, receipt): (Timestamp, T) = serde_json::from_slice(&plain).ok()?;
    (visit.caller.now < until).then_some(receipt)
}

#[derive(Serialize, Deserialize)]
struct Kept<T>(T);

impl<T: Serialize + DeserializeOwned> Challenge for Kept<T> {
    const KIND: &'static str = "receipt";
    const LIFETIME: Duration = minutes(5);
}

#[derive(Clone, Copy)]
pub enum Reader {
    /// This browser, one time.
    Once,
    /// This browser, for as long as its session cookie is the same and still works.
    Session,
}

/// For a secret. It stays with us, sealed, and the token is of use to its reader alone.
pub async fn keep<T: Serialize + DeserializeOwned>(
    app: &App,
    visit: &Visit,
    reader: Reader,
    secret: T,
) -> Result<ChallengeToken, Fault> {
    let tx = app.store.begin().await?;
    let token =
        challenges::issue(app, &tx, &holder(visit, reader), &Kept(secret), visit.caller.now)
            .await?;
    tx.commit().await?;
    Ok(token)
}

pub async fn fetch<T: Serialize + DeserializeOwned>(
    app: &App,
    visit: &Visit,
    reader: Reader,
    token: &str,
) -> Result<Option<T>, Fault> {
    let (holder, now) = (holder(visit, reader), visit.caller.now);
    let kept = match (challenges::read(app, &app.store, &holder, token, now).await?, reader) {
        (None, _) => None,
        (kept, Reader::Session) => sessions::current(app, visit).await?.and(kept),
        (Some(_), Reader::Once) => {
            let tx = app.store.begin().await?;
            let kept = challenges::take(app, &tx, &holder, token, now).await?;
            tx.commit().await?;
            kept
        }
    };
    Ok(kept.map(|Kept(secret)| secret))
}

/// Ends what a `Reader::Session` could have read again.
pub async fn discard<T: Serialize + DeserializeOwned>(
    app: &App,
    visit: &Visit,
    token: &str,
) -> Result<(), Fault> {
    let (tx, holder) = (app.store.begin().await?, holder(visit, Reader::Session));
    challenges::take::<Kept<T>>(app, &tx, &holder, token, visit.caller.now).await?;
    tx.commit().await
}

fn holder(visit: &Visit, reader: Reader) -> String {
    match (reader, &visit.session) {
        (Reader::Session, Some(cookie)) => browser_of(visit) + &hex::encode(cookie.digest().0),
        (Reader::Session, None) => browser_of(visit) + " signed out",
        (Reader::Once, _) => browser_of(visit),
    }
}

fn browser_of(visit: &Visit) -> String {
    hex::encode(visit.browser.digest().0)
}
