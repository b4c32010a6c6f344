//! Making a personal API key.

use askama::Template;

use super::{Subject, needs_sign_in, refused, secret};
use crate::{
    domain::{
        account::Refusal,
        base::{ClientId, with_query},
        client::Client,
        organization::Membership,
    },
    flows::{
        account::{api_keys, api_keys::KeyRequest},
        organization::members,
    },
    http::{
        pages::{
            Page,
            layout::{frame::Frame, page::settle},
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "account/api_key.html")]
struct NewKey<'a> {
    frame: Frame<'a>,
    /// With several and none chosen, the page asks which.
    clients: Vec<Client>,
    memberships: Vec<Membership>,
}

#[derive(Template)]
#[template(path = "account/api_key_made.html")]
struct Made<'a> {
    frame: Frame<'a>,
    key: String,
    done: String,
}

impl NewKey<'_> {
    fn is_ticked(&self, scope: &str) -> bool {
        self.frame.typed.is_some_and(|typed| typed.all("scope").any(|ticked| ticked == scope))
    }
}

pub async fn show(page: Page) -> Reply {
    form(&page, None).await
}

pub async fn create(page: Page) -> Reply {
    let request = KeyRequest {
        client_id: ClientId(page.params.text("client_id").to_owned()),
        name: page.params.text("name"),
        scopes: page.params.all("scope").collect(),
        days: page.params.text("days").parse().ok(),
        organization: page.params.get("organization"),
    };
    match settle(api_keys::create(page.app(), &page.visit, request).await)? {
        Ok(key) => {
            secret::hand_over(&page, "/account/api-keys/made", key.expose().to_owned()).await
        }
        Err(refusal) if needs_sign_in(&refusal) => {
            refused(&page, refusal, &address_of_form(&page)).await
        }
        Err(refusal) => form(&page, Some(&refusal)).await,
    }
}

pub async fn show_made(page: Page) -> Reply {
    let render = async |key, done| page.render(&Made { frame: page.frame(), key, done }, None);
    secret::show(&page, Subject::Apps.path(), render).await
}

fn address_of_form(page: &Page) -> String {
    let client = page.params.get("client_id").filter(|id| ClientId::parse(id).is_ok());
    with_query("/account/api-keys", client.map(|id| ("client_id", id)).as_slice())
}

async fn form(page: &Page, refusal: Option<&Refusal>) -> Reply {
    let owner = match settle(api_keys::check_ready(page.app(), &page.visit).await)? {
        Ok(owner) => owner,
        Err(refusal) => return refused(page, refusal, &address_of_form(page)).await,
    };
    let mut memberships = members::memberships_of(page.app(), &owner.user.id).await?;
    memberships.retain(|held| !held.organization.disabled);
    let mut clients = api_keys::issuers(page.app()).await?;
    clients.retain(|client| page.params.get("client_id").is_none_or(|id| id == client.id.0));
    if clients.is_empty() {
        return refused(page, Refusal::NotFound, &address_of_form(page)).await;
    }
    page.render(&NewKey { frame: page.frame().refusing(refusal), clients, memberships }, refusal)
}
