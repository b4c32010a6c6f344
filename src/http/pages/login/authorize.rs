//! The authorization endpoint.

use std::sync::Arc;

use askama::Template;
use poem::Request;

use crate::{
    domain::{base::with_query, oauth::AuthorizationResponse},
    flows::{
        oidc::{authorize, authorize::Started},
        receipts,
        receipts::Reader,
    },
    http::{
        Site, body,
        pages::{
            Page,
            layout::{
                frame::{Frame, leading_away, with_attempt},
                page::settle,
            },
        },
        reply::{Reply, redirect},
    },
};

#[derive(Template)]
#[template(path = "login/form_post.html")]
struct FormPost<'a> {
    frame: Frame<'a>,
    uri: &'a str,
    fields: &'a [(String, String)],
}

impl Page {
    pub async fn return_to_app(&self, response: AuthorizationResponse) -> Reply {
        if !response.by_post {
            return Ok(redirect(&response.as_address()));
        }
        let fields = response.fields.into_iter().map(|(name, value)| (name.to_string(), value));
        let form = (response.uri, Vec::from_iter(fields));
        if !self.has_acted() {
            return self.form_for_app(&form);
        }
        let token = receipts::keep(self.app(), &self.visit, Reader::Once, form).await?;
        let path = with_attempt("/back-to-app", self.attempt());
        Ok(self.go_to(&with_query(&path, &[("page", token.expose())])))
    }

    fn form_for_app(&self, (uri, fields): &(String, Vec<(String, String)>)) -> Reply {
        let frame = Frame { here: None, ..self.frame() };
        leading_away(self.render(&FormPost { frame, uri, fields }, None))
    }
}

pub async fn post_to_app(page: Page) -> Reply {
    match receipts::fetch(page.app(), &page.visit, Reader::Once, page.params.text("page")).await? {
        Some(form) => page.form_for_app(&form),
        None => Ok(page.go_to_step("/login", page.attempt())),
    }
}

pub async fn start(page: Page) -> Reply {
    let onward = || (page.say("go-to-account"), "/account");
    match settle(authorize::start(page.app(), &page.visit, &page.params).await)? {
        Ok(Started::Progress(progress)) => page.proceed(progress).await,
        Ok(Started::SignUp { handle }) => Ok(page.go_to_step("/signup", handle.as_deref())),
        Ok(Started::Upstream { provider, handle }) => {
            page.go_upstream(&provider, handle.as_deref()).await
        }
        Ok(Started::Unanswerable(error)) => page.refuse_request(error, onward()),
        Ok(Started::Unvouched(error, response)) => {
            let label = page.say("go-back-to").with("place", page.words.place_of(&response.uri));
            page.refuse_request(error, (label, &response.as_address()))
        }
        Err(refusal) => page.refuse(&refusal, onward()),
    }
}

/// An app may post its request from its own site. Such a POST comes without our Lax cookies, and
/// the GET that it is turned into comes with them.
pub async fn as_get(site: Arc<Site>, mut request: Request) -> Reply {
    let form = body::form(&mut request).await?;
    let target = format!("{}?{}", request.uri().path(), form.encode());
    Ok(redirect(&site.app.settings.issuer.at(&target)))
}
