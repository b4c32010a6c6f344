//! The code in a sign-up mail. It stands for the mail's link, in the browser that asked.
//!
//! People read codes out to callers, so this one can only ever make a new account.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Proof, registration, registration::Mailed};
use crate::{
    crypto::{equal, random, random_id},
    domain::{
        account::{Email, Password, Refusal, tidy_code},
        base::{Failure, Fault},
        mail::{Mailing, link},
    },
    flows::{
        App, Outcome, Visit,
        checks::{challenges, challenges::Challenge, limits, limits::PerIp},
        delivery::links,
        login::Progress,
    },
    store::Tx,
};

/// Every request leaves one, so that guesses are answered alike whether or not a code was mailed.
#[derive(Serialize, Deserialize)]
struct Awaited {
    /// Guesses are counted under it.
    id: String,
    code_and_link: Option<(String, String)>,
}

impl Challenge for Awaited {
    const KIND: &'static str = "sign-up code";
    const LIFETIME: Duration = link::CODE_LIFETIME;
}

/// The latest right answer in one attempt of the browser, or outside any.
#[derive(Serialize, Deserialize)]
struct Answered {
    link: String,
}

impl Challenge for Answered {
    const KIND: &'static str = "sign-up code answered";
    const LIFETIME: Duration = link::CODE_LIFETIME;
}

/// A new mail voids this browser's earlier code for the address.
pub(in crate::flows::login) async fn mail(
    app: &App,
    tx: &Tx,
    visit: &Visit,
    email: &Email,
    attempt: Option<String>,
) -> Result<Mailing, Fault> {
    let (browser, now) = (holder(visit), visit.caller.now);
    let code = format!("{:08}", u128::from_le_bytes(random()) % 100_000_000);
    let earlier: Option<Awaited> = challenges::read(app, tx, &browser, email.as_str(), now).await?;
    let (mailed, mailing) =
        registration::mail_owner(app, tx, &visit.caller, email, attempt, Some(&code)).await?;
    let code_and_link = match mailed {
        Mailed::Nothing if earlier.is_some() => return Ok(mailing),
        Mailed::Nothing | Mailed::WithoutCode => None,
        Mailed::WithCode(link) => Some((code, link.expose().to_owned())),
    };
    let awaited = Awaited { id: random_id(), code_and_link };
    challenges::put(app, tx, &browser, email.as_str(), &awaited, now).await?;
    Ok(mailing)
}

pub async fn submit(
    app: &App,
    visit: &Visit,
    attempt: Option<&str>,
    email: &Email,
    typed: &str,
) -> Outcome<()> {
    let (browser, now) = (holder(visit), visit.caller.now);
    let tx = app.store.begin().await?;
    limits::count_ip(app, &tx, PerIp::SignIn, &visit.caller).await?;
    let awaited: Option<Awaited> =
        challenges::read(app, &tx, &browser, email.as_str(), now).await?;
    let verdict = match awaited {
        Some(awaited)
            if limits::may_guess_mailed_code(app, &tx, &awaited.id, email, now).await? =>
        {
            let right = awaited.code_and_link.filter(|(code, _)| equal(code, tidy_code(typed)));
            right.map(|(_, link)| Answered { link }).ok_or(Refusal::WrongMailedCode)
        }
        _ => Err(Refusal::MailedCodeGone),
    };
    if let Ok(answered) = &verdict {
        challenges::put(app, &tx, &browser, attempt.unwrap_or_default(), answered, now).await?;
    }
    tx.commit().await?;
    Ok(verdict.map(drop)?)
}

/// The address that this browser has shown to be its user's, and that has no account yet.
pub async fn proved_address(app: &App, visit: &Visit, attempt: Option<&str>) -> Outcome<Email> {
    Ok(answered(app, visit, attempt).await?.1)
}

/// `shown` is the address on the form, which another tab's code may have overtaken.
pub async fn complete(
    app: &App,
    visit: &Visit,
    attempt: Option<&str>,
    shown: &str,
    name: &str,
    password: &Password,
) -> Outcome<Progress> {
    let (token, email) = answered(app, visit, attempt).await?;
    if !shown.is_empty() && Email::parse(shown).ok() != Some(email) {
        return Err(Refusal::Stale.into());
    }
    super::complete(app, visit, Proof::Code(&token), name, password).await.map_err(as_stale)
}

async fn answered(app: &App, visit: &Visit, attempt: Option<&str>) -> Outcome<(String, Email)> {
    let answered = challenges::read(
        app,
        &app.store,
        &holder(visit),
        attempt.unwrap_or_default(),
        visit.caller.now,
    )
    .await?;
    let Answered { link: token } = answered.ok_or(Refusal::Stale)?;
    let link =
        links::find(&app.store, visit, link::LinkKind::Verify, &token).await.map_err(as_stale)?;
    match app.store.user_by_email(&link.email).await? {
        None => Ok((token, link.email)),
        Some(_) => Err(Refusal::Stale.into()),
    }
}

/// Whoever typed a code has followed no link.
fn as_stale(failure: Failure<Refusal>) -> Failure<Refusal> {
    match failure {
        Failure::Refused(Refusal::LinkExpired) => Refusal::Stale.into(),
        other => other,
    }
}

fn holder(visit: &Visit) -> String {
    hex::encode(visit.browser.digest().0)
}
