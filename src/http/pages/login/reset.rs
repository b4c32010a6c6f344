//! `/forgot-password` and `/reset-password`.

use askama::Template;

use crate::{
    domain::{
        account::{Email, Refusal},
        base::Fault,
        mail::link::LinkKind,
    },
    flows::{
        delivery::links,
        login::methods::{
            reset,
            way_back::{self, WayBack},
        },
    },
    http::{
        pages::{
            Page,
            layout::{
                check_mail::Reason,
                frame::{Frame, leading_away},
                page::settle,
            },
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "forgot_password.html")]
struct Forgot<'a> {
    frame: Frame<'a>,
    email: &'a str,
}

#[derive(Template)]
#[template(path = "reset_password.html")]
struct Reset<'a> {
    frame: Frame<'a>,
    token: &'a str,
    email: &'a Email,
}

pub async fn show(page: Page) -> Reply {
    form(&page, None)
}

pub async fn submit(page: Page) -> Reply {
    match settle(
        way_back::request(
            page.app(),
            &page.visit,
            page.attempt(),
            page.params.text("email"),
            WayBack::Reset,
        )
        .await,
    )? {
        Ok(mailing) => page.check_mail(mailing, Reason::Reset),
        Err(Refusal::WorkNeeded(challenge, wait)) => page.ask_for_work(&challenge, wait),
        Err(refusal) => form(&page, Some(&refusal)),
    }
}

fn form(page: &Page, refusal: Option<&Refusal>) -> Reply {
    page.render(
        &Forgot { frame: page.frame().refusing(refusal), email: page.params.text("email") },
        refusal,
    )
}

pub async fn show_link(page: Page) -> Reply {
    link_form(&page, None).await
}

pub async fn submit_link(page: Page) -> Reply {
    let (password, again) = (page.password("password"), page.password("password_confirmation"));
    match settle(
        reset::complete(page.app(), &page.visit, page.params.text("token"), &password, &again)
            .await,
    )? {
        Ok(progress) => page.proceed(progress).await,
        Err(refusal @ Refusal::LinkExpired) => page.refuse_link(LinkKind::Reset, &refusal),
        Err(refusal) => link_form(&page, Some(&refusal)).await,
    }
}

async fn link_form(page: &Page, refusal: Option<&Refusal>) -> Reply {
    let token = page.params.text("token");
    match settle(links::inspect(page.app(), &page.visit, LinkKind::Reset, token).await)? {
        Ok((link, _)) => {
            let frame = page.frame_in(link.purpose.attempt()).refusing(refusal);
            leading_away(page.render(&Reset { frame, token, email: &link.email }, refusal))
        }
        Err(refusal) => page.refuse_link(LinkKind::Reset, &refusal),
    }
}

/// For a page that promised to save a new password. Its proof would now only sign the user in.
pub async fn refuse_if_lapsed(page: &Page) -> Result<Option<Reply>, Fault> {
    let has_lapsed = page.params.get("resetting").is_some()
        && !reset::is_waiting(page.app(), &page.visit, page.attempt()).await?;
    Ok(has_lapsed.then(|| page.refuse_link(LinkKind::Reset, &Refusal::ResetLapsed)))
}
