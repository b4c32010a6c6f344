//! From a request to its `Page`: the cookies, the CSRF guard and the parameters.

use super::{language::Wishes, page::Page, way_back};
use crate::{
    crypto::{
        bearer::{BrowserCookie, SessionCookie},
        equal,
    },
    domain::{
        account::Refusal,
        base::{Params, days},
    },
    flows::{Visit, activity::sessions},
    http::{
        Site, body, cookies,
        pages::login::passkeys,
        reply::{Reply, Stop},
    },
};
use poem::{
    EndpointExt, Request, Response,
    endpoint::BoxEndpoint,
    http::{Method, StatusCode},
};
use std::sync::Arc;

pub(in crate::http::pages) const NOT_OUR_FORM: &str = "The form did not come from us.";
const FORGED: Stop = Stop::Status(StatusCode::FORBIDDEN, NOT_OUR_FORM);

/// The forms that act on whoever is signed in.
const FORMS_OF_A_USER: [&str; 6] =
    ["/account", "/admin/console", "/login/mail-link", "/logout", "/organizations", "/recover"];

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
        let work =
            params.get("work").map(|work| (work.to_owned(), params.text("solution").to_owned()));
        let mut visit = Visit { caller: site.caller(&request), browser, session, work };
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
