//! `/signup`, and the pages where its code or its link makes the account.

use askama::Template;

use crate::{
    domain::{
        account::{Email, Refusal},
        mail::link::{Link, LinkKind},
    },
    flows::{
        delivery::links,
        login,
        login::{
            sign_up,
            sign_up::{Proof, sign_up_code, verify_again},
        },
    },
    http::{
        pages::{
            Page,
            layout::{
                check_mail::Reason,
                conclusion::Conclusion,
                frame::{Frame, leading_away},
                page::settle,
            },
            links::ask_to_confirm,
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "sign_up.html")]
struct SignUp<'a> {
    frame: Frame<'a>,
    email: &'a str,
}

#[derive(Template)]
#[template(path = "verify_email.html")]
struct Verify<'a> {
    frame: Frame<'a>,
    /// None after a code.
    token: Option<&'a str>,
    email: &'a Email,
    name: &'a str,
}

pub async fn show(page: Page) -> Reply {
    form(&page, None).await
}

pub async fn submit(page: Page) -> Reply {
    match settle(
        sign_up::request(page.app(), &page.visit, page.attempt(), page.params.text("email")).await,
    )? {
        Ok(mailing) if page.frame().has_waitlist() => page.check_mail(mailing, Reason::Waitlist),
        Ok(mailing) => page.check_mail(mailing, Reason::SignUp),
        Err(Refusal::WorkNeeded(challenge, wait)) => page.ask_for_work(&challenge, wait),
        Err(refusal) => form(&page, Some(&refusal)).await,
    }
}

async fn form(page: &Page, refusal: Option<&Refusal>) -> Reply {
    if !page.frame().offers_sign_up() {
        return page.refuse(
            &Refusal::SignUpClosed,
            (page.say("go-to-sign-in"), &page.frame().link("/login")),
        );
    }
    let (attempt, client) = login::look(page.app(), &page.visit, page.attempt()).await?;
    let hinted = attempt.request().and_then(|request| request.login_hint.as_deref());
    let email = page.params.get("email").or(hinted).unwrap_or_default();
    let frame = page.frame().for_client(client.as_ref()).refusing(refusal);
    leading_away(page.render(&SignUp { frame, email }, refusal))
}

pub async fn submit_code(page: Page) -> Reply {
    let Ok(email) = Email::parse(page.params.text("email")) else {
        return start_again(&page, &Refusal::Stale);
    };
    match settle(
        sign_up_code::submit(
            page.app(),
            &page.visit,
            page.attempt(),
            &email,
            page.params.text("code"),
        )
        .await,
    )? {
        Ok(()) => Ok(page.go_to_step("/signup/finish", page.attempt())),
        Err(refusal) => page.show_check_mail(&email.into(), Reason::SignUp, Some(&refusal)).await,
    }
}

pub async fn show_finish(page: Page) -> Reply {
    finish_form(&page, None).await
}

pub async fn finish(page: Page) -> Reply {
    let (email, name) = (page.params.text("email"), page.params.text("name"));
    let password = page.password("password");
    match settle(
        sign_up_code::complete(page.app(), &page.visit, page.attempt(), email, name, &password)
            .await,
    )? {
        Ok(progress) => page.proceed(progress).await,
        Err(refusal @ (Refusal::Stale | Refusal::DomainBarred | Refusal::ThrowawayDomain)) => {
            start_again(&page, &refusal)
        }
        Err(refusal) => finish_form(&page, Some(&refusal)).await,
    }
}

async fn finish_form(page: &Page, refusal: Option<&Refusal>) -> Reply {
    let email = match settle(
        sign_up_code::proved_address(page.app(), &page.visit, page.attempt()).await,
    )? {
        Ok(email) => email,
        // Most often it is Back, after the account was made.
        Err(_) if refusal.is_none() => return Ok(page.go_to_step("/login", page.attempt())),
        Err(refusal) => return start_again(page, &refusal),
    };
    let (_, client) = login::look(page.app(), &page.visit, page.attempt()).await?;
    let name = page.params.get("name").filter(|_| refusal.is_some()).unwrap_or_default();
    let frame = page.frame().for_client(client.as_ref()).refusing(refusal);
    leading_away(page.render(&Verify { frame, token: None, email: &email, name }, refusal))
}

fn start_again(page: &Page, refusal: &Refusal) -> Reply {
    page.refuse(refusal, (page.say("start-over"), &page.frame().link("/signup")))
}

pub async fn show_link(page: Page) -> Reply {
    link_form(&page, None).await
}

pub async fn submit_link(page: Page) -> Reply {
    let (token, name) = (page.params.text("token"), page.params.text("name"));
    let found = settle(links::inspect(page.app(), &page.visit, LinkKind::Verify, token).await)?;
    if let Ok((link, _)) = found
        && verify_again::is_due(page.app(), &link).await?
    {
        return confirm_address(&page, &link).await;
    }
    match settle(
        sign_up::complete(
            page.app(),
            &page.visit,
            Proof::Link(token),
            name,
            &page.password("password"),
        )
        .await,
    )? {
        Ok(progress) => page.proceed(progress).await,
        Err(refusal @ Refusal::LinkExpired) => page.refuse_link(LinkKind::Verify, &refusal),
        Err(refusal @ (Refusal::DomainBarred | Refusal::ThrowawayDomain)) => {
            start_again(&page, &refusal)
        }
        Err(refusal) => link_form(&page, Some(&refusal)).await,
    }
}

async fn confirm_address(page: &Page, link: &Link) -> Reply {
    match settle(verify_again::confirm(page.app(), &page.visit, link).await)? {
        Ok(()) => page.conclude(Conclusion::AddressConfirmed),
        Err(refusal) => page.refuse_link(LinkKind::Verify, &refusal),
    }
}

async fn link_form(page: &Page, refusal: Option<&Refusal>) -> Reply {
    let (app, token) = (page.app(), page.params.text("token"));
    let (link, user) =
        match settle(links::inspect(app, &page.visit, LinkKind::Verify, token).await)? {
            Ok(found) => found,
            Err(refusal) => return page.refuse_link(LinkKind::Verify, &refusal),
        };
    if verify_again::is_due(app, &link).await? {
        return ask_to_confirm(page, &link, user.as_ref()).await;
    }
    let (_, client) = login::look(app, &page.visit, link.purpose.attempt()).await?;
    let known_name = user.as_ref().map(|user| user.name.as_str());
    let name =
        page.params.get("name").filter(|_| refusal.is_some()).or(known_name).unwrap_or_default();
    let frame = page.frame_in(link.purpose.attempt()).for_client(client.as_ref()).refusing(refusal);
    leading_away(
        page.render(&Verify { frame, token: Some(token), email: &link.email, name }, refusal),
    )
}
