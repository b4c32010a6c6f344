//! The resources together with the apps that give them their levels, as read at one moment.

use super::{
    ClientSettings,
    resource::{Resource, find, is_same},
};
use crate::domain::{account::Level, base::ClientId};

#[derive(Default)]
pub struct Catalog {
    pub all: Vec<Resource>,
    /// The operator's clients. Those that are content with a password may be left out.
    pub apps: Vec<(ClientId, ClientSettings)>,
}

impl Catalog {
    pub fn find(&self, address: &str) -> Option<&Resource> {
        find(&self.all, address)
    }

    /// The lowest level of a user's token for this audience, which need not be a resource. Unless
    /// one is set, it is the highest that an app demands which serves the audience.
    pub fn level_at(&self, address: &str) -> Level {
        let resource = self.find(address).map(|resource| &resource.settings);
        let is_among = |addresses: &[String]| addresses.iter().any(|one| is_same(one, address));
        let serves_it = |(id, app): &&(ClientId, ClientSettings)| {
            resource.is_some_and(|resource| resource.introspectors.contains(id))
                || is_among(&app.serves_resources)
                || (!app.third_party && is_among(&app.resources))
        };
        let of_apps = || self.apps.iter().filter(serves_it).map(|(_, app)| app.min_acr).max();
        resource.and_then(|resource| resource.min_acr).or_else(of_apps).unwrap_or_default()
    }

    /// Whether none of these has been removed, or closed to the client, since it was named.
    pub fn has_openings(&self, client: &ClientId, openings: &[String]) -> bool {
        openings.iter().all(|named| self.all.iter().any(|one| one.opening_for(client) == *named))
    }
}
