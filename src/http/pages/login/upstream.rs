//! Leaving for a provider and coming back. Google's routes name no provider.

use std::sync::Arc;

use askama::Template;
use poem::{Request, http::StatusCode};

use crate::{
    crypto::{base64url, from_base64url},
    domain::{
        account::{GOOGLE, NameParts, Refusal},
        base::{days, with_query},
    },
    flows::login::provider::{
        upstream, upstream::TripPurpose, upstream_account, upstream_account::Addressless,
    },
    http::{
        Site, body, cookies,
        pages::{
            Page, account,
            account::{Subject, resume, resume::Action},
            layout::{
                frame::{Frame, with_attempt},
                page::settle,
            },
        },
        reply::{Reply, Stop, redirect},
    },
};

pub const ADDRESS_PATH: &str = "/login/address";

#[derive(Template)]
#[template(path = "login/address.html")]
struct AddressPage<'a> {
    frame: Frame<'a>,
    provider: &'a str,
    token: &'a str,
    email: &'a str,
}

pub fn provider_in(request: &Request) -> &str {
    request.raw_path_param("provider").unwrap_or(GOOGLE)
}

pub async fn depart(page: Page) -> Reply {
    page.go_upstream(provider_in(&page.request), page.attempt()).await
}

/// A POST from the provider's site comes without our Lax cookies, and the GET that it is turned
/// into comes with them.
pub async fn as_get(site: Arc<Site>, mut request: Request) -> Reply {
    let providers = site.app.read_providers().await?;
    let upstream = providers.get(provider_in(&request)).filter(|one| one.answers_by_post());
    let upstream = upstream.ok_or(Stop::Status(
        StatusCode::METHOD_NOT_ALLOWED,
        "This address does not take that method.",
    ))?;
    let form = body::form(&mut request).await?;
    let NameParts { given, family } = upstream.kind.name_parts_posted(&form);
    let names = [("given_name", &given), ("family_name", &family)];
    let names =
        names.into_iter().filter_map(|(field, part)| Some((field, part.as_ref()?.as_str())));
    let carried = ["code", "state", "iss", "error", "error_description"]
        .into_iter()
        .filter_map(|field| Some((field, form.get(field)?)));
    let query = Vec::from_iter(carried.chain(names));
    Ok(redirect(&with_query(&upstream.callback(&site.app.settings.issuer), &query)))
}

pub async fn arrive(mut page: Page) -> Reply {
    let (provider, state) = (&provider_in(&page.request).to_owned(), page.params.text("state"));
    let Some(departure) = upstream::recognise(page.app(), &page.visit, provider, state).await?
    else {
        let trip = cookies::read(&page.request, &page.app().settings.issuer, cookies::TRIP);
        let handle = trip.and_then(|trip| String::from_utf8(from_base64url(&trip)?).ok());
        return page.back_to_sign_in(provider, handle.as_deref(), &Refusal::Stale);
    };
    let purpose = departure.purpose.clone();
    if let TripPurpose::SignIn { handle: Some(handle) } = &purpose {
        page.params.set("attempt", handle);
    }
    match (
        settle(upstream::arrive(page.app(), &page.visit, departure, &page.params).await)?,
        purpose,
    ) {
        (Ok(_), TripPurpose::Link { .. }) => {
            Ok(account::done(&page, Subject::Security, &format!("{provider}-linked")))
        }
        (Ok(progress), TripPurpose::SignIn { .. }) => {
            page.noting_way(provider, page.proceed(progress).await)
        }
        (Err(refusal @ Refusal::Unconfirmed(_)), TripPurpose::Link { .. }) => {
            account::refused(&page, refusal, &resume::path(Action::Link, provider)).await
        }
        (Err(refusal), TripPurpose::Link { .. }) => {
            page.refuse(&refusal, (page.say("back-to-account"), "/account"))
        }
        (Err(refusal), TripPurpose::SignIn { handle }) => {
            page.back_to_sign_in(provider, handle.as_deref(), &refusal)
        }
    }
}

pub async fn ask_for_address(page: Page) -> Reply {
    let waiting = match settle(
        upstream_account::addressless(page.app(), &page.visit, page.params.text("arrival")).await,
    )? {
        Ok(waiting) => waiting,
        Err(refusal) => {
            return page
                .refuse(&refusal, (page.say("go-to-sign-in"), &page.frame().link("/login")));
        }
    };
    if !page.is_post() {
        return page.address_form(&waiting, None);
    }
    match settle(
        upstream_account::give_address(
            page.app(),
            &page.visit,
            &waiting,
            page.params.text("email"),
        )
        .await,
    )? {
        Ok(progress) => page.proceed(progress).await,
        Err(Refusal::WorkNeeded(challenge, wait)) => page.ask_for_work(&challenge, wait),
        Err(refusal) => page.address_form(&waiting, Some(&refusal)),
    }
}

impl Page {
    pub async fn go_upstream(&self, provider: &str, handle: Option<&str>) -> Reply {
        let purpose = TripPurpose::SignIn { handle: handle.map(str::to_owned) };
        match settle(upstream::depart(self.app(), &self.visit, provider, purpose).await)? {
            Ok(address) => {
                let (mut response, issuer) = (redirect(&address), &self.app().settings.issuer);
                let trip = base64url(handle.unwrap_or_default());
                cookies::set(
                    &mut response,
                    issuer,
                    cookies::TRIP,
                    &trip,
                    handle.map_or(days(0), |_| days(1)),
                );
                Ok(response)
            }
            Err(refusal) => self.back_to_sign_in(provider, handle, &refusal),
        }
    }

    /// By a redirect where it can, so that a reload does not repeat the provider's answer.
    fn back_to_sign_in(&self, provider: &str, handle: Option<&str>, refusal: &Refusal) -> Reply {
        let sign_in = with_attempt("/login", handle);
        let notice = match refusal {
            Refusal::UpstreamCancelled(_) => format!("{provider}-cancelled"),
            Refusal::UpstreamDenied(_) => format!("{provider}-denied"),
            Refusal::UpstreamFailed(_) => format!("{provider}-failed"),
            _ => return self.refuse(refusal, (self.say("back-to-sign-in"), &sign_in)),
        };
        Ok(self.go_to(&with_query(&sign_in, &[("notice", &notice)])))
    }

    /// Reads a code such as `github-failed`, so that no link can put words on a page.
    pub fn provider_notice<'a>(&'a self, code: &'a str) -> Option<(&'a str, &'a str)> {
        let (provider, what) = code.rsplit_once('-')?;
        Some((&self.providers.get(provider)?.provider.name, what))
    }

    fn address_form(&self, waiting: &Addressless, refusal: Option<&Refusal>) -> Reply {
        let frame = self.frame_in(waiting.handle.as_deref()).refusing(refusal);
        let provider = self.providers.name_of(&waiting.arrival.provider);
        let (token, email) = (self.params.text("arrival"), self.params.text("email"));
        self.render(&AddressPage { frame, provider, token, email }, refusal)
    }
}
