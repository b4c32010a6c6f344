//! `/signup`, and `/verify-email`, where the account is made.

use askama::Template;

use super::{
    Page,
    frame::{Frame, leading_away, with_attempt},
    links::ask_to_confirm,
    page::settle,
};
use crate::{
    domain::{
        email::Email,
        link::{Kind, Link},
        refusal::Refusal,
    },
    flows::{
        delivery::links,
        login::{self, sign_up, verify_again},
    },
    http::reply::Reply,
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
    token: &'a str,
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
        Ok(email) => page.check_mail(&email, false, Some("/signup")),
        Err(refusal) => form(&page, Some(&refusal)).await,
    }
}

async fn form(page: &Page, refusal: Option<&Refusal>) -> Reply {
    if !page.app().settings.sign_up_open {
        return page
            .refuse(&Refusal::SignUpClosed, ("Go to sign-in", &page.frame().link("/login")));
    }
    let (attempt, client) = login::look(page.app(), &page.visit, page.attempt()).await?;
    let hinted = attempt.request().and_then(|request| request.login_hint.as_deref());
    let email = page.params.get("email").or(hinted).unwrap_or_default();
    let frame = page.frame().for_client(client.as_ref()).refusing(refusal);
    leading_away(page.render(&SignUp { frame, email }, refusal))
}

pub async fn show_link(page: Page) -> Reply {
    link_form(&page, None).await
}

pub async fn submit_link(page: Page) -> Reply {
    let (token, name) = (page.params.text("token"), page.params.text("name"));
    let found = settle(links::inspect(page.app(), &page.visit, Kind::Verify, token).await)?;
    if let Ok((link, _)) = found
        && verify_again::is_due(page.app(), &link).await?
    {
        return confirm_address(&page, &link).await;
    }
    match settle(
        sign_up::complete(page.app(), &page.visit, token, name, &page.password("password")).await,
    )? {
        Ok(progress) => page.proceed(progress),
        Err(refusal @ Refusal::LinkExpired) => page.refuse_link(Kind::Verify, &refusal),
        Err(refusal) => link_form(&page, Some(&refusal)).await,
    }
}

async fn confirm_address(page: &Page, link: &Link) -> Reply {
    match settle(verify_again::confirm(page.app(), &page.visit, link).await)? {
        Ok(()) => {
            let sign_in = with_attempt("/login", link.purpose.attempt());
            page.message("Address confirmed", "You can sign in as before.", ("Sign in", &sign_in))
        }
        Err(refusal) => page.refuse_link(Kind::Verify, &refusal),
    }
}

async fn link_form(page: &Page, refusal: Option<&Refusal>) -> Reply {
    let (app, token) = (page.app(), page.params.text("token"));
    let (link, user) = match settle(links::inspect(app, &page.visit, Kind::Verify, token).await)? {
        Ok(found) => found,
        Err(refusal) => return page.refuse_link(Kind::Verify, &refusal),
    };
    if verify_again::is_due(app, &link).await? {
        return ask_to_confirm(page, &link, user.as_ref());
    }
    let (_, client) = login::look(app, &page.visit, link.purpose.attempt()).await?;
    let known_name = user.as_ref().map(|user| user.name.as_str());
    let name =
        page.params.get("name").filter(|_| refusal.is_some()).or(known_name).unwrap_or_default();
    let frame = page.frame().for_client(client.as_ref()).refusing(refusal);
    leading_away(page.render(&Verify { frame, token, email: &link.email, name }, refusal))
}
