//! CORS for the origins of public clients. Cookies are never allowed across origins.

use std::sync::Arc;

use poem::{
    Request, Response,
    http::{HeaderValue, StatusCode, header},
};

use crate::{
    domain::client::Client,
    http::{Site, reply::Reply},
};

/// Libraries add headers of their own. The wildcard covers neither `Authorization` nor a request
/// with cookies.
const ALLOWED_HEADERS: &str = "Authorization, Content-Type, DPoP, X-Requested-With, *";

/// Lets the page read the response if its origin is the calling client's; where no client is known
/// yet, if it is any public client's. A dynamic client may be anywhere, but never at userinfo.
pub async fn allow(
    site: &Site,
    request: &Request,
    client: Option<&Client>,
    mut response: Response,
) -> Reply {
    let Some(origin) = request.header("origin") else { return Ok(response) };
    let allowed = match client {
        Some(client) => client.allows_origin(origin),
        None if site.app.settings.dynamic_clients && request.uri().path() != "/oauth/userinfo" => {
            true
        }
        None => site.app.store.clients().await?.iter().any(|client| client.allows_origin(origin)),
    };
    let headers = response.headers_mut();
    headers.insert(header::VARY, HeaderValue::from_static("Origin"));
    if let (true, Ok(origin)) = (allowed, origin.parse()) {
        headers.insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        headers.insert(
            header::ACCESS_CONTROL_EXPOSE_HEADERS,
            HeaderValue::from_static("WWW-Authenticate"),
        );
    }
    Ok(response)
}

pub async fn preflight(site: Arc<Site>, request: Request) -> Reply {
    let response = Response::builder()
        .status(StatusCode::NO_CONTENT)
        .header(header::ACCESS_CONTROL_ALLOW_METHODS, "GET, POST")
        .header(header::ACCESS_CONTROL_ALLOW_HEADERS, ALLOWED_HEADERS)
        .header(header::ACCESS_CONTROL_MAX_AGE, "600")
        .finish();
    allow(&site, &request, None, response).await
}

pub fn for_all(mut response: Response) -> Response {
    response
        .headers_mut()
        .insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, HeaderValue::from_static("*"));
    response
}

/// An agent in a browser sends headers of its own, also for the metadata.
pub async fn preflight_for_all(_: Arc<Site>, _: Request) -> Reply {
    let response = Response::builder()
        .status(StatusCode::NO_CONTENT)
        .header(header::ACCESS_CONTROL_ALLOW_HEADERS, "*")
        .header(header::ACCESS_CONTROL_MAX_AGE, "600");
    Ok(for_all(response.finish()))
}
