//! Any OpenID provider, by its discovery document.

use futures_util::future::BoxFuture;
use serde_json::Value;

use super::{Description, Kind, Redeemed};

pub struct General;

impl Kind for General {
    fn name(&self) -> &'static str {
        "oidc"
    }

    fn prefers_basic(&self) -> bool {
        true
    }

    /// Core §5.4 lets a provider keep the profile out of the ID token.
    fn identify<'a>(
        &'a self,
        redeemed: Redeemed<'a>,
    ) -> BoxFuture<'a, Result<Description, String>> {
        Box::pin(async move {
            let from_token = Description::of(&redeemed.id_token().await?.claims);
            let (None, Some(address)) = (&from_token.email, &redeemed.endpoints.userinfo_endpoint)
            else {
                return Ok(from_token);
            };
            let profile = Description::of(
                &redeemed.get(address.as_str()).await?.successful()?.json::<Value>()?,
            );
            if profile.subject != from_token.subject {
                return Err("userinfo is about someone else".to_owned());
            }
            Ok(Description { name: profile.name.or(from_token.name), ..profile })
        })
    }
}
