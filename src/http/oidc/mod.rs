//! The protocol endpoints that programs call. Those that a browser visits are among the pages.

mod cors;
mod discovery;
mod dpop;
mod endpoints;
mod userinfo;

use std::sync::Arc;

use poem::{
    Response, Route, get,
    http::{StatusCode, header},
    post,
};
use serde_json::json;

use super::{
    Site,
    reply::{Reply, Trouble, json, set_retry_after},
};
use crate::domain::{
    base::{Code, Failure, OAuthError},
    oauth::claims::object,
};

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    let preflight = || site.handle(cors::preflight);
    let userinfo = || site.handle(userinfo::answer);
    let open_to_all = || site.handle(cors::preflight_for_all);
    let metadata = || get(site.handle(discovery::metadata)).options(open_to_all());
    let routes = match site.app.settings.dynamic_clients {
        true => routes
            .at("/oauth/register", post(site.handle(endpoints::register)).options(open_to_all())),
        false => routes,
    };
    let routes = match site.app.passkeys {
        Some(_) => routes
            .at("/.well-known/passkey-endpoints", get(site.handle(discovery::passkey_endpoints))),
        None => routes,
    };
    routes
        .at("/.well-known/openid-configuration", metadata())
        .at("/.well-known/oauth-authorization-server", metadata())
        .at("/oauth/jwks", get(site.handle(discovery::jwks)).options(open_to_all()))
        .at("/oauth/token", post(site.handle(endpoints::token)).options(preflight()))
        .at("/oauth/par", post(site.handle(endpoints::push)).options(preflight()))
        .at("/oauth/device", post(site.handle(endpoints::device)).options(preflight()))
        .at("/oauth/revoke", post(site.handle(endpoints::revoke)).options(preflight()))
        .at("/oauth/introspect", post(site.handle(endpoints::introspect)))
        .at("/oauth/spend-approval", post(site.handle(endpoints::spend_approval)))
        .at("/oauth/userinfo", get(userinfo()).post(userinfo()).options(preflight()))
}

/// RFC 6749 §5.2 and RFC 6750 §3. A fault is never worded as a refusal.
fn refuse(failure: Failure<OAuthError>) -> Reply {
    let OAuthError { code, description } = match failure {
        Failure::Refused(error) => error,
        Failure::Fault(fault) => return Err(fault.into()),
    };
    let challenge = match code {
        Code::InvalidClient => Some(r#"Basic realm="anteroom""#),
        Code::InvalidToken => Some(r#"Bearer realm="anteroom", error="invalid_token""#),
        _ => None,
    };
    let status = match code {
        Code::RateLimited(_) => StatusCode::TOO_MANY_REQUESTS,
        _ if challenge.is_some() => StatusCode::UNAUTHORIZED,
        _ => StatusCode::BAD_REQUEST,
    };
    let mut response =
        json(status, &json!({ "error": code.into_str(), "error_description": description }));
    if let Some(challenge) = challenge {
        response
            .headers_mut()
            .insert(header::WWW_AUTHENTICATE, header::HeaderValue::from_static(challenge));
    }
    if let Code::RateLimited(wait) = code {
        set_retry_after(&mut response, wait);
    }
    Ok(response)
}

pub fn trouble(trouble: &Trouble) -> Response {
    let error = match trouble.status {
        StatusCode::INTERNAL_SERVER_ERROR => "server_error",
        StatusCode::SERVICE_UNAVAILABLE | StatusCode::TOO_MANY_REQUESTS => {
            "temporarily_unavailable"
        }
        _ => "invalid_request",
    };
    // RFC 6749 §5.2 allows only ASCII in the description.
    let description = trouble.message.replace('’', "'");
    let request_id = trouble.status.is_server_error().then_some(trouble.request_id);
    let body =
        json!({ "error": error, "error_description": description, "request_id": request_id });
    json(trouble.status, &object(body))
}
