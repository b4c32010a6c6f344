//! One request for a page: its cookies, its CSRF guard and its parameters.

use std::{sync::Arc, time::Duration};

use askama::Template;
use poem::{
    EndpointExt, Request, Response,
    endpoint::BoxEndpoint,
    http::{Method, StatusCode},
};

use super::{
    frame::{Frame, html, status_of, with_attempt},
    language::Wishes,
    way_back,
};
use crate::{
    crypto::{
        bearer::{BrowserCookie, SessionCookie},
        equal,
    },
    domain::{
        account::{password::Password, refusal::Refusal},
        base::{
            failure::{Failure, Fault},
            id::UserId,
            params::{Params, with_query},
            time::days,
        },
    },
    flows::{App, Outcome, Visit, activity::sessions, providers::Providers},
    http::{
        Site, body, cookies,
        pages::login::passkeys,
        reply::{Reply, Stop, redirect, set_retry_after},
    },
    language::{Phrase, Words},
};

pub(in crate::http::pages) const NOT_OUR_FORM: &str = "The form did not come from us.";
const FORGED: Stop = Stop::Status(StatusCode::FORBIDDEN, NOT_OUR_FORM);

/// What tells one page from another at the same path. No other parameter is carried on.
const PLACE_PARAMS: [&str; 13] = [
    "arrival",
    "attempt",
    "before",
    "client_id",
    "id",
    "id_token_hint",
    "page",
    "post_logout_redirect_uri",
    "setup",
    "state",
    "to",
    "token",
    "user_code",
];
/// The forms that act on whoever is signed in.
const FORMS_OF_A_USER: [&str; 5] =
    ["/account", "/admin/console", "/login/mail-link", "/logout", "/recover"];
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
    signed_in_as: Option<UserId>,
    wishes: Wishes,
}

impl Site {
    pub(in crate::http::pages) fn page<F>(
        self: &Arc<Self>,
        handler: impl Fn(Page) -> F + Copy + Send + Sync + 'static,
    ) -> BoxEndpoint<'static, Response>
    where
        F: Future<Output = Reply> + Send + 'static,
    {
        let endpoint = self.handle(move |site, request| async move {
            let (page, new_cookies) = Page::open(site.clone(), request).await?;
            let mut response = match page.is_for_another_user() {
                true => page.refuse_for_another_user()?,
                false => Box::pin(handler(page)).await?,
            };
            for (name, value) in new_cookies {
                cookies::set(&mut response, &site.app.settings.issuer, name, &value, days(400));
            }
            Ok(response)
        });
        endpoint.boxed()
    }
}

impl Page {
    /// Also returns the cookies that the browser lacks.
    async fn open(
        site: Arc<Site>,
        mut request: Request,
    ) -> Result<(Self, Vec<(&'static str, String)>), Stop> {
        let cookie = |name| cookies::read(&request, &site.app.settings.issuer, name);
        let known = cookie(cookies::BROWSER).and_then(|value| BrowserCookie::parse(&value));
        let session = cookie(cookies::SESSION).and_then(|value| SessionCookie::parse(&value));
        let params = match *request.method() {
            Method::GET | Method::HEAD => body::query(&request),
            _ => guarded_form(&site, &mut request, known.as_ref()).await?,
        };
        let browser = known.clone().unwrap_or_else(BrowserCookie::generate);
        let mut new_cookies = Vec::new();
        new_cookies
            .extend(known.is_none().then(|| (cookies::BROWSER, browser.expose().to_owned())));
        let mut visit = Visit { caller: site.caller(&request), browser, session };
        let is_for_operators = ["/admin", "/dev"].iter().any(|root| {
            request
                .uri()
                .path()
                .strip_prefix(root)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        });
        let user = match request.uri().path() {
            // It nearly always redirects, and is the busiest.
            "/oauth/authorize" => None,
            _ => sessions::current(&site.app, &visit).await?.map(|own| own.user),
        };
        let mut wishes = match is_for_operators {
            true => Wishes::of_operator(&site),
            false => Wishes::of_page(&site, &request, &params, user.as_ref()),
        };
        if request.method() == Method::POST && !is_for_operators {
            new_cookies.extend(
                wishes.learn_zone(&params).map(|zone| (cookies::ZONE, zone.name().to_owned())),
            );
            new_cookies
                .extend(wishes.choice_by_link(&params).map(|choice| (cookies::LANGUAGE, choice)));
        }
        visit.caller.language = wishes.preference(&site, params.get("attempt"));
        let words = wishes.words(&site, params.get("attempt"));
        let signed_in_as = user.map(|user| user.id);
        let typed = match *request.method() {
            Method::POST => Some(params.clone()),
            _ => way_back::carried_by(&params, &site.app, &visit, signed_in_as.as_ref()),
        };
        Ok((
            Self {
                providers: site.app.providers(),
                site,
                visit,
                params,
                typed,
                request,
                words,
                signals: None,
                signed_in_as,
                wishes,
            },
            new_cookies,
        ))
    }

    /// A cookie is never another user's later, so this needs no lock. A mailed link names its own user.
    fn is_for_another_user(&self) -> bool {
        let path = self.request.uri().path();
        let named = self.params.get("signed_in_as").zip(self.signed_in_as.as_ref());
        self.is_post()
            && self.params.get("token").is_none()
            && FORMS_OF_A_USER.iter().any(|start| path.starts_with(start))
            && named.is_some_and(|(then, now)| then != now.0)
    }

    fn refuse_for_another_user(&self) -> Reply {
        match self.request.uri().path().ends_with("/options") {
            true => passkeys::options(self, Err(Refusal::AnotherUser.into())),
            false => self.refuse(&Refusal::AnotherUser, (self.say("go-to-account"), "/account")),
        }
    }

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
                let query = self.params.without(&[way_back::TYPED]).encode();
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
