//! New recovery codes, and the page that shows them.

use askama::Template;
use base64::{Engine, prelude::BASE64_STANDARD};

use super::{Subject, needs_sign_in, refused, resume, resume::Action, secret};
use crate::{
    domain::{account::Refusal, sign_in::attempt::Offer},
    flows::{account::authenticator, login::steps::choices::Choice},
    http::{
        pages::{
            Page,
            layout::{
                frame::{Frame, with_attempt},
                page::settle,
            },
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "account/recovery_codes.html")]
struct RecoveryCodes<'a> {
    frame: Frame<'a>,
    codes: Vec<String>,
    done: String,
}

impl RecoveryCodes<'_> {
    /// The file is in the page itself, so that it can be saved for as long as the page is open.
    fn download(&self) -> String {
        let heading = self.frame.say("codes-file").with("service", self.frame.service());
        let text = format!("{heading}\n\n{}\n", self.codes.join("\n"));
        format!("data:text/plain;charset=utf-8;base64,{}", BASE64_STANDARD.encode(text))
    }
}

pub async fn replace(page: Page) -> Reply {
    match settle(
        authenticator::replace_recovery_codes(page.app(), &page.visit, page.attempt()).await,
    )? {
        Ok(codes) => hand_over(&page, codes).await,
        Err(refusal) if page.attempt().is_some() && needs_sign_in(&refusal) => {
            page.answer_offer(Choice::Accept(Offer::RecoveryCodes)).await
        }
        Err(refusal) => {
            refused(&page, refusal, &resume::back_to(&page, Action::ReplaceRecoveryCodes)).await
        }
    }
}

pub async fn hand_over(page: &Page, codes: Vec<String>) -> Reply {
    secret::hand_over(page, &with_attempt("/account/recovery-codes", page.attempt()), codes).await
}

pub async fn show(page: Page) -> Reply {
    let onward = page.frame().link_or(Subject::Security.path());
    let render = async |codes: Vec<String>, done| match authenticator::are_in_force(
        page.app(),
        &page.visit,
        &codes,
    )
    .await?
    {
        true => page.render(&RecoveryCodes { frame: page.frame(), codes, done }, None),
        false => page.refuse(&Refusal::CodesReplaced, (page.say("continue"), &onward)),
    };
    secret::show(&page, &onward, render).await
}
