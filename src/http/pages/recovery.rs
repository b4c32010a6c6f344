//! `/recover`: asking for a wait after a loss, and cancelling one.

use askama::Template;

use super::{Page, check_mail::Reason, conclusion::Conclusion, frame::Frame, page::settle};
use crate::{
    domain::{
        attempt::Goal,
        link::Kind,
        recovery::{Loss, RecoveryRequest},
        refusal::Refusal,
        section::Section,
    },
    flows::{
        Outcome,
        login::{self, confirm},
        recovery::{
            cancel,
            request::{self, Asked, Readiness},
        },
    },
    http::reply::Reply,
};

#[derive(Template)]
#[template(path = "recovery/ask.html")]
struct AskPage<'a> {
    frame: Frame<'a>,
    loss: Loss,
    readiness: Readiness,
    email: &'a str,
    back: String,
}

#[derive(Template)]
#[template(path = "recovery/waiting.html")]
struct WaitingPage<'a> {
    frame: Frame<'a>,
    request: &'a RecoveryRequest,
    can_cancel: bool,
}

#[derive(Template)]
#[template(path = "recovery/cancel.html")]
struct CancelPage<'a> {
    frame: Frame<'a>,
    request: RecoveryRequest,
    token: &'a str,
}

pub fn path(loss: Loss) -> String {
    format!("/recover/{}", loss.as_str())
}

pub async fn show(page: Page, loss: Loss) -> Reply {
    form(&page, loss, None).await
}

pub async fn ask(page: Page, loss: Loss) -> Reply {
    let (app, email) = (page.app(), page.params.text("email"));
    match settle(request::ask(app, &page.visit, page.attempt(), loss, email).await)? {
        Ok(Asked::Waiting) => Ok(page.go_to_step(&path(loss), page.attempt())),
        Ok(Asked::CheckMail(email)) => page.check_mail(&email, Reason::Recovery(loss)),
        Err(Refusal::Unconfirmed(need)) => {
            match settle(confirm::begin(app, &page.visit, need, Section::Recovery(loss)).await)? {
                Ok(progress) => page.proceed(progress).await,
                Err(refusal) => form(&page, loss, Some(&refusal)).await,
            }
        }
        Err(refusal) => form(&page, loss, Some(&refusal)).await,
    }
}

async fn form(page: &Page, loss: Loss, refusal: Option<&Refusal>) -> Reply {
    let frame = page.frame().refusing(refusal);
    let readiness = request::readiness(page.app(), &page.visit, page.attempt(), loss).await?;
    if let Readiness::Waiting { request, can_cancel } = &readiness {
        return page.waiting(request, *can_cancel, refusal);
    }
    // An attempt that was begun for this page would only lead back to it.
    let back = match login::look(page.app(), &page.visit, page.attempt()).await?.0.goal {
        Goal::Confirm { section: Section::Recovery(_), .. } => "/login".to_owned(),
        _ => frame.link("/login"),
    };
    let email = page.params.get("email").filter(|_| refusal.is_some()).unwrap_or_default();
    page.render(&AskPage { frame, loss, readiness, email, back }, refusal)
}

pub async fn confirm(page: Page) -> Reply {
    match settle(request::confirm(page.app(), &page.visit, page.params.text("token")).await)? {
        Ok(request) => page.conclude(Conclusion::Waiting(request)),
        Err(refusal) => page.refuse_link(Kind::Recover, &refusal),
    }
}

pub async fn show_cancel_link(page: Page) -> Reply {
    let token = page.params.text("token");
    match settle(cancel::inspect(page.app(), &page.visit, token).await)? {
        Ok(request) => page.render(&CancelPage { frame: page.frame(), request, token }, None),
        Err(refusal) => page.refuse_link(Kind::CancelRecovery, &refusal),
    }
}

pub async fn cancel_by_link(page: Page) -> Reply {
    let outcome = cancel::by_link(page.app(), &page.visit, page.params.text("token")).await;
    cancelled(&page, outcome, true)
}

/// From the account page, or from the notice at a sign-in.
pub async fn cancel_in_session(page: Page) -> Reply {
    let outcome = cancel::in_session(page.app(), &page.visit, page.params.text("id")).await;
    cancelled(&page, outcome, false)
}

fn cancelled(page: &Page, outcome: Outcome<RecoveryRequest>, by_link: bool) -> Reply {
    match settle(outcome)? {
        Ok(request) => {
            page.conclude(Conclusion::RequestCancelled { loss: request.loss(), by_link })
        }
        Err(refusal) if by_link => page.refuse_link(Kind::CancelRecovery, &refusal),
        Err(refusal) => page.refuse(&refusal, (page.say("continue"), &page.frame().link("/login"))),
    }
}

impl Page {
    pub fn waiting(
        &self,
        request: &RecoveryRequest,
        can_cancel: bool,
        refusal: Option<&Refusal>,
    ) -> Reply {
        let frame = self.frame().refusing(refusal);
        self.render(&WaitingPage { frame, request, can_cancel }, refusal)
    }
}
