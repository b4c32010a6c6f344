//! How an app, its address and its permissions are described to a user.

use super::{Phrase, Words};
use crate::domain::{
    base::{address, is_loopback},
    client::{Client, Consent, resource, resource::Resource},
};

pub struct Permission {
    pub scope: String,
    pub sentence: String,
}

impl Words {
    /// A dynamic client chose its own, so that never stands alone.
    pub fn client_name(&self, client: &Client) -> String {
        if !client.id.is_dynamic() {
            return client.name();
        }
        let name = client.settings.name.clone().unwrap_or_else(|| self.say("app-unnamed").into());
        let source = client.document_host().unwrap_or_else(|| self.say("app-unverified").into());
        format!("{} ({})", self.apart(name), self.apart(source))
    }

    /// Where a redirect leads.
    pub fn place_of(&self, redirect: &str) -> String {
        let Some(url) = address::parse(redirect) else { return redirect.to_owned() };
        match url.host_str().filter(|_| address::web_origin(redirect).is_some()) {
            Some(host) if is_loopback(host) => self.say("place-program").with("host", host).into(),
            Some(host) => host.to_owned(),
            None => self.say("place-scheme").with("scheme", url.scheme()).into(),
        }
    }

    pub fn permissions(&self, consent: &Consent, resources: &[Resource]) -> Vec<Permission> {
        let permission = |scope: &str| {
            let owners = consent.resources.iter().filter(|(_, scopes)| scopes.has(scope));
            let sentence = self
                .permission_at(scope, owners.filter_map(|(url, _)| resource::find(resources, url)));
            Permission { scope: scope.to_owned(), sentence }
        };
        let mut all = Vec::from_iter(consent.all_scopes().iter().map(permission));
        // Its sentence is about the others.
        all.sort_by_key(|permission| permission.scope == "offline_access");
        all
    }

    /// In the words of those resources, if they describe it.
    pub fn permission_at<'a>(
        &self,
        scope: &str,
        resources: impl Iterator<Item = &'a Resource>,
    ) -> String {
        let described =
            resources.filter_map(|resource| resource.scope(scope)?.description.as_deref());
        let described = Vec::from_iter(described).join("; ");
        if described.is_empty() { self.permission(scope).into() } else { described }
    }

    fn permission(&self, scope: &str) -> Phrase {
        match scope {
            "openid" => self.say("permission-openid"),
            "profile" => self.say("permission-profile"),
            "email" => self.say("permission-email"),
            "roles" => self.say("permission-roles"),
            "groups" => self.say("permission-groups"),
            "offline_access" => self.say("permission-offline"),
            own => self.say("permission-other").with("scope", own),
        }
    }
}
