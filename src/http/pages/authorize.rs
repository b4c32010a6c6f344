//! The authorization endpoint.

use std::sync::Arc;

use askama::Template;
use poem::Request;

use super::{
    Page,
    consent::place_of,
    frame::{Frame, leading_away},
    page::settle,
};
use crate::{
    domain::return_address::AuthorizationResponse,
    flows::oidc::authorize::{self, Started},
    http::{
        Site, body,
        reply::{Reply, redirect},
    },
};

const ONWARD: (&str, &str) = ("Go to your account", "/account");

#[derive(Template)]
#[template(path = "login/form_post.html")]
struct FormPost<'a> {
    frame: Frame<'a>,
    response: &'a AuthorizationResponse,
}

impl Page {
    pub fn return_to_app(&self, response: &AuthorizationResponse) -> Reply {
        match response.by_post {
            true => leading_away(self.render(&FormPost { frame: self.frame(), response }, None)),
            false => Ok(redirect(&response.as_address())),
        }
    }
}

pub async fn start(page: Page) -> Reply {
    match settle(authorize::start(page.app(), &page.visit, &page.params).await)? {
        Ok(Started::Progress(progress)) => page.proceed(progress),
        Ok(Started::SignUp { handle }) => Ok(page.go_to_step("/signup", handle.as_deref())),
        Ok(Started::Upstream { provider, handle }) => {
            page.go_upstream(&provider, handle.as_deref()).await
        }
        Ok(Started::Unanswerable(error)) => page.refuse_request(error, ONWARD),
        Ok(Started::Unvouched(error, response)) => {
            let label = format!("Go back to {}", place_of(&response.uri));
            page.refuse_request(error, (&label, &response.as_address()))
        }
        Err(refusal) => page.refuse(&refusal, ONWARD),
    }
}

/// An app may post its request from its own site. Such a POST comes without our Lax cookies, and
/// the GET that it is turned into comes with them.
pub async fn as_get(site: Arc<Site>, mut request: Request) -> Reply {
    let form = body::form(&mut request).await?;
    let target = format!("{}?{}", request.uri().path(), form.encode());
    Ok(redirect(&site.app.settings.issuer.at(&target)))
}
