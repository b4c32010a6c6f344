//! How an app, its address and its permissions are described to a user.

use super::{Phrase, Words};
use crate::domain::{address, client::Client, issuer::is_loopback};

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

    /// For a scope that no resource describes.
    pub fn permission(&self, scope: &str) -> Phrase {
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
