//! The layer around every request: its id and log line, the wording of errors, and the headers.

use std::{
    panic::AssertUnwindSafe,
    sync::{Arc, atomic::Ordering::Relaxed},
    time::{Duration, Instant},
};

use futures_util::FutureExt;
use poem::{
    Endpoint, PathPattern, Request, Response, Route,
    http::{HeaderValue, Method, StatusCode, Uri, header},
};
use tracing::Instrument;

use super::{
    Site, admin, body, oidc, pages,
    reply::{LeadsAway, Stop, Trouble, set_retry_after},
};
use crate::{crypto::random, domain::base::Fault};

const MAX_URL_BYTES: usize = 8 * 1024;

const BODY_LEFT_UNREAD: [StatusCode; 3] =
    [StatusCode::REQUEST_TIMEOUT, StatusCode::PAYLOAD_TOO_LARGE, StatusCode::URI_TOO_LONG];

macro_rules! policy {
    ($form_action:literal) => {
        HeaderValue::from_static(concat!(
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
             connect-src 'self'; base-uri 'none'; frame-ancestors 'none'",
            $form_action
        ))
    };
}

enum Audience {
    Person(pages::Wishes),
    Client,
    Admin,
}

pub struct Guard {
    site: Arc<Site>,
    routes: Route,
}

impl Guard {
    pub fn new(site: Arc<Site>, routes: Route) -> Self {
        Self { site, routes }
    }

    async fn route(&self, mut request: Request) -> Response {
        let target = request.uri().path_and_query().map_or(0, |target| target.as_str().len());
        if target > MAX_URL_BYTES {
            return Stop::Status(StatusCode::URI_TOO_LONG, "The address is longer than 8 KiB.")
                .into_response();
        }
        if let Err(stop) = body::receive(&self.site, &mut request).await {
            return stop.into_response();
        }
        // A probe of liveness and an error page's styles need no time.
        let is_timeless =
            ["/healthz", "/assets/"].iter().any(|start| request.uri().path().starts_with(start));
        // Read first, so that busy threads share the line of memory.
        if !is_timeless && !self.site.app.has_callers.load(Relaxed) {
            self.site.app.has_callers.store(true, Relaxed);
        }
        if !is_timeless && let Err(fault) = self.site.app.now(&self.site.clock).await {
            return Stop::Fault(fault).into_response();
        }
        let stop = match AssertUnwindSafe(self.routes.call(request)).catch_unwind().await {
            Ok(Ok(response)) => return response,
            Ok(Err(error)) => match error.status() {
                status @ StatusCode::METHOD_NOT_ALLOWED => {
                    Stop::Status(status, "This address does not take that method.")
                }
                _ => Stop::Status(StatusCode::NOT_FOUND, "There is nothing at this address."),
            },
            Err(_) => Stop::Fault(Fault::internal("a handler panicked")),
        };
        stop.into_response()
    }

    fn word(&self, stop: Stop, audience: Audience, method: &Method, request_id: &str) -> Response {
        let (status, message) = match stop {
            Stop::Status(status, message) => (status, message),
            Stop::Fault(fault) => {
                tracing::error!(cause = %fault, "the request failed");
                match fault {
                    Fault::Internal(_) => {
                        (StatusCode::INTERNAL_SERVER_ERROR, "Something went wrong on our side.")
                    }
                    Fault::Unavailable(_) | Fault::Unfit(_) | Fault::Busy => (
                        StatusCode::SERVICE_UNAVAILABLE,
                        "We can’t do that just now. Try again in a moment.",
                    ),
                }
            }
        };
        let trouble = Trouble { status, message, request_id, is_post: method == Method::POST };
        let mut response = match audience {
            Audience::Person(wishes) => pages::trouble(&self.site, &wishes, &trouble),
            Audience::Client => oidc::trouble(&trouble),
            Audience::Admin => admin::trouble(&trouble),
        };
        if status == StatusCode::SERVICE_UNAVAILABLE {
            set_retry_after(&mut response, Duration::from_secs(2));
        }
        if BODY_LEFT_UNREAD.contains(&status) {
            response.headers_mut().insert(header::CONNECTION, HeaderValue::from_static("close"));
        }
        response
    }

    fn add_headers(&self, response: &mut Response, request_id: &str) {
        let settings = &self.site.app.settings;
        let policy = match response.extensions().get::<LeadsAway>() {
            Some(_) => policy!(""),
            None => policy!("; form-action 'self'"),
        };
        let headers = response.headers_mut();
        match settings.network.csp_report_only {
            true => headers.insert(header::CONTENT_SECURITY_POLICY_REPORT_ONLY, policy),
            false => headers.insert(header::CONTENT_SECURITY_POLICY, policy),
        };
        headers.insert(header::X_FRAME_OPTIONS, HeaderValue::from_static("DENY"));
        headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
        // No path, so no token, is ever a Referer. `no-referrer` would blank Origin on our forms.
        headers.insert(header::REFERRER_POLICY, HeaderValue::from_static("strict-origin"));
        headers.entry(header::CACHE_CONTROL).or_insert(HeaderValue::from_static("no-store"));
        if settings.issuer.is_https() {
            let a_year = HeaderValue::from_static("max-age=31536000; includeSubDomains");
            headers.insert(header::STRICT_TRANSPORT_SECURITY, a_year);
        }
        if let Ok(id) = request_id.parse() {
            headers.insert("x-request-id", id);
        }
    }
}

impl Endpoint for Guard {
    type Output = Response;

    async fn call(&self, mut request: Request) -> poem::Result<Response> {
        if let Some(meant) = without_stray_slashes(request.uri()) {
            *request.uri_mut() = meant;
        }
        let (began, request_id) = (Instant::now(), hex::encode(random::<8>()));
        let (method, audience) = (request.method().clone(), audience_of(&self.site, &request));
        let span = tracing::error_span!("request", request_id);
        let mut response = self.route(request).instrument(span.clone()).await;
        let _entered = span.enter();
        // The route's pattern, never the address itself: that may hold a token.
        let route = response.data::<PathPattern>().map(|pattern| pattern.0.clone());
        if let Some(stop) = response.extensions_mut().remove::<Stop>() {
            response = self.word(stop, audience, &method, &request_id);
        }
        self.add_headers(&mut response, &request_id);
        let (status, took) = (response.status().as_u16(), began.elapsed());
        let (route_name, ms) =
            (route.as_deref().unwrap_or("unmatched"), took.as_secs_f64() * 1000.0);
        if status >= 400 {
            tracing::info!(%method, route = route_name, status, ms, "refused");
        } else {
            tracing::debug!(%method, route = route_name, status, ms, "answered");
        }
        self.site.metrics.observe(route_name, status, took);
        Ok(response)
    }
}

/// Apps put a slash after a protocol endpoint, or after the issuer that they join to its path.
/// A redirect would not do, since few of them follow one with a POST. People type `/device`.
fn without_stray_slashes(uri: &Uri) -> Option<Uri> {
    let path = uri.path().trim_matches('/');
    let is_ours =
        path.starts_with("oauth/") || path.starts_with(".well-known/") || path == "device";
    if !is_ours || path.len() + 1 == uri.path().len() {
        return None;
    }
    let query = uri.query().map(|query| format!("?{query}")).unwrap_or_default();
    format!("/{path}{query}").parse().ok()
}

fn audience_of(site: &Site, request: &Request) -> Audience {
    let (path, person) =
        (request.uri().path(), || Audience::Person(pages::Wishes::in_headers(site, request)));
    let for_programs = ["/oauth/", "/.well-known/", "/healthz", "/readyz"];
    match path {
        "/oauth/authorize" | "/oauth/logout" => person(),
        _ if path.starts_with("/admin/console") => person(),
        _ if path.starts_with("/admin/") => Audience::Admin,
        _ if for_programs.iter().any(|start| path.starts_with(start)) => Audience::Client,
        _ => person(),
    }
}
