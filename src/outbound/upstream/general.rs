//! Any OpenID provider, by its discovery document.

use futures_util::future::BoxFuture;
use serde_json::Value;
use url::Url;

use super::{Description, ProviderKind, Redeemed};
use crate::domain::account::Email;

pub struct General;

impl ProviderKind for General {
    fn prefers_basic(&self) -> bool {
        true
    }

    /// Core §5.4 lets a provider keep the profile out of the ID token. Okta's has the address, and
    /// only its userinfo says whether that is verified.
    fn identify<'a>(
        &'a self,
        redeemed: Redeemed<'a>,
    ) -> BoxFuture<'a, Result<Description, String>> {
        Box::pin(async move {
            let claims = redeemed.id_token().await?.claims;
            let (signed, has_verdict) =
                (Description::of(&claims), !claims["email_verified"].is_null());
            let is_whole = signed.email.is_some() && has_verdict && !signed.name_parts.is_empty();
            let Some(address) = redeemed.endpoints.userinfo_endpoint.as_ref().filter(|_| !is_whole)
            else {
                return Ok(signed);
            };
            match userinfo(&redeemed, address, &signed.subject).await {
                Ok(profile) => Ok(completed(signed, has_verdict, profile)),
                Err(cause) if signed.email.is_some() => {
                    let provider = &redeemed.upstream.provider.id;
                    tracing::warn!(provider, cause, "a provider's userinfo was not used");
                    Ok(signed)
                }
                Err(cause) => Err(cause),
            }
        })
    }
}

/// Core §5.3.2.
async fn userinfo(
    redeemed: &Redeemed<'_>,
    address: &Url,
    subject: &str,
) -> Result<Description, String> {
    let claims: Value = redeemed.get(address.as_str()).await?.successful()?.json()?;
    let profile = Some(Description::of(&claims)).filter(|profile| profile.subject == subject);
    profile.ok_or_else(|| "userinfo is about someone else".to_owned())
}

/// What is said of an address counts for that address alone, and never against the ID token.
fn completed(signed: Description, has_verdict: bool, profile: Description) -> Description {
    let address_of = |user: &Description| Email::parse(user.email.as_deref()?).ok();
    let takes_address =
        signed.email.is_none() || (!has_verdict && address_of(&signed) == address_of(&profile));
    let (email, trust) = match takes_address {
        true => (profile.email, profile.trust),
        false => (signed.email, signed.trust),
    };
    let name_parts =
        if profile.name_parts.is_empty() { signed.name_parts } else { profile.name_parts };
    Description { email, trust, name: profile.name.or(signed.name), name_parts, ..signed }
}
