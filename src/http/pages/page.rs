//! One request for a page: its cookies, its CSRF guard and its parameters.

use std::{sync::Arc, time::Duration};

use askama::Template;
use poem::{
    EndpointExt, Request, Response,
    endpoint::BoxEndpoint,
    http::{Method, StatusCode},
};

use super::frame::{Frame, html, status_of, with_attempt};
use crate::{
    crypto::{
        bearer::{BrowserCookie, SessionCookie},
        equal,
    },
    domain::{
        failure::{Failure, Fault},
        params::Params,
        password::Password,
        refusal::Refusal,
        time::days,
    },
    flows::{App, Outcome, Visit},
    http::{
        Site, body, cookies,
        reply::{Reply, Stop, redirect, set_retry_after},
    },
};

const FORGED: Stop = Stop::Status(
    StatusCode::FORBIDDEN,
    "We couldn’t tell that this form came from us. Make sure that cookies are allowed, then go \
     back, reload the page and try again.",
);

pub struct Page {
    pub site: Arc<Site>,
    pub visit: Visit,
    /// The query of a GET, the form of a POST.
    pub params: Params,
    pub request: Request,
}

impl Site {
    pub(super) fn page<F>(
        self: &Arc<Self>,
        handler: impl Fn(Page) -> F + Copy + Send + Sync + 'static,
    ) -> BoxEndpoint<'static, Response>
    where
        F: Future<Output = Reply> + Send + 'static,
    {
        let endpoint = self.handle(move |site, request| async move {
            let (page, new_browser) = Page::open(site.clone(), request).await?;
            let mut response = Box::pin(handler(page)).await?;
            if let Some(browser) = new_browser {
                cookies::set(
                    &mut response,
                    &site.app.settings.issuer,
                    cookies::BROWSER,
                    browser.expose(),
                    days(400),
                );
            }
            Ok(response)
        });
        endpoint.boxed()
    }
}

impl Page {
    /// Also returns the browser's cookie if it has to be set.
    async fn open(
        site: Arc<Site>,
        mut request: Request,
    ) -> Result<(Self, Option<BrowserCookie>), Stop> {
        let cookie = |name| cookies::read(&request, &site.app.settings.issuer, name);
        let known = cookie(cookies::BROWSER).and_then(|value| BrowserCookie::parse(&value));
        let session = cookie(cookies::SESSION).and_then(|value| SessionCookie::parse(&value));
        let params = match *request.method() {
            Method::GET | Method::HEAD => body::query(&request),
            _ => guarded_form(&site, &mut request, known.as_ref()).await?,
        };
        let browser = known.clone().unwrap_or_else(BrowserCookie::generate);
        let new_browser = known.is_none().then(|| browser.clone());
        let visit = Visit { caller: site.caller(&request), browser, session };
        Ok((Self { site, visit, params, request }, new_browser))
    }

    pub fn app(&self) -> &App {
        &self.site.app
    }

    /// The handle of the attempt that this page is part of.
    pub fn attempt(&self) -> Option<&str> {
        self.params.get("attempt")
    }

    pub fn password(&self, field: &str) -> Password {
        Password::new(self.params.text(field))
    }

    pub fn frame(&self) -> Frame<'_> {
        let csrf = self.app().vault.csrf_token(&self.visit.browser);
        let last_way = cookies::read(&self.request, &self.app().settings.issuer, cookies::LAST_WAY);
        Frame {
            csrf,
            attempt: self.attempt().map(str::to_owned),
            last_way,
            ..Frame::new(&self.site)
        }
    }

    /// Renders a page, with the status that its refusal calls for.
    pub fn render(&self, template: &impl Template, refusal: Option<&Refusal>) -> Reply {
        let mut response = html(refusal.map_or(StatusCode::OK, status_of), template)?;
        if let Some(Refusal::Locked(wait) | Refusal::RateLimited(wait)) = refusal {
            set_retry_after(&mut response, *wait);
        }
        Ok(response)
    }

    pub fn go_to(&self, path: &str) -> Response {
        redirect(&self.app().settings.issuer.at(path))
    }

    pub fn go_to_step(&self, path: &str, handle: Option<&str>) -> Response {
        self.go_to(&with_attempt(path, handle))
    }

    pub fn with_session(&self, mut response: Response, cookie: Option<&SessionCookie>) -> Response {
        let settings = &self.app().settings;
        if let Some(cookie) = cookie {
            let lifetime = settings.lifetimes.session_max;
            cookies::set(
                &mut response,
                &settings.issuer,
                cookies::SESSION,
                cookie.expose(),
                lifetime,
            );
        }
        response
    }

    /// Has the browser remember how it signed in, where there are providers to choose from.
    pub fn noting_way(&self, way: &str, reply: Reply) -> Reply {
        let (mut response, settings) = (reply?, &self.app().settings);
        if !settings.providers.is_empty() {
            cookies::set(&mut response, &settings.issuer, cookies::LAST_WAY, way, days(400));
        }
        Ok(response)
    }

    pub fn without_session(&self, mut response: Response) -> Response {
        cookies::set(
            &mut response,
            &self.app().settings.issuer,
            cookies::SESSION,
            "",
            Duration::ZERO,
        );
        response
    }
}

/// Sends faults on their way, and leaves the refusal for the page to show.
pub fn settle<T>(outcome: Outcome<T>) -> Result<Result<T, Refusal>, Fault> {
    match outcome {
        Ok(value) => Ok(Ok(value)),
        Err(Failure::Refused(refusal)) => Ok(Err(refusal)),
        Err(Failure::Fault(fault)) => Err(fault),
    }
}

/// Three checks, any of which refuses: Fetch Metadata, Origin, and a token tied to the browser.
async fn guarded_form(
    site: &Site,
    request: &mut Request,
    browser: Option<&BrowserCookie>,
) -> Result<Params, Stop> {
    let is = |name: &str, expected: &str| {
        request.headers().get(name).is_none_or(|value| value == expected)
    };
    let from_us =
        is("sec-fetch-site", "same-origin") && is("origin", site.app.settings.issuer.as_str());
    let browser = browser.filter(|_| from_us && body::is_form(request)).ok_or(FORGED)?;
    let form = body::form(request).await?;
    if equal(form.text("csrf"), site.app.vault.csrf_token(browser)) {
        Ok(form)
    } else {
        Err(FORGED)
    }
}
