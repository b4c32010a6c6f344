//! Google.

use futures_util::future::BoxFuture;

use super::{Description, ProviderKind, Redeemed};
use crate::domain::account::EmailTrust;

pub struct Google;

impl Google {
    pub const ISSUER: &str = "https://accounts.google.com";
}

impl ProviderKind for Google {
    /// Or someone who has one account open could not choose another.
    fn parameters(&self) -> &'static [(&'static str, &'static str)] {
        &[("prompt", "select_account")]
    }

    fn cancellation(&self) -> Option<&'static str> {
        Some("access_denied")
    }

    fn issues(&self, own_issuer: &str, issuer: &str) -> bool {
        issuer == own_issuer || own_issuer.split_once("://").is_some_and(|(_, bare)| issuer == bare)
    }

    fn publishes(&self, own_issuer: &str, issuer: &str) -> bool {
        issuer.trim_end_matches('/') == own_issuer
    }

    fn identify<'a>(
        &'a self,
        redeemed: Redeemed<'a>,
    ) -> BoxFuture<'a, Result<Description, String>> {
        Box::pin(async move {
            let claims = redeemed.id_token().await?.claims;
            let mut user = Description::of(&claims);
            let email = user.email.as_ref().ok_or("the ID token has no email")?.to_lowercase();
            let is_workspace = claims["hd"].as_str().is_some_and(|domain| !domain.is_empty());
            if user.trust == EmailTrust::CheckedOnce
                && (is_workspace || email.ends_with("@gmail.com"))
            {
                user.trust = EmailTrust::RunsTheMailbox;
            }
            Ok(user)
        })
    }
}
