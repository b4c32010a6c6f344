//! Adding a passkey.

use super::{
    Subject, done, refused,
    resume::{self, Action},
};
use crate::{
    domain::refusal::Refusal,
    flows::{
        account::passkeys,
        login::choices::{self, Choice},
    },
    http::{
        pages::{Page, page::settle, passkeys::options, signals},
        reply::Reply,
    },
};

pub async fn add_options(page: Page) -> Reply {
    options(&page, passkeys::start_adding(page.app(), &page.visit).await)
}

/// From the account page, or from an attempt that offered or demands a passkey.
pub async fn add(mut page: Page) -> Reply {
    let (challenge, answer) = (page.params.text("challenge"), page.params.text("credential"));
    let outcome = passkeys::finish_adding(
        page.app(),
        &page.visit,
        challenge,
        answer,
        page.params.get("name"),
        &page.words,
    )
    .await;
    if outcome.is_err() {
        page.signals = signals::of_refused(&page, answer).await?;
    }
    if page.attempt().is_none() {
        return match settle(outcome)? {
            Ok(cookie) => {
                Ok(page
                    .with_session(done(&page, Subject::Security, "passkey-added"), Some(&cookie)))
            }
            Err(refusal) => {
                refused(&page, refusal, &resume::back_to(&page, Action::AddPasskey)).await
            }
        };
    }
    let cookie = match settle(outcome)? {
        Ok(cookie) => Some(cookie),
        // An offer that was left open too long is dropped; a demand asks for a sign-in first.
        Err(Refusal::Unconfirmed(_) | Refusal::SignedOut) => None,
        Err(refusal) => return page.show_step(page.attempt(), Some(&refusal)).await,
    };
    page.visit.session = cookie.clone().or(page.visit.session);
    let onward =
        choices::choose(page.app(), &page.visit, page.attempt(), Choice::DropOffer, None).await;
    Ok(page.with_session(page.step(onward, false).await?, cookie.as_ref()))
}
