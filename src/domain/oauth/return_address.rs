//! Where the answer to an authorization request goes, and how.

use serde::{Deserialize, Serialize};

use super::device::Device;
use crate::domain::{
    base::{Code, Issuer, OAuthError, Params, address::web_origin, with_query},
    client::Client,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Destination {
    Redirect(ReturnAddress),
    Device(Device),
}

impl Destination {
    pub fn is_device(&self) -> bool {
        matches!(self, Self::Device(_))
    }

    pub fn is_implied(&self) -> bool {
        matches!(self, Self::Redirect(address) if address.is_implied)
    }

    /// By the client's present settings.
    pub fn is_open_to(&self, client: &Client) -> bool {
        match self {
            Self::Redirect(address) => client.redirects_to(&address.uri),
            Self::Device(_) => client.settings.device_grant,
        }
    }
}

/// A redirect address that the client has registered. Only an error that holds one can redirect.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReturnAddress {
    uri: String,
    state: Option<String>,
    #[serde(default)]
    by_post: bool,
    /// The request did not name it.
    #[serde(default)]
    is_implied: bool,
}

/// A code or an error, for the browser to carry to the client.
#[derive(Clone)]
pub struct AuthorizationResponse {
    pub uri: String,
    pub fields: Vec<(&'static str, String)>,
    /// OAuth 2.0 Form Post Response Mode.
    pub by_post: bool,
}

impl ReturnAddress {
    /// RFC 6749 §4.1.2.1. A client that has one address need not name it (§3.1.2.3), but for FAPI.
    pub fn verify(client: &Client, params: &Params) -> Result<Self, OAuthError> {
        let refuse = |description| Err(Code::InvalidRequest.because(description));
        let named = params.get("redirect_uri");
        let uri = match (named, client.settings.redirect_uris.as_slice()) {
            _ if params.is_repeated("redirect_uri") => return refuse("redirect_uri is repeated"),
            (Some(uri), _) if client.redirects_to(uri) => uri,
            (Some(_), _) => return refuse("redirect_uri is not registered for this client"),
            (None, [only]) if !client.settings.fapi2 => only,
            (None, _) => return refuse("redirect_uri is missing, and this client has to name one"),
        };
        Ok(Self {
            uri: uri.to_owned(),
            state: params.get("state").map(str::to_owned),
            by_post: params.text("response_mode") == "form_post" && web_origin(uri).is_some(),
            is_implied: named.is_none(),
        })
    }

    pub fn uri(&self) -> &str {
        &self.uri
    }

    pub fn is_by_post(&self) -> bool {
        self.by_post
    }

    pub fn with_code(&self, issuer: &Issuer, code: &str) -> AuthorizationResponse {
        self.with(issuer, &[("code", code)])
    }

    pub fn with_error(&self, issuer: &Issuer, error: OAuthError) -> AuthorizationResponse {
        self.with(
            issuer,
            &[("error", error.code.into_str()), ("error_description", error.description)],
        )
    }

    /// `iss` goes on every response (RFC 9207).
    fn with(&self, issuer: &Issuer, own: &[(&'static str, &str)]) -> AuthorizationResponse {
        let state = self.state.as_deref().map(|state| ("state", state));
        let fields = own.iter().copied().chain(state).chain([("iss", issuer.as_str())]);
        let fields = fields.map(|(name, value)| (name, value.to_owned())).collect();
        AuthorizationResponse { uri: self.uri.clone(), fields, by_post: self.by_post }
    }
}

impl AuthorizationResponse {
    pub fn as_address(&self) -> String {
        let pairs = self.fields.iter().map(|(name, value)| (*name, value.as_str()));
        with_query(&self.uri, &Vec::from_iter(pairs))
    }
}
