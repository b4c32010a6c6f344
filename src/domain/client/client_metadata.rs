//! What a dynamic client says of itself (RFC 7591 §2), and how little of it counts. A member that
//! is not named here is ignored, so no stranger gets scopes, audiences or an address that we post to.

use std::time::Duration;

use serde::Deserialize;
use serde_json::Value;
use unicode_normalization::UnicodeNormalization;
use unicode_security::skeleton;

use super::ClientSettings;
use crate::domain::{
    account::Name,
    base::{ClientId, Code, OAuthError, address, address::is_app_address, days, is_secure},
};

pub const KEPT_UNUSED: Duration = days(1);
pub const KEPT_AFTER_USE: Duration = days(90);
/// A shorter name of ours would be found inside too many honest ones.
const DISTINCTIVE_NAME: usize = 6;
const MAX_REDIRECT_URIS: usize = 10;
const MAX_DOCUMENT_ADDRESS_BYTES: usize = 500;

#[derive(Deserialize)]
pub struct ClientMetadata {
    client_name: Option<String>,
    redirect_uris: Option<Vec<String>>,
    token_endpoint_auth_method: Option<String>,
    grant_types: Option<Vec<String>>,
    response_types: Option<Vec<String>>,
    jwks: Option<Value>,
    jwks_uri: Option<String>,
    id_token_signed_response_alg: Option<String>,
    dpop_bound_access_tokens: Option<bool>,
}

fn invalid(description: &'static str) -> OAuthError {
    Code::InvalidClientMetadata.because(description)
}

/// Alike for names that look alike (Unicode TS 39), whatever their case, accents and spacing.
fn shape_of(name: &str) -> String {
    let once = skeleton(&name.nfkd().collect::<String>()).collect::<String>().to_lowercase();
    skeleton(&once.replace('i', "l")).filter(|c| c.is_alphanumeric()).collect()
}

/// Only an address in its one normal spelling, which rules out dot segments.
pub fn check_document_address(id: &ClientId) -> Result<(), OAuthError> {
    let url = address::parse(&id.0).filter(|url| url.as_str() == id.0 && url.path() != "/");
    match url {
        Some(_) if id.0.len() <= MAX_DOCUMENT_ADDRESS_BYTES => Ok(()),
        _ => Err(Code::InvalidClient.because(
            "client_id must be a plain https address of up to 500 bytes, with a path and no fragment",
        )),
    }
}

impl ClientMetadata {
    pub fn of_registration(json: &Value) -> Result<Self, OAuthError> {
        let parsed = Self::deserialize(json).ok().filter(|_| json.is_object());
        parsed.ok_or(invalid(
            "the metadata must be a JSON object whose members have RFC 7591's types",
        ))
    }

    /// A document is public, so it holds no secret.
    pub fn of_document(json: &Value, id: &ClientId) -> Result<Self, OAuthError> {
        let mut metadata = Self::of_registration(json)?;
        if json["client_id"] != id.0 {
            return Err(invalid("the document's client_id is not its own address"));
        }
        let method = metadata.token_endpoint_auth_method.get_or_insert_with(|| "none".to_owned());
        if method.starts_with("client_secret") || !json["client_secret"].is_null() {
            return Err(invalid("a client with a metadata document cannot have a secret"));
        }
        Ok(metadata)
    }

    pub fn auth_method(&self) -> &str {
        self.token_endpoint_auth_method.as_deref().unwrap_or("client_secret_basic")
    }

    /// A name that is like one of `our_names`, or holds one, is dropped.
    pub fn settings(&self, our_names: &[String]) -> Result<ClientSettings, OAuthError> {
        let lacks = |list: &Option<Vec<String>>, needed: &str| {
            list.as_ref().is_some_and(|list| !list.iter().any(|one| one == needed))
        };
        if lacks(&self.grant_types, "authorization_code") || lacks(&self.response_types, "code") {
            return Err(invalid("a dynamic client must use the authorization code grant"));
        }
        let (public, jwks, jwks_uri) = match (self.auth_method(), &self.jwks, &self.jwks_uri) {
            ("none", ..) => (true, None, None),
            ("client_secret_basic" | "client_secret_post", ..) => (false, None, None),
            ("private_key_jwt", Some(keys), None) => (false, Some(keys.clone()), None),
            ("private_key_jwt", None, Some(url)) if address::is_https(url) => {
                (false, None, Some(url.clone()))
            }
            ("private_key_jwt", ..) => {
                return Err(invalid("private_key_jwt needs either jwks or an https jwks_uri"));
            }
            _ => return Err(invalid("token_endpoint_auth_method is not supported")),
        };
        let algorithm = self.id_token_signed_response_alg.as_deref().unwrap_or("RS256").parse();
        Ok(ClientSettings {
            name: self.name(our_names)?,
            redirect_uris: self.redirect_uris()?,
            public,
            jwks,
            jwks_uri,
            id_token_alg: algorithm
                .map_err(|_| invalid("id_token_signed_response_alg must be RS256 or ES256"))?,
            require_dpop: self.dpop_bound_access_tokens == Some(true),
            omit_empty_roles: true,
            third_party: true,
            ..ClientSettings::default()
        })
    }

    fn name(&self, our_names: &[String]) -> Result<Option<String>, OAuthError> {
        let Some(name) = self.client_name.as_ref().filter(|name| !name.is_empty()) else {
            return Ok(None);
        };
        let name = Name::parse(name)
            .map_err(|_| invalid("client_name must be 1 to 100 characters on one line"))?;
        // What stands in brackets after a name is ours to say.
        let name = name.as_str().split(['(', '（']).next().unwrap_or_default().trim();
        let shape = shape_of(name);
        let is_like = |ours: String| {
            shape == ours || (ours.len() >= DISTINCTIVE_NAME && shape.contains(&ours))
        };
        let is_ours = our_names.iter().map(|ours| shape_of(ours)).any(is_like);
        Ok((!is_ours && !shape.is_empty()).then(|| name.to_owned()))
    }

    fn redirect_uris(&self) -> Result<Vec<String>, OAuthError> {
        let fits = |text: &String| {
            address::parse(text).is_some_and(|url| is_secure(&url) || is_app_address(&url, true))
        };
        let all_fit = |all: &Vec<String>| {
            (1..=MAX_REDIRECT_URIS).contains(&all.len()) && all.iter().all(fits)
        };
        self.redirect_uris.clone().filter(all_fit).ok_or(Code::InvalidRedirectUri.because(
            "redirect_uris must be 1 to 10 https, loopback or app addresses with no fragment",
        ))
    }
}
