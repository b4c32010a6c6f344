//! What `anteroom-authjs/testing` calls.

use std::sync::Arc;

use poem::{IntoResponse, Request, Response, http::StatusCode, web::Json};
use serde_json::json;

use super::{Trial, link_in, trial_for};
use crate::{
    crypto::bearer::BrowserCookie,
    domain::{
        account::Email,
        base::{Failure, Fault, days},
        oauth::claims::object,
    },
    flows::{
        Visit,
        login::{Next, methods::for_tests},
    },
    http::{
        Site, body, cookies,
        reply::{Reply, Stop},
    },
    outbound::mail::Mail,
};

/// Any site that the developer visits could otherwise post here.
fn trial<'a>(site: &'a Site, request: &Request) -> Result<&'a Trial, Stop> {
    match ["origin", "sec-fetch-site"].iter().any(|name| request.headers().contains_key(*name)) {
        true => Err(Stop::Status(StatusCode::FORBIDDEN, "This address is for tests, not pages.")),
        false => trial_for(site, request),
    }
}

fn refusal(cause: impl ToString) -> Response {
    Json(json!({ "error": cause.to_string() })).with_status(StatusCode::BAD_REQUEST).into_response()
}

pub async fn sign_in(site: Arc<Site>, mut request: Request) -> Reply {
    trial(&site, &request)?;
    let body = request.take_body().into_bytes().await.map_err(Fault::internal)?;
    let wanted = match serde_json::from_slice(&body) {
        Ok(wanted) => wanted,
        Err(cause) => return Ok(refusal(cause)),
    };
    let issuer = &site.app.settings.issuer;
    let known = cookies::read(&request, issuer, cookies::BROWSER)
        .and_then(|value| BrowserCookie::parse(&value));
    let browser = known.unwrap_or_else(BrowserCookie::generate);
    // With no session, so that an earlier one in this browser lends it no level.
    let visit = Visit { caller: site.caller(&request), browser, session: None, work: None };
    let (user, progress) = match for_tests::sign_in(&site.app, &visit, wanted).await {
        Ok(done) => done,
        Err(Failure::Refused(cause)) => return Ok(refusal(cause)),
        Err(Failure::Fault(fault)) => return Err(fault.into()),
    };
    let (Some(session), Next::Page(_)) = (progress.cookie, progress.next) else {
        return Ok(refusal(
            "this user is unverified, has a recovery waiting, or needs a higher level",
        ));
    };
    let mut response =
        Json(json!({ "id": user.id, "email": user.email, "name": user.name })).into_response();
    cookies::set(&mut response, issuer, cookies::BROWSER, visit.browser.expose(), days(1));
    cookies::set(&mut response, issuer, cookies::SESSION, session.expose(), days(1));
    Ok(response)
}

/// Null if there is none yet.
pub async fn last_mail(site: Arc<Site>, request: Request) -> Reply {
    let (inbox, params) = (&trial(&site, &request)?.inbox, body::query(&request));
    let Ok(to) = Email::parse(params.text("to")) else { return Ok(refusal("that is no address")) };
    let is_wanted = |mail: &Mail| mail.to == to && mail.subject.contains(params.text("subject"));
    let described = inbox.newest_first().into_iter().find(is_wanted).map(|mail| {
        let (link, code) = (link_in(&mail, &site), code_in(&mail));
        object(json!({ "subject": mail.subject, "text": mail.text, "link": link, "code": code }))
    });
    Ok(Json(described).into_response())
}

fn code_in(mail: &Mail) -> Option<&str> {
    let is_code = |word: &&str| word.len() == 8 && word.bytes().all(|byte| byte.is_ascii_digit());
    mail.text.lines().filter_map(|line| line.split_whitespace().last()).find(is_code)
}
