//! Adding a passkey.

use super::{Subject, done, needs_sign_in, refused, resume, resume::Action};
use crate::{
    domain::sign_in::attempt::Offer,
    flows::{account::passkeys, login::steps::choices::Choice},
    http::{
        pages::{
            Page,
            layout::{page::settle, signals},
            login::passkeys::options,
        },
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
    match settle(outcome)? {
        Ok(cookie) => {
            page.visit.session = Some(cookie.clone());
            Ok(page.with_session(page.answer_offer(Choice::DropOffer).await?, Some(&cookie)))
        }
        Err(refusal) if needs_sign_in(&refusal) => {
            page.answer_offer(Choice::Accept(Offer::Passkey)).await
        }
        Err(refusal) => page.show_step(page.attempt(), Some(&refusal)).await,
    }
}
