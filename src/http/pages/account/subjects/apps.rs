//! `/account/apps`: what can act in the user's name, and what they approved.

use std::collections::BTreeSet;

use askama::Template;

use super::Account;
use crate::{
    domain::{
        base::{ClientId, Fault},
        client::{ApiKey, Client, GivenConsent, resource::Resource},
        organization::Membership,
    },
    flows::admin::apps::resources,
    http::pages::layout::frame::Frame,
};

#[derive(Template)]
#[template(path = "account/apps.html")]
pub(super) struct Apps<'a> {
    frame: Frame<'a>,
    account: Account,
    resources: Vec<Resource>,
}

impl<'a> Apps<'a> {
    pub async fn load(frame: Frame<'a>, account: Account) -> Result<Self, Fault> {
        Ok(Self { resources: resources::list(&frame.site.app).await?, frame, account })
    }

    fn client(&self, id: &ClientId) -> Option<&Client> {
        self.account.clients.iter().find(|client| client.id == *id)
    }

    fn app_name(&self, id: &ClientId) -> String {
        self.client(id).map_or(id.0.clone(), Client::name)
    }

    fn membership_of(&self, key: &ApiKey) -> Option<&Membership> {
        let tie = key.membership.as_ref()?;
        self.account.held.memberships.iter().find(|held| held.id == tie.id)
    }

    fn organization_of(&self, key: &ApiKey) -> Option<&str> {
        self.membership_of(key).map(|held| held.organization.name.as_str())
    }

    fn is_too_weak(&self, key: &ApiKey) -> bool {
        self.client(&key.client_id).is_some_and(|client| !key.is_strong_enough_for(client))
            || self
                .membership_of(key)
                .is_some_and(|held| key.level < held.organization.policy.min_acr)
    }

    fn permissions(&self, given: &GivenConsent) -> Vec<String> {
        let all = self.frame.permissions(&given.consent, &self.resources);
        all.into_iter().map(|one| one.sentence).collect()
    }

    /// Two agents can have one name.
    fn places_of(&self, client: &Client) -> String {
        let places = client.settings.redirect_uris.iter().map(|uri| self.frame.place_of(uri));
        Vec::from_iter(BTreeSet::from_iter(places)).join(", ")
    }
}
