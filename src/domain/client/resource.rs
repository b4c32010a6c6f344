//! APIs that access tokens are made for (RFC 8707), with their scopes.

use serde::{Deserialize, Serialize};
use url::Url;

use super::scope::{STANDARD, is_scope};
use crate::domain::{
    account::{Level, Name},
    base::{ClientId, Issuer, Timestamp, address, is_secure},
};

pub const MAX_RESOURCES: usize = 100;
const MAX_SCOPES: usize = 50;
const MAX_INTROSPECTORS: usize = 20;

#[derive(Clone, Debug)]
pub struct Resource {
    pub id: String,
    /// The `aud` of its tokens.
    pub url: String,
    pub settings: ResourceSettings,
    pub created_at: Timestamp,
}

/// Stored as JSON, so a field is never renamed and a new one needs a default.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct ResourceSettings {
    pub name: Option<String>,
    pub scopes: Vec<ResourceScope>,
    pub introspectors: Vec<ClientId>,
    pub dynamic_clients: bool,
    /// Without one, it has that of its apps: see `Catalog::level_at`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_acr: Option<Level>,
    /// How often it has been closed to dynamic clients.
    pub closings: u32,
}

/// The end of access to a resource.
#[derive(Clone, Copy)]
pub struct Withdrawal<'a> {
    pub url: &'a str,
    pub from_agents_only: bool,
}

impl Withdrawal<'_> {
    /// Whether it ends what this client holds for these audiences.
    pub fn ends<'a>(
        self,
        client: &ClientId,
        audiences: impl IntoIterator<Item = &'a String>,
    ) -> bool {
        (client.is_dynamic() || !self.from_agents_only)
            && audiences.into_iter().any(|audience| is_same(audience, self.url))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ResourceScope {
    pub name: String,
    /// What the consent page says.
    pub description: Option<String>,
}

impl Resource {
    pub fn name(&self) -> &str {
        self.settings.name.as_deref().unwrap_or(&self.url)
    }

    pub fn scope(&self, name: &str) -> Option<&ResourceScope> {
        self.settings.scopes.iter().find(|scope| scope.name == name)
    }

    /// Names the unbroken time for which it has been open to this client. What has no row that a
    /// `Withdrawal` could find, a machine token or a pushed request, carries this name.
    pub fn opening_for(&self, client: &ClientId) -> String {
        match client.is_dynamic() {
            true => format!("{}/{}", self.id, self.settings.closings),
            false => self.id.clone(),
        }
    }

    /// Everything that is wrong with it.
    pub fn problems(&self, issuer: &Issuer) -> Vec<String> {
        let ResourceSettings { name, scopes, introspectors, .. } = &self.settings;
        let mut problems = Vec::new();
        let mut require = |holds: bool, problem: &str| {
            if !holds {
                problems.push(problem.to_owned());
            }
        };
        let is_one_line =
            |text: &Option<String>| text.as_deref().is_none_or(|text| Name::parse(text).is_ok());
        require(
            address::parse(&self.url).is_some_and(|url| is_secure(&url)),
            "the address must be https, or http on loopback, with no fragment",
        );
        require(!is_same(&self.url, issuer.as_str()), "the address is the issuer's own");
        require(is_one_line(name), "the name must be 1 to 100 characters on one line");
        require((1..=MAX_SCOPES).contains(&scopes.len()), "a resource has 1 to 50 scopes");
        require(introspectors.len() <= MAX_INTROSPECTORS, "at most 20 clients may introspect");
        for (at, ResourceScope { name, description }) in scopes.iter().enumerate().take(MAX_SCOPES)
        {
            require(
                is_scope(name) && !STANDARD.contains(&name.as_str()),
                &format!("{name:?} cannot be a scope of a resource"),
            );
            require(
                scopes[..at].iter().all(|other| other.name != *name),
                &format!("{name:?} is there twice"),
            );
            require(
                is_one_line(description),
                &format!("the sentence for {name:?} must be 1 to 100 characters on one line"),
            );
        }
        problems
    }
}

pub fn find<'a>(resources: &'a [Resource], address: &str) -> Option<&'a Resource> {
    resources.iter().find(|resource| is_same(&resource.url, address))
}

/// Clients differ in the case of the scheme and host, a default port and a last slash.
pub fn is_same(one: &str, other: &str) -> bool {
    let normal =
        |text| Url::parse(text).ok().map(|url| url.as_str().trim_end_matches('/').to_owned());
    one == other || normal(one).is_some_and(|one| Some(one) == normal(other))
}
