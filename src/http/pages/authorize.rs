//! The authorization endpoint.

use std::sync::Arc;

use poem::Request;

use super::{Page, page::settle};
use crate::{
    flows::oidc::authorize::{self, Started},
    http::{
        Site, body,
        reply::{Reply, redirect},
    },
};

const ONWARD: (&str, &str) = ("Go to your account", "/account");

pub async fn start(page: Page) -> Reply {
    match settle(authorize::start(page.app(), &page.visit, &page.params).await)? {
        Ok(Started::Progress(progress)) => page.proceed(progress),
        Ok(Started::SignUp { handle }) => Ok(page.go_to_step("/signup", handle.as_deref())),
        Ok(Started::Unanswerable(error)) => page.refuse_request(error, ONWARD),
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
