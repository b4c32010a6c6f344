//! Upstream providers. All share one `trip`, and each `ProviderKind` has a file with its habits. Nothing is
//! fetched until someone presses a button.

mod apple;
mod discovery;
pub mod errors;
mod general;
mod github;
mod google;
mod id_token;
mod microsoft;
mod trip;

use std::time::Duration;

use futures_util::future::BoxFuture;
use secrecy::{ExposeSecret, SecretString};

pub use self::{apple::Apple, github::GitHub, google::Google, microsoft::Microsoft, trip::Trip};
use self::{
    discovery::{Discovery, Endpoints},
    general::General,
    trip::{Description, Redeemed},
};
use crate::domain::{
    account::{NameParts, Provider, Service},
    base::{Issuer, Params, Timestamp},
};

const TIMEOUT: Duration = Duration::from_secs(5);

/// What sets one kind of provider apart. The defaults are plain OpenID Connect.
pub trait ProviderKind: Send + Sync {
    fn scopes(&self) -> &'static [&'static str] {
        &["openid", "email", "profile"]
    }

    /// Further parameters for the authorization request.
    fn parameters(&self) -> &'static [(&'static str, &'static str)] {
        &[]
    }

    /// For a kind that has no discovery document.
    fn endpoints(&self, _own_issuer: &str) -> Option<Endpoints> {
        None
    }

    /// For a kind whose discovery document cannot be relied on.
    fn usual_endpoints(&self, _own_issuer: &str) -> Option<Endpoints> {
        None
    }

    /// Whether a discovery document with that issuer is this provider's.
    fn publishes(&self, own_issuer: &str, issuer: &str) -> bool {
        self.issues(own_issuer, issuer)
    }

    /// Whether a token, an answer or a stored link with that issuer is this provider's.
    fn issues(&self, own_issuer: &str, issuer: &str) -> bool {
        issuer.trim_end_matches('/') == own_issuer
    }

    /// The error that only the user's own choice causes. Most providers have none: they also say
    /// `access_denied` of a user whom they keep out.
    fn cancellation(&self) -> Option<&'static str> {
        None
    }

    /// Whether the secret goes into a header, unless discovery rules that out, or into the form.
    fn prefers_basic(&self) -> bool {
        false
    }

    fn client_secret(&self, upstream: &Upstream, _now: Timestamp) -> Result<String, String> {
        Ok(upstream.secret.expose_secret().to_owned())
    }

    /// For a kind that answers by a POST. They reach `identify` as the answer's `given_name` and
    /// `family_name`.
    fn name_parts_posted(&self, _answer: &Params) -> NameParts {
        NameParts::default()
    }

    fn identify<'a>(&'a self, redeemed: Redeemed<'a>)
    -> BoxFuture<'a, Result<Description, String>>;
}

pub struct Upstream {
    pub provider: Provider,
    pub kind: Box<dyn ProviderKind>,
    pub secret: SecretString,
    discovery: Discovery,
}

impl Upstream {
    /// Fails on Apple's key or Microsoft's issuer.
    pub fn new(provider: Provider, secret: SecretString) -> Result<Self, String> {
        let kind: Box<dyn ProviderKind> = match &provider.service {
            Service::Oidc => Box::new(General),
            Service::Google => Box::new(Google),
            Service::Microsoft => Box::new(Microsoft::new(&provider.issuer)?),
            Service::Apple { team_id, key_id } => {
                Box::new(Apple::new(team_id.clone(), key_id.clone(), secret.expose_secret())?)
            }
            Service::GitHub => Box::new(GitHub),
        };
        Ok(Self { provider, kind, secret, discovery: Discovery::default() })
    }

    pub fn issues(&self, issuer: &str) -> bool {
        self.kind.issues(&self.provider.issuer, issuer)
    }

    pub fn answers_by_post(&self) -> bool {
        self.kind.parameters().contains(&("response_mode", "form_post"))
    }

    pub fn callback(&self, ours: &Issuer) -> String {
        ours.at(&self.provider.callback_path())
    }
}
