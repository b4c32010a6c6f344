//! Logging out.

use askama::Template;

use crate::{
    domain::{
        account::Email,
        base::{Failure, OAuthError},
        client::Client,
    },
    flows::oidc::{
        logout,
        logout::{Logout, LogoutRequest},
    },
    http::{
        pages::{
            Page,
            layout::{
                conclusion::Conclusion,
                frame::{Frame, leading_away},
            },
        },
        reply::{Reply, redirect},
    },
};

const CARRIED: [&str; 5] =
    ["id_token_hint", "client_id", "post_logout_redirect_uri", "state", "ui_locales"];

#[derive(Template)]
#[template(path = "logout.html")]
struct Confirm<'a> {
    frame: Frame<'a>,
    email: &'a Email,
    back: String,
    carried: Vec<(&'a str, &'a str)>,
}

async fn with_request(page: &Page, act: impl AsyncFnOnce(LogoutRequest) -> Reply) -> Reply {
    match logout::read_request(page.app(), &page.params, page.visit.caller.now).await {
        Ok(request) => act(request).await,
        Err(Failure::Refused(error)) => refuse(page, error),
        Err(Failure::Fault(fault)) => Err(fault.into()),
    }
}

pub async fn begin(page: Page) -> Reply {
    with_request(&page, async |request| {
        match logout::begin(page.app(), &page.visit, &request).await? {
            Logout::Done => Ok(page.without_session(done(&page, &request)?)),
            Logout::Refused(error) => refuse(&page, error),
            Logout::AskFirst(user) => {
                let carried = CARRIED
                    .iter()
                    .filter_map(|name| Some((*name, page.params.get(name)?)))
                    .collect();
                let frame = page.frame().for_client(request.client.as_ref());
                let back =
                    request.client.as_ref().and_then(Client::home).unwrap_or("/account".to_owned());
                leading_away(
                    page.render(&Confirm { frame, back, email: &user.email, carried }, None),
                )
            }
        }
    })
    .await
}

pub async fn confirm(page: Page) -> Reply {
    with_request(&page, async |request| {
        logout::confirm(page.app(), &page.visit).await?;
        Ok(page.without_session(done(&page, &request)?))
    })
    .await
}

fn refuse(page: &Page, error: OAuthError) -> Reply {
    page.refuse_request(error, (page.say("log-out-here"), "/logout"))
}

fn done(page: &Page, request: &LogoutRequest) -> Reply {
    match &request.return_to {
        Some(address) => Ok(redirect(address)),
        None => page.conclude(Conclusion::LoggedOut),
    }
}
