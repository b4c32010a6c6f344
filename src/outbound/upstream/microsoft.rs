//! Microsoft Entra ID and personal Microsoft accounts. Each tenant is an issuer of its own.

use futures_util::future::BoxFuture;

use super::{
    Description, ProviderKind, Redeemed,
    id_token::{is_true, text},
};
use crate::domain::account::{EmailTrust, ProviderUser};

const PERSONAL_ACCOUNTS: &str = "9188040d-6c67-4c5b-b112-36a304b66dad";
const ANY_TENANT: &str = "{tenantid}";

pub struct Microsoft;

/// `https://login.microsoftonline.com/TENANT/v2.0` as its host and its tenant.
fn parts(issuer: &str) -> Option<(&str, &str)> {
    issuer.strip_suffix("/v2.0")?.rsplit_once('/')
}

fn is_guid(text: &str) -> bool {
    let is_digit = |c: char| matches!(c, '0'..='9' | 'a'..='f' | '-');
    text.split('-').map(str::len).eq([8, 4, 4, 4, 12]) && text.chars().all(is_digit)
}

impl Microsoft {
    pub const ISSUER: &str = "https://login.microsoftonline.com/common/v2.0";

    pub fn new(issuer: &str) -> Result<Self, &'static str> {
        match parts(issuer) {
            Some((_, "common" | "organizations" | "consumers")) => Ok(Self),
            Some((_, tenant)) if is_guid(tenant) => Ok(Self),
            _ => {
                Err("the issuer must end in /TENANT/v2.0, where TENANT is a tenant's id in lower \
                      case, or common, organizations or consumers")
            }
        }
    }

    /// Graph's id of a personal account, in either case: the last 16 digits of its `oid`. That of
    /// any other account is the `oid` itself.
    pub fn graph_ids(ProviderUser { issuer, subject, .. }: &ProviderUser) -> Option<[String; 2]> {
        let is_personal = parts(issuer)?.1 == PERSONAL_ACCOUNTS && is_guid(subject);
        let id = subject.strip_prefix("00000000-0000-0000-")?.replace('-', "");
        is_personal.then(|| [id.to_uppercase(), id])
    }
}

impl ProviderKind for Microsoft {
    fn parameters(&self) -> &'static [(&'static str, &'static str)] {
        &[("prompt", "select_account")]
    }

    fn publishes(&self, own_issuer: &str, issuer: &str) -> bool {
        self.issues(own_issuer, issuer)
            || parts(issuer) == parts(own_issuer).map(|(host, _)| (host, ANY_TENANT))
    }

    fn issues(&self, own_issuer: &str, issuer: &str) -> bool {
        let (Some((own_host, wanted)), Some((host, tenant))) = (parts(own_issuer), parts(issuer))
        else {
            return false;
        };
        let is_wanted = match wanted {
            "common" => true,
            "organizations" => tenant != PERSONAL_ACCOUNTS,
            "consumers" => tenant == PERSONAL_ACCOUNTS,
            one => tenant == one,
        };
        host == own_host && is_guid(tenant) && is_wanted
    }

    fn identify<'a>(
        &'a self,
        redeemed: Redeemed<'a>,
    ) -> BoxFuture<'a, Result<Description, String>> {
        Box::pin(async move {
            let token = redeemed.id_token().await?;
            let (claims, issuer) =
                (&token.claims, token.claims["iss"].as_str().unwrap_or_default());
            let tenant = parts(issuer).map_or("", |(_, tenant)| tenant);
            // A tenant may have a key of its own, which must not sign for another.
            let signs_for = token.key["issuer"].as_str().map(|one| one.replace(ANY_TENANT, tenant));
            if claims["tid"] != tenant || signs_for.is_some_and(|one| one != issuer) {
                return Err("the ID token's iss, tid and key are not of one tenant".to_owned());
            }
            // Any tenant's admin can type any address. The operator's own is believed, and another
            // only where Microsoft says that the tenant owns the domain.
            let owns_domain = &claims["xms_edov"];
            let is_own_tenant = issuer == redeemed.upstream.provider.issuer;
            let is_checked = tenant != PERSONAL_ACCOUNTS
                && if owns_domain.is_null() { is_own_tenant } else { is_true(owns_domain) };
            let user = Description::of(claims);
            Ok(Description {
                issuer: Some(issuer.to_owned()),
                // Unlike `sub`, it stays when the operator registers the app anew.
                subject: text(&claims["oid"]).unwrap_or_else(|| user.subject.clone()),
                other_subject: Some(user.subject),
                trust: if is_checked { EmailTrust::CheckedOnce } else { EmailTrust::Unchecked },
                ..user
            })
        })
    }
}
