//! What a client's settings must be.

use super::ClientSettings;
use crate::domain::{
    account::Name,
    base::{address, address::is_app_address, is_secure},
    client::{fapi2, scope::is_custom_scope},
};

const MAX_REFRESH_GRACE: u64 = 300;

impl ClientSettings {
    /// Everything that is wrong with these settings.
    pub fn problems(&self) -> Vec<String> {
        let mut problems = Vec::new();
        let mut require = |holds: bool, problem: &str| {
            if !holds {
                problems.push(problem.to_owned());
            }
        };
        let backend = !self.machine_scopes.is_empty() || !self.serves_resources.is_empty();
        require(
            backend || self.device_grant || !self.redirect_uris.is_empty(),
            "a redirect address is needed",
        );
        require(
            self.name.as_deref().is_none_or(|name| Name::parse(name).is_ok()),
            "the name must be 1 to 100 characters on one line",
        );
        require(self.refresh_grace <= MAX_REFRESH_GRACE, "the refresh grace is 0 to 300 seconds");
        require(!self.public || self.require_pkce, "a public client must use PKCE");
        require(!self.public || !self.has_keys(), "a public client has no keys");
        require(self.jwks.is_none() || self.jwks_uri.is_none(), "give jwks or jwks_uri, not both");
        require(
            self.jwks_uri.as_deref().is_none_or(address::is_https),
            "jwks_uri must be an https address with no fragment",
        );
        require(
            !self.public || !backend,
            "a public client can neither have machine scopes nor serve resources",
        );
        for scope in self.api_scopes.iter().chain(&self.machine_scopes) {
            require(is_custom_scope(scope), &format!("{scope:?} cannot be a scope of a client"));
        }
        for address in self.redirect_uris.iter().chain(&self.post_logout_redirect_uris) {
            let fits = |may_be_plain| {
                let url = address::parse(address);
                url.is_some_and(|url| is_secure(&url) || is_app_address(&url, may_be_plain))
            };
            let problem = match fits(true) {
                true => "has a scheme with no dot, which only a public client may use",
                false => {
                    "must be an https or loopback address, or an app's such as \
                     com.example.app:/back, with no fragment"
                }
            };
            require(fits(self.public), &format!("{address:?} {problem}"));
            require(
                address::split_list(address) == [address],
                &format!("{address:?} must be one address, with no comma to part it from another"),
            );
        }
        for address in self.backchannel_logout_uri.iter().chain(&self.initiate_login_uri) {
            require(
                address::parse(address).is_some_and(|url| is_secure(&url)),
                &format!("{address:?} must be an https or loopback address with no fragment"),
            );
        }
        for resource in self.resources.iter().chain(&self.serves_resources) {
            require(
                address::parse(resource).is_some(),
                &format!("{resource:?} must be an absolute address with no fragment"),
            );
        }
        for origin in &self.allowed_origins {
            require(
                address::origin(origin).as_ref() == Some(origin),
                &format!(
                    "{origin:?} must be an origin like https://app.example.com or capacitor://localhost"
                ),
            );
        }
        if self.fapi2 {
            problems.extend(fapi2::contradictions(self));
        }
        problems
    }
}
