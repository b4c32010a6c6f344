//! The settings of a client that is held to the FAPI 2.0 Security Profile. What else the profile
//! asks is done where `ClientSettings::fapi2` is read; tests/README.md has the whole list.

use std::time::Duration;

use super::{Client, ClientSettings, signing_key::Algorithm};
use crate::domain::base::{address, minutes};

/// §5.3.2.1-11.
pub const MAX_CODE_LIFETIME: Duration = minutes(1);
/// §5.4. Of those that we take from other clients, it is the only one that the profile bans.
const BANNED_ALGORITHM: &str = "RS256";

/// Turns the switch on, with the settings whose defaults would contradict it.
pub(super) fn switched_on(settings: ClientSettings) -> ClientSettings {
    ClientSettings {
        fapi2: true,
        require_par: true,
        require_dpop: true,
        id_token_alg: Algorithm::Es256,
        ..settings
    }
}

pub fn contradictions(settings: &ClientSettings) -> impl Iterator<Item = String> {
    let is_http = |uri: &String| address::parse(uri).is_some_and(|url| url.scheme() == "http");
    let mut keys = settings.jwks.iter().filter_map(|jwks| jwks["keys"].as_array()).flatten();
    let needs = [
        (!settings.public, "a client that is not public"),
        (settings.has_keys(), "jwks or jwks_uri"),
        (keys.all(|key| key["alg"] != BANNED_ALGORITHM), "keys that are not for RS256"),
        (settings.require_par, "require_par"),
        (settings.require_pkce, "require_pkce"),
        (settings.require_dpop, "require_dpop"),
        (settings.id_token_alg == Algorithm::Es256, "ES256 as id_token_alg"),
        (settings.access_token_alg == Algorithm::Es256, "ES256 as access_token_alg"),
        (!settings.device_grant, "device_grant to be off"),
        (!settings.redirect_uris.iter().any(is_http), "redirect addresses that are not http"),
    ];
    needs.into_iter().filter(|(holds, _)| !holds).map(|(_, need)| format!("fapi2 needs {need}"))
}

impl Client {
    pub fn may_sign_with(&self, algorithm: &str) -> bool {
        !self.settings.fapi2 || algorithm != BANNED_ALGORITHM
    }
}
