//! The passkey ceremonies. The script fetches options, then posts the answer as a plain form.

use poem::http::StatusCode;
use serde_json::json;

use super::reset;
use crate::{
    domain::account::Refusal,
    flows::{
        Outcome,
        login::methods::{Ceremony, passkey},
    },
    http::{
        pages::{
            Page,
            layout::{frame::status_of, page::settle, signals},
        },
        reply::{Reply, json},
    },
};

pub async fn sign_in_options(page: Page) -> Reply {
    options(
        &page,
        passkey::start(page.app(), &page.visit, page.attempt(), page.params.get("approver")).await,
    )
}

pub async fn sign_in(mut page: Page) -> Reply {
    if let Some(refused) = reset::refuse_if_lapsed(&page).await? {
        return refused;
    }

    let (challenge, answer) = (page.params.text("challenge"), page.params.text("credential"));
    match passkey::finish(page.app(), &page.visit, page.attempt(), challenge, answer).await {
        Ok(progress) if page.params.get("approver").is_none() => {
            page.noting_way("passkey", page.proceed(progress).await)
        }
        outcome => {
            if outcome.is_err() {
                page.signals = signals::of_refused(&page, answer).await?;
            }
            page.step(outcome, false).await
        }
    }
}

pub(in crate::http::pages) fn options(page: &Page, outcome: Outcome<Ceremony>) -> Reply {
    Ok(match settle(outcome)? {
        Ok(Ceremony { challenge, options }) => {
            json(StatusCode::OK, &json!({ "challenge": challenge.expose(), "options": options }))
        }
        Err(refusal) => {
            // The script then posts the form with no answer, which leads to the sign-in.
            let sign_in_first = matches!(refusal, Refusal::Unconfirmed(_) | Refusal::SignedOut);
            json(
                status_of(&refusal),
                &json!({ "error": page.words.refusal(&refusal).to_string(), "signInFirst": sign_in_first }),
            )
        }
    })
}
