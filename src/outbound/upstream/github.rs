//! GitHub and GitHub Enterprise Server: plain OAuth, with no ID token and no discovery.

use futures_util::future::BoxFuture;
use serde::Deserialize;
use url::Url;

use super::{Description, Endpoints, ProviderKind, Redeemed};
use crate::domain::account::{EmailTrust, NameParts};

pub struct GitHub;

#[derive(Deserialize)]
struct User {
    /// A login can pass to someone else, and this cannot.
    id: u64,
    login: Option<String>,
    name: Option<String>,
}

#[derive(Deserialize)]
struct Address {
    email: String,
    primary: bool,
    verified: bool,
}

impl GitHub {
    pub const ISSUER: &str = "https://github.com";
    /// What its answers add to the issuer, and what its endpoints are under.
    pub const OAUTH_PATH: &str = "/login/oauth";
}

impl ProviderKind for GitHub {
    fn scopes(&self) -> &'static [&'static str] {
        &["user:email"]
    }

    fn endpoints(&self, own_issuer: &str) -> Option<Endpoints> {
        let at = |path: &str| Url::parse(&format!("{own_issuer}{}/{path}", Self::OAUTH_PATH)).ok();
        Some(Endpoints {
            issuer: own_issuer.to_owned(),
            authorization_endpoint: at("authorize")?,
            token_endpoint: at("access_token")?,
            userinfo_endpoint: None,
            jwks_uri: None,
            token_endpoint_auth_methods_supported: None,
            authorization_response_iss_parameter_supported: false,
        })
    }

    fn cancellation(&self) -> Option<&'static str> {
        Some("access_denied")
    }

    fn issues(&self, own_issuer: &str, issuer: &str) -> bool {
        issuer.strip_suffix(Self::OAUTH_PATH).unwrap_or(issuer) == own_issuer
    }

    fn identify<'a>(
        &'a self,
        redeemed: Redeemed<'a>,
    ) -> BoxFuture<'a, Result<Description, String>> {
        Box::pin(async move {
            let api = match redeemed.upstream.provider.issuer.as_str() {
                Self::ISSUER => "https://api.github.com".to_owned(),
                server => format!("{server}/api/v3"),
            };
            let user: User = redeemed.get(&format!("{api}/user")).await?.successful()?.json()?;
            let listed = redeemed.get(&format!("{api}/user/emails")).await?;
            // The user or the app may withhold the list.
            let mut addresses: Vec<Address> = match listed.status.as_u16() {
                403 | 404 => Vec::new(),
                _ => listed.successful()?.json()?,
            };
            addresses.retain(|one| !one.email.contains("@users.noreply."));
            let best = addresses.into_iter().min_by_key(|one| (!one.verified, !one.primary));
            Ok(Description {
                issuer: None,
                subject: user.id.to_string(),
                other_subject: None,
                trust: if best.as_ref().is_some_and(|one| one.verified) {
                    EmailTrust::CheckedOnce
                } else {
                    EmailTrust::Unchecked
                },
                email: best.map(|one| one.email),
                name: user.name.or(user.login),
                name_parts: NameParts::default(),
            })
        })
    }
}
