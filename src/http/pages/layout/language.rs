//! Which language a page is in, and the switcher.

use std::sync::Arc;

use poem::{Request, Response};

use crate::{
    crypto::sha256,
    domain::{
        account::User,
        base::{
            Params, days,
            language::{Preference, tags_among},
        },
        sign_in::attempt::languages_in,
    },
    http::{Site, cookies, pages::Page, reply::Reply},
    language::{Language, Words, Zone},
};

/// Nothing here comes of an account that the browser is not signed in to, so the language of an
/// answer says nothing of whether an account exists.
#[derive(Default)]
pub struct Wishes {
    /// `ui_locales` on this very request.
    asked: Option<Arc<Language>>,
    chosen: Option<Arc<Language>>,
    /// The attempt in which the switcher was used. There the choice beats the app's.
    switched_in: Option<String>,
    accepted: Option<Arc<Language>>,
    zone: Option<Zone>,
    pub(in crate::http::pages) is_operators: bool,
}

impl Wishes {
    pub fn in_headers(site: &Site, request: &Request) -> Self {
        let settings = &site.app.settings;
        let cookie = |name| cookies::read(request, &settings.issuer, name);
        let choice = cookie(cookies::LANGUAGE).unwrap_or_default();
        let (tag, attempt) = choice.split_once('.').unwrap_or((&choice, ""));
        let accepted = request.header("accept-language").unwrap_or_default();
        Self {
            chosen: settings.languages.get(tag).cloned(),
            switched_in: (!attempt.is_empty()).then(|| attempt.to_owned()),
            accepted: settings.languages.accepted_by(accepted).cloned(),
            zone: cookie(cookies::ZONE).and_then(|name| Zone::named(&name)),
            ..Self::default()
        }
    }

    /// The console and the pages of `anteroom dev` are in English, with times in UTC.
    pub(in crate::http::pages) fn of_operator(site: &Site) -> Self {
        let accepted = site.app.settings.languages.get("en").cloned();
        Self { accepted, is_operators: true, ..Self::default() }
    }

    pub(in crate::http::pages) fn of_page(
        site: &Site,
        request: &Request,
        params: &Params,
        user: Option<&User>,
    ) -> Self {
        let languages = &site.app.settings.languages;
        let mut wishes = Self::in_headers(site, request);
        wishes.asked =
            languages.first_of(&tags_among(params.text("ui_locales").split(' '))).cloned();
        // A mailed link may be the way to undo what an intruder saved.
        if wishes.chosen.is_none() && params.get("token").is_none() {
            let own = user.and_then(|user| user.language.as_ref());
            let own = own.filter(|preference| preference.is_chosen);
            wishes.chosen = own.and_then(|own| languages.closest_to(&own.tag)).cloned();
        }
        wishes
    }

    /// None if the default will have to do.
    pub(in crate::http::pages) fn preference(
        &self,
        site: &Site,
        attempt: Option<&str>,
    ) -> Option<Preference> {
        let attempt = attempt
            .filter(|handle| self.switched_in.as_ref().is_none_or(|mark| *mark != mark_of(handle)));
        let of_app =
            attempt.and_then(|handle| site.app.settings.languages.first_of(&languages_in(handle)));
        let explicit = self.asked.as_ref().or(of_app).or(self.chosen.as_ref());
        let language = explicit.or(self.accepted.as_ref())?;
        Some(Preference { tag: language.tag.clone(), is_chosen: explicit.is_some() })
    }

    pub fn words(&self, site: &Site, attempt: Option<&str>) -> Words {
        site.app.words(self.preference(site, attempt).as_ref()).in_zone(self.zone.clone())
    }

    /// The browser that uses a mailed link takes on the language in which it was asked for.
    pub(in crate::http::pages) fn choice_by_link(&self, form: &Params) -> Option<String> {
        form.get("token").and(Some(as_choice(self.asked.as_ref()?, form.get("attempt"))))
    }

    /// The script adds the browser's zone to every form.
    pub(in crate::http::pages) fn learn_zone(&mut self, form: &Params) -> Option<Zone> {
        let is_new = |zone: &Zone| self.zone.as_ref().map(Zone::name) != Some(zone.name());
        let zone = Zone::named(form.get("zone")?).filter(is_new)?;
        self.zone.insert(zone).clone().into()
    }
}

fn as_choice(language: &Language, attempt: Option<&str>) -> String {
    format!("{}.{}", language.tag, attempt.map(mark_of).unwrap_or_default())
}

fn mark_of(attempt: &str) -> String {
    hex::encode(&sha256(attempt).0[..8])
}

pub async fn switch(page: Page) -> Reply {
    let back = page.go_to(page.here().as_deref().unwrap_or("/login"));
    Ok(page.choosing_language(back))
}

impl Page {
    /// Has the browser remember the form's `language`.
    pub fn choosing_language(&self, mut response: Response) -> Response {
        let settings = &self.app().settings;
        if let Some(language) = settings.languages.get(self.params.text("language")) {
            let choice = as_choice(language, self.attempt());
            cookies::set(&mut response, &settings.issuer, cookies::LANGUAGE, &choice, days(400));
        }
        response
    }
}
