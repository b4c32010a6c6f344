//! A client's settings: one table, and one function that changes them. The command's flags, the
//! admin API's members and the console's fields are all made from the table.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::{fapi2, signing_key::Algorithm};
use crate::domain::account::Level;

/// Hands the table to another macro. A row is the help, the name, the `Shape`, the default and the
/// console's label. Settings are stored as JSON, so none is ever renamed.
macro_rules! client_settings {
    ($then:ident) => {
        $then! {
            /// What the pages call the app.
            name: Text = None, "Name";
            /// Where codes may go. Matched exactly.
            redirect_uris: List = Vec::new(), "Redirect addresses";
            /// Where a logout may return to.
            post_logout_redirect_uris: List = Vec::new(), "Addresses after a logout";
            /// Where a browser is sent when the app has to start its sign-in again.
            initiate_login_uri: Text = None, "Address that starts a sign-in";
            /// Gets a logout token whenever a session that the client used ends.
            backchannel_logout_uri: Text = None, "Address that is told of logouts";
            /// The lowest level of authentication that the client gets a code for: pwd (default), mfa or phr.
            min_acr: Level = Level::Pwd, "Users need at least";
            /// Users are asked for consent. Default false.
            third_party: Switch = false, "Ask users for consent";
            /// A browser or native app, which cannot keep a secret. Default false.
            public: Switch = false, "Public: it has no secret";
            /// Default true. Only a confidential client may do without PKCE.
            require_pkce: Switch = true, "Require PKCE";
            /// Takes only pushed authorization requests. Default false.
            require_par: Switch = false, "Take only pushed requests";
            /// Gets tokens only with a DPoP proof. Default false.
            require_dpop: Switch = false, "Require DPoP";
            /// Is held to the FAPI 2.0 Security Profile. Default false.
            fapi2: Switch = false, "Hold it to the FAPI 2.0 Security Profile";
            /// May use the device grant, as a command line or a TV does. Default false.
            device_grant: Switch = false, "Allow the device grant";
            /// Signs ID tokens: RS256 (default) or ES256.
            id_token_alg: Algorithm = Algorithm::Rs256, "Signature of ID tokens";
            /// Signs access tokens: ES256 (default), or RS256 for a gateway that takes only RSA.
            access_token_alg: Algorithm = Algorithm::Es256, "Signature of access tokens";
            /// Leaves an empty `roles` out of access tokens, as Authlib needs. Default false.
            omit_empty_roles: Switch = false, "Leave an empty list of roles out of access tokens";
            /// For how many seconds, up to 300, a rotated refresh token yields its successor again. Default 30.
            refresh_grace: Seconds = 30, "Grace for a rotated refresh token, in seconds";
            /// The scopes of the app's own API, for personal API keys and access tokens.
            api_scopes: List = Vec::new(), "API scopes";
            /// What the client credentials grant may give. With none, the client has no such grant.
            machine_scopes: List = Vec::new(), "Machine scopes";
            /// The one organization that its machine tokens are for, by id or slug.
            machine_organization: Text = None, "Organization of its machine tokens";
            /// The audiences that the client may ask for.
            resources: List = Vec::new(), "Resources that it asks for";
            /// The audiences whose tokens the client may introspect.
            serves_resources: List = Vec::new(), "Resources that it serves";
            /// Origins for CORS, beyond those of a public client's redirect addresses.
            allowed_origins: List = Vec::new(), "Further origins";
            /// An https address that gives its keys, in place of `jwks`.
            jwks_uri: Text = None, "Address of its public keys";
            /// A set of public keys. With one, the client uses `private_key_jwt` and has no secret.
            jwks: KeySet = None, "Public keys";
        }
    };
}
pub(crate) use client_settings;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Text,
    List,
    Switch,
    Seconds,
    Level,
    Algorithm,
    KeySet,
}

type Text = Option<String>;
type List = Vec<String>;
type Switch = bool;
type Seconds = u64;
type KeySet = Option<Value>;

pub struct Setting {
    pub name: &'static str,
    pub shape: Shape,
    pub help: &'static str,
    pub label: &'static str,
}

macro_rules! define {
    ($(#[doc = $help:tt] $name:ident: $shape:ident = $default:expr, $label:literal;)*) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(default, deny_unknown_fields)]
        pub struct ClientSettings { $(#[doc = $help] pub $name: $shape),* }

        impl Default for ClientSettings {
            fn default() -> Self {
                Self { $($name: $default),* }
            }
        }

        pub const SETTINGS: &[Setting] = &[$(Setting {
            name: stringify!($name), shape: Shape::$shape, help: $help.trim_ascii(), label: $label,
        }),*];
    };
}
client_settings!(define);

/// Settings by name. One that is left out stays as it is, and null is its default (RFC 7396).
pub type Patch = Map<String, Value>;

impl ClientSettings {
    /// Turning `fapi2` on brings what it needs, unless the patch names that too.
    pub fn patched(self, patch: Patch) -> Result<Self, String> {
        let turns_on_fapi2 = patch.get("fapi2") == Some(&Value::Bool(true));
        let settings = if turns_on_fapi2 { fapi2::switched_on(self) } else { self };
        // One at a time, so that a refusal can name its setting.
        patch.into_iter().try_fold(settings, |settings, (name, value)| {
            let mut members = json!(settings);
            members[&name] =
                if value.is_null() { json!(Self::default())[&name].take() } else { value };
            serde_json::from_value(members).map_err(|error| format!("{name}: {error}"))
        })
    }

    pub fn uses_secret(&self) -> bool {
        !self.public && !self.has_keys()
    }

    pub fn has_keys(&self) -> bool {
        self.jwks.is_some() || self.jwks_uri.is_some()
    }
}
