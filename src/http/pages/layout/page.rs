//! One request for a page, and the ways to answer it.

use std::{sync::Arc, time::Duration};

use askama::Template;
use poem::{
    Request, Response,
    http::{Method, StatusCode},
};

use super::{
    frame::{Frame, html, status_of, with_attempt},
    language::Wishes,
};
use crate::{
    crypto::bearer::SessionCookie,
    domain::{
        account::{Password, Refusal},
        base::{Failure, Fault, Params, UserId, days, with_query},
    },
    flows::{App, Outcome, Visit, providers::Providers},
    http::{
        Site, cookies,
        reply::{Reply, redirect, set_retry_after},
    },
    language::{Phrase, Words},
};

/// What tells one page from another at the same path. No other parameter is carried on.
const PLACE_PARAMS: [&str; 15] = [
    "after",
    "arrival",
    "attempt",
    "before",
    "client_id",
    "id",
    "id_token_hint",
    "page",
    "post_logout_redirect_uri",
    "q",
    "setup",
    "state",
    "to",
    "token",
    "user_code",
];
/// The parameter that carries a form, sealed for its browser.
pub const TYPED: &str = "typed";
const MAX_HERE_BYTES: usize = 6000;

pub struct Page {
    pub site: Arc<Site>,
    pub visit: Visit,
    /// The query of a GET, the form of a POST.
    pub params: Params,
    /// The form of a POST, or the one that had to wait for a proof.
    pub typed: Option<Params>,
    pub request: Request,
    pub words: Words,
    pub providers: Providers,
    /// For the password manager, on whichever page is shown.
    pub signals: Option<String>,
    /// Every form names them, so that a tab that was left open acts for nobody else.
    pub(super) signed_in_as: Option<UserId>,
    pub(super) wishes: Wishes,
}

impl Page {
    pub fn say(&self, id: &'static str) -> Phrase {
        self.words.say(id)
    }

    pub fn is_post(&self) -> bool {
        self.request.method() == Method::POST
    }

    /// The address that shows this page again without repeating anything. A form names that of
    /// the page it was on.
    pub fn here(&self) -> Option<String> {
        let path = self.request.uri().path();
        let here = match self.is_post() {
            true => self.params.get("here")?.to_owned(),
            false if path == "/oauth/authorize" || path.ends_with("/callback") => return None,
            false if self.wishes.is_operators => {
                let query = self.params.without(&[TYPED]).encode();
                [path, &query].join("?").trim_end_matches('?').to_owned()
            }
            false => {
                let given = |name: &&'static str| Some((*name, self.params.get(name)?));
                with_query(path, &Vec::from_iter(PLACE_PARAMS.iter().filter_map(given)))
            }
        };
        let is_plain = here.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\');
        let is_ours = here.starts_with('/') && !here.starts_with("//");
        (is_plain && is_ours && here.len() <= MAX_HERE_BYTES).then_some(here)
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
        self.frame_in(self.attempt())
    }

    /// For a page that belongs to another attempt than the request names.
    pub fn frame_in(&self, attempt: Option<&str>) -> Frame<'_> {
        Frame {
            csrf: self.app().vault.csrf_token(&self.visit.browser),
            attempt: attempt.map(str::to_owned),
            signed_in_as: self.signed_in_as.clone(),
            last_way: cookies::read(&self.request, &self.app().settings.issuer, cookies::LAST_WAY),
            here: self.here(),
            signals: self.signals.clone(),
            is_post: self.is_post(),
            typed: self.typed.as_ref(),
            is_language_of_link: self
                .params
                .get("token")
                .and(self.params.get("ui_locales"))
                .is_some(),
            notice: (self.typed.is_some() && !self.is_post())
                .then(|| self.say("press-again").into()),
            is_translated: !self.wishes.is_operators,
            ..Frame::new(&self.site, self.wishes.words(&self.site, attempt))
        }
    }

    /// Renders a page, with the status that its refusal calls for.
    pub fn render(&self, template: &impl Template, refusal: Option<&Refusal>) -> Reply {
        let mut response = html(refusal.map_or(StatusCode::OK, status_of), template)?;
        if let Some(
            Refusal::Locked(wait) | Refusal::CodesLocked(wait) | Refusal::RateLimited(wait),
        ) = refusal
        {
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
        if !self.providers.is_empty() {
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
