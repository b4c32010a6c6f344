//! What a user lets a client do.

use std::collections::BTreeMap;

use super::{Client, scope::Scopes};
use crate::domain::base::Timestamp;

#[derive(Clone, Debug, Default)]
pub struct Consent {
    /// The standard scopes and the client's own.
    pub scopes: Scopes,
    /// By a resource's address, since two resources may use one word for different things.
    pub resources: BTreeMap<String, Scopes>,
}

pub struct GivenConsent {
    pub client: Client,
    pub consent: Consent,
    pub last_used_at: Option<Timestamp>,
}

impl Consent {
    pub fn all_scopes(&self) -> Scopes {
        self.scopes.iter().chain(self.resources.values().flat_map(Scopes::iter)).collect()
    }

    pub fn covers(&self, other: &Self) -> bool {
        let has =
            |(url, scopes)| self.resources.get::<String>(url).is_some_and(|own| own.covers(scopes));
        self.scopes.covers(&other.scopes) && other.resources.iter().all(has)
    }

    /// The earlier consent once the user has allowed only `allowed` of `asked`.
    pub fn revised(&self, asked: &Self, allowed: &Self) -> Self {
        let revise = |earlier: &Scopes, asked: &Scopes, allowed: &Scopes| {
            earlier.iter().filter(|scope| !asked.has(scope)).chain(allowed.iter()).collect()
        };
        let mut resources = self.resources.clone();
        for ((url, asked), allowed) in asked.resources.iter().zip(allowed.resources.values()) {
            let scopes = resources.entry(url.clone()).or_default();
            *scopes = revise(scopes, asked, allowed);
        }
        Self { scopes: revise(&self.scopes, &asked.scopes, &allowed.scopes), resources }
    }
}
