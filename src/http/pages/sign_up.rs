//! `/signup`, and `/verify-email`, where the account is made.

use askama::Template;

use super::{
    Page,
    frame::{Frame, leading_away},
    page::settle,
};
use crate::{
    domain::{email::Email, link::Kind, refusal::Refusal},
    flows::{
        delivery::links,
        login::{self, sign_up},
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
    match settle(
        sign_up::complete(page.app(), &page.visit, token, name, &page.password("password")).await,
    )? {
        Ok(progress) => page.proceed(progress),
        Err(refusal @ Refusal::LinkExpired) => page.refuse_link(Kind::Verify, &refusal),
        Err(refusal) => link_form(&page, Some(&refusal)).await,
    }
}

async fn link_form(page: &Page, refusal: Option<&Refusal>) -> Reply {
    let (app, token) = (page.app(), page.params.text("token"));
    let (link, user) = match settle(links::inspect(app, &page.visit, Kind::Verify, token).await)? {
        Ok(found) => found,
        Err(refusal) => return page.refuse_link(Kind::Verify, &refusal),
    };
    let (_, client) = login::look(app, &page.visit, link.purpose.attempt()).await?;
    let known_name = user.as_ref().map(|user| user.name.as_str());
    let name =
        page.params.get("name").filter(|_| refusal.is_some()).or(known_name).unwrap_or_default();
    let frame = page.frame().for_client(client.as_ref()).refusing(refusal);
    leading_away(page.render(&Verify { frame, token, email: &link.email, name }, refusal))
}
