//! `/recover`: asking for a wait after a loss, and cancelling one.

use askama::Template;

use super::{
    Page,
    layout::{
        check_mail::Reason,
        conclusion::Conclusion,
        frame::{Frame, with_attempt},
        page::settle,
    },
};
use crate::{
    domain::{
        account::{
            Refusal, Sensitivity,
            recovery::{Loss, RecoveryRequest},
        },
        base::{Failure, Fault, Params, UserId, with_query},
        mail::link::LinkKind,
        sign_in::attempt::Goal,
    },
    flows::{
        Outcome, login, receipts,
        recovery::{
            cancel, request,
            request::{Asked, Readiness},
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
    /// The account has no password, so this loss alone may lead nowhere.
    offers_device: bool,
    back: String,
}

#[derive(Template)]
#[template(path = "recovery/waiting.html")]
struct WaitingPage<'a> {
    frame: Frame<'a>,
    request: &'a RecoveryRequest,
    can_cancel: bool,
    back: String,
}

#[derive(Template)]
#[template(path = "recovery/cancel.html")]
struct CancelPage<'a> {
    frame: Frame<'a>,
    request: RecoveryRequest,
    token: &'a str,
}

pub fn path(loss: Loss) -> String {
    format!("/recover/{}", loss.into_str())
}

pub async fn show(page: Page, loss: Loss) -> Reply {
    form(&page, loss, None).await
}

pub async fn ask(mut page: Page, loss: Loss) -> Reply {
    let (app, email) = (page.app(), page.params.text("email"));
    match settle(request::ask(app, &page.visit, page.attempt(), loss, email).await)? {
        Ok(Asked::Waiting) => Ok(page.go_to_step(&path(loss), page.attempt())),
        Ok(Asked::CheckMail(mailing)) => page.check_mail(mailing, Reason::Recovery(loss)),
        Err(Refusal::Unconfirmed(need)) => {
            let back = with_attempt(&path(loss), attempt_of_app(&page).await?.as_deref());
            // The button that only says "Sign in" has asked for nothing yet.
            page.typed.take_if(|typed| typed.get("asks").is_none());
            page.prove_first(Some(need), &back, &way_out(&page).await?).await
        }
        Err(refusal) => form(&page, loss, Some(&refusal)).await,
    }
}

/// The sign-in that the user came from. One that was begun for these pages would only lead back
/// to them, so it is passed over.
async fn attempt_of_app(page: &Page) -> Result<Option<String>, Fault> {
    Ok(match login::look(page.app(), &page.visit, page.attempt()).await?.0.goal {
        Goal::Confirm { sensitivity: Some(Sensitivity::Recovery(_)), back, .. } => {
            let query = back.split_once('?').map_or("", |(_, query)| query);
            Params::parse(query.as_bytes()).get("attempt").map(str::to_owned)
        }
        _ => page.attempt().map(str::to_owned),
    })
}

async fn way_out(page: &Page) -> Result<String, Fault> {
    Ok(with_attempt("/login", attempt_of_app(page).await?.as_deref()))
}

async fn form(page: &Page, loss: Loss, refusal: Option<&Refusal>) -> Reply {
    let mut frame = page.frame().refusing(refusal);
    // Half a sign-in leads here by its attempt, and not by the address that carries the form.
    if refusal.is_none()
        && login::look(page.app(), &page.visit, page.attempt()).await?.0.holds_form()
    {
        frame.notice = Some(page.say("press-again").into());
    }
    let readiness = request::readiness(page.app(), &page.visit, page.attempt(), loss).await?;
    frame.notice.take_if(|_| !matches!(readiness, Readiness::Ready));
    if let Readiness::Waiting { request, can_cancel } = &readiness {
        return page.waiting(request, *can_cancel, refusal).await;
    }
    if let (Readiness::NothingToWaitFor, Loss::Device) = (&readiness, loss) {
        return Ok(page.go_to_step(&path(Loss::Authenticator), page.attempt()));
    }
    let offers_device = matches!(
        (loss, &readiness),
        (Loss::Passkeys | Loss::Authenticator, Readiness::Unconfirmed)
    ) && request::may_have_lost_device(page.app(), &page.visit, page.attempt())
        .await?;
    page.render(
        &AskPage { frame, loss, readiness, offers_device, back: way_out(page).await? },
        refusal,
    )
}

pub async fn confirm(page: Page) -> Reply {
    match settle(request::confirm(page.app(), &page.visit, page.params.text("token")).await)? {
        Ok(request) => {
            let sealed = receipts::seal(page.app(), &page.visit, &(request.user_id, request.id))?;
            let address = with_attempt("/recover/waiting", page.attempt());
            Ok(page.go_to(&with_query(&address, &[("page", &sealed)])))
        }
        Err(refusal) => page.refuse_link(LinkKind::Recover, &refusal),
    }
}

/// As the request stands now, which may be cancelled or postponed.
pub async fn show_waiting(page: Page) -> Reply {
    let named = receipts::open(page.app(), &page.visit, page.params.text("page"));
    let Some((user, id)): Option<(UserId, String)> = named else { return page.expired() };
    match request::find(page.app(), &user, &id).await? {
        Some(request) => page.waiting(&request, false, None).await,
        None => {
            page.refuse(&Refusal::NoLongerWaiting, (page.say("continue"), &way_out(&page).await?))
        }
    }
}

pub async fn show_cancel_link(page: Page) -> Reply {
    let token = page.params.text("token");
    match settle(cancel::inspect(page.app(), &page.visit, token).await)? {
        Ok(request) => page.render(&CancelPage { frame: page.frame(), request, token }, None),
        Err(refusal) => page.refuse_link(LinkKind::CancelRecovery, &refusal),
    }
}

pub async fn cancel_by_link(page: Page) -> Reply {
    let outcome = cancel::by_link(page.app(), &page.visit, page.params.text("token")).await;
    cancelled(&page, outcome, true)
}

/// From the account page, or from the notice at a sign-in.
pub async fn cancel_in_session(page: Page) -> Reply {
    match cancel::in_session(page.app(), &page.visit, page.params.text("id")).await {
        Err(Failure::Refused(Refusal::SignedOut)) => {
            page.prove_first(None, "/account", "/account").await
        }
        outcome => cancelled(&page, outcome, false),
    }
}

fn cancelled(page: &Page, outcome: Outcome<RecoveryRequest>, by_link: bool) -> Reply {
    match settle(outcome)? {
        Ok(request) => {
            page.conclude(Conclusion::RequestCancelled { loss: request.loss(), by_link })
        }
        Err(refusal) if by_link => page.refuse_link(LinkKind::CancelRecovery, &refusal),
        Err(refusal) => page.refuse(&refusal, (page.say("continue"), &page.frame().link("/login"))),
    }
}

impl Page {
    pub async fn waiting(
        &self,
        request: &RecoveryRequest,
        can_cancel: bool,
        refusal: Option<&Refusal>,
    ) -> Reply {
        let frame = self.frame().refusing(refusal);
        self.render(
            &WaitingPage { frame, request, can_cancel, back: way_out(self).await? },
            refusal,
        )
    }
}
