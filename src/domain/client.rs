//! Apps that hand their sign-in to us.

mod api_key;
pub mod barred_host;
mod catalog;
mod check;
pub mod client_metadata;
mod client_refusal;
mod consent;
pub mod fapi2;
pub mod nextjs;
pub mod resource;
pub mod scope;
pub mod settings;
pub mod signing_key;

use std::time::Duration;

use secrecy::SecretString;

pub use self::{api_key::*, catalog::*, client_refusal::*, consent::*, settings::ClientSettings};
use super::base::{
    ClientId, Digest, Timestamp, address,
    address::{web_origin, without_loopback_port},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Client {
    pub id: ClientId,
    pub settings: ClientSettings,
    /// None for public clients and for those that sign their requests.
    pub secret: Option<Digest>,
    /// The secret before the last rotation, and when it stops working.
    pub previous_secret: Option<(Digest, Timestamp)>,
    pub created_at: Timestamp,
    /// Kept only for a dynamic client.
    pub last_used_at: Option<Timestamp>,
}

/// A client as the operator's file has it.
#[derive(Clone)]
pub struct DeclaredClient {
    pub id: ClientId,
    pub settings: ClientSettings,
    pub secret: Option<SecretString>,
    /// Accepted beside the secret, for as long as it is declared.
    pub previous_secret: Option<SecretString>,
}

impl Client {
    pub fn new(id: ClientId, settings: ClientSettings, now: Timestamp) -> Self {
        Self {
            id,
            settings,
            secret: None,
            previous_secret: None,
            created_at: now,
            last_used_at: None,
        }
    }

    /// A dynamic client chose its own, so that never stands alone.
    pub fn name(&self) -> String {
        let name = self.settings.name.as_deref();
        if !self.id.is_dynamic() {
            return name.unwrap_or(&self.id.0).to_owned();
        }
        let source = self.document_host().unwrap_or_else(|| "unverified".to_owned());
        format!("{} ({source})", name.unwrap_or("An unnamed app"))
    }

    /// The one thing that is known of a dynamic client, if it has a metadata document.
    pub fn document_host(&self) -> Option<String> {
        Some(address::parse(&self.id.0)?.host_str()?.to_owned())
    }

    pub fn may_ask_for(&self, scope: &str) -> bool {
        scope::STANDARD.contains(&scope) || self.settings.api_scopes.iter().any(|own| own == scope)
    }

    pub fn takes_invited_users(&self) -> bool {
        self.settings.initiate_login_uri.is_some() && !self.id.is_dynamic()
    }

    /// Whether someone who joins an organization may be sent on to it.
    pub fn takes_members(&self) -> bool {
        self.takes_invited_users() && self.is_first_party()
    }

    pub fn is_first_party(&self) -> bool {
        !self.settings.third_party && !self.id.is_dynamic()
    }

    pub fn needs_consent(&self) -> bool {
        self.settings.third_party || self.settings.fapi2
    }

    /// An agent or a device has to ask the user each time, so its access ends with its tokens.
    pub fn keeps_access_by_consent(&self) -> bool {
        self.needs_consent() && !self.id.is_dynamic() && !self.settings.redirect_uris.is_empty()
    }

    pub fn gets_consents(&self) -> bool {
        self.needs_consent() || self.settings.device_grant
    }

    /// A public client could not introspect one, and under FAPI no bearer secret opens an API.
    pub fn takes_api_keys(&self) -> bool {
        !self.settings.api_scopes.is_empty() && !self.settings.public && !self.settings.fapi2
    }

    pub fn has_resources(&self) -> bool {
        !self.settings.resources.is_empty() || self.id.is_dynamic()
    }

    pub fn refresh_grace(&self) -> Duration {
        Duration::from_secs(self.settings.refresh_grace)
    }

    /// Exact matching (RFC 9700 §2.1), except for the port of a native app (RFC 8252 §7.3).
    pub fn redirects_to(&self, address: &str) -> bool {
        let portless = without_loopback_port(address);
        self.settings.redirect_uris.iter().any(|registered| {
            registered == address
                || (portless.is_some()
                    && without_loopback_port(registered) == portless
                    && !self.keeps_to_port_of(registered))
        })
    }

    /// A desktop app may have a secret built in. One with a secret at `localhost:3000` is rather a
    /// web app in development.
    fn keeps_to_port_of(&self, registered: &str) -> bool {
        !self.settings.public
            && !self.id.is_dynamic()
            && registered.starts_with("http://localhost:")
    }

    pub fn allows_origin(&self, origin: &str) -> bool {
        let settings = &self.settings;
        let mut addresses = settings.allowed_origins.iter().chain(&settings.redirect_uris);
        settings.public && addresses.any(|one| address::origin(one).as_deref() == Some(origin))
    }

    /// Where to send someone who should get back to the app without a code.
    pub fn home(&self) -> Option<String> {
        let origin = self.settings.redirect_uris.iter().find_map(|address| web_origin(address));
        origin.filter(|_| !self.id.is_dynamic())
    }
}
