//! The account page itself.

use std::collections::BTreeSet;

use askama::Template;

use crate::{
    domain::{
        api_key::ApiKey, client::Client, consent::GivenConsent, event::Event, id::ClientId,
        refusal::Refusal, resource::Resource, upstream::Identity,
    },
    flows::{
        account::{
            Owner,
            overview::{self, Holdings},
        },
        activity::device::browser_name,
        admin::{clients, resources},
    },
    http::{
        pages::{
            Page,
            consent::{permissions, place_of},
            frame::{Frame, leading_away},
            page::settle,
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "account/overview.html")]
struct Overview<'a> {
    frame: Frame<'a>,
    owner: Owner,
    held: Holdings,
    history: Vec<Event>,
    clients: Vec<Client>,
    resources: Vec<Resource>,
    apps_in_use: Vec<ClientId>,
    notice: Option<String>,
}

impl Overview<'_> {
    fn browser(&self, user_agent: &Option<String>) -> String {
        browser_name(user_agent.as_deref())
    }

    fn place(&self, ip: &str) -> String {
        self.frame.site.app.places.describe(ip)
    }

    fn app_name(&self, id: &ClientId) -> String {
        self.clients.iter().find(|client| client.id == *id).map_or(id.0.clone(), Client::name)
    }

    fn is_too_weak(&self, key: &ApiKey) -> bool {
        self.clients
            .iter()
            .any(|client| client.id == key.client_id && !key.is_strong_enough_for(client))
    }

    fn permissions(&self, given: &GivenConsent) -> String {
        let sentences =
            permissions(&given.consent, &self.resources).into_iter().map(|one| one.sentence);
        Vec::from_iter(sentences).join(" · ")
    }

    /// Two agents can have one name.
    fn places_of(&self, client: &Client) -> String {
        let places =
            BTreeSet::from_iter(client.settings.redirect_uris.iter().map(|uri| place_of(uri)));
        Vec::from_iter(places).join(", ")
    }

    /// Each with its name and address.
    fn ways_back(&self) -> Vec<(String, String)> {
        let own = |client: &&Client| {
            !client.settings.third_party && self.apps_in_use.contains(&client.id)
        };
        self.clients
            .iter()
            .filter(own)
            .filter_map(|client| Some((client.name(), client.home()?)))
            .collect()
    }

    fn links_to(&self, provider: &str) -> Vec<&Identity> {
        self.held.links.iter().filter(|link| link.provider == provider).collect()
    }

    fn offers_api_keys(&self) -> bool {
        self.clients.iter().any(Client::takes_api_keys)
    }
}

pub async fn show(page: Page) -> Reply {
    render(&page, None).await
}

pub async fn render(page: &Page, refusal: Option<&Refusal>) -> Reply {
    let Ok((owner, held, history)) = settle(overview::load(page.app(), &page.visit).await)? else {
        return Ok(page.go_to("/login"));
    };
    let frame = page.frame().refusing(refusal);
    let (clients, notice) = (clients::list(page.app()).await?, notice(page));
    let apps_in_use = overview::apps_in_use(page.app(), &owner).await?;
    let resources = resources::list(page.app()).await?;
    let links_to_providers = !frame.providers().is_empty();
    let reply = page.render(
        &Overview { frame, owner, held, history, clients, resources, apps_in_use, notice },
        refusal,
    );
    if links_to_providers { leading_away(reply) } else { reply }
}

/// By code, so that no link can put words on this page.
fn notice(page: &Page) -> Option<String> {
    let done = page.params.text("done");
    match page.provider_notice(done) {
        Some((name, "linked")) => Some(format!("{name} account linked.")),
        Some((name, "unlinked")) => Some(format!(
            "{name} account unlinked. Sessions and API keys that came of it have ended."
        )),
        _ => plain_notice(done).map(str::to_owned),
    }
}

fn plain_notice(done: &str) -> Option<&'static str> {
    Some(match done {
        "renamed" => "Name saved.",
        "password-changed" => {
            "Password changed. Your other sessions have ended, and so have API keys made with the old password."
        }
        "password-removed" => {
            "Password removed. Your other sessions have ended, and so have API keys made with it."
        }
        "session-ended" => "Session ended.",
        "consent-revoked" => "The app no longer has access.",
        "passkey-added" => "Passkey added.",
        "passkey-renamed" => "Passkey renamed.",
        "passkey-removed" => "Passkey removed. Sessions and API keys that came of it have ended.",
        "authenticator-off" => {
            "Two-step verification is off. Sessions and API keys that came of it have ended."
        }
        "key-revoked" => "API key revoked.",
        _ => return None,
    })
}
