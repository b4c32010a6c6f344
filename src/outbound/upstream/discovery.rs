//! A provider's addresses and keys, each kept for as long as it says.

use std::time::Duration;

use serde::Deserialize;
use serde_json::Value;
use tokio::sync::RwLock;
use url::Url;

use super::{TIMEOUT, Upstream};
use crate::{
    domain::base::{Timestamp, days, hours, is_loopback, is_secure},
    outbound::web::{Reply, Web, max_age},
};

/// Tokens with made-up key ids must not turn into a stream of requests.
const REFETCH_INTERVAL: Duration = Duration::from_secs(10);
const USUAL_CACHE_TIME: Duration = hours(1);

#[derive(Clone, Deserialize)]
pub struct Endpoints {
    pub issuer: String,
    pub authorization_endpoint: Url,
    pub token_endpoint: Url,
    pub userinfo_endpoint: Option<Url>,
    pub jwks_uri: Option<Url>,
    pub token_endpoint_auth_methods_supported: Option<Vec<String>>,
    #[serde(default)]
    pub authorization_response_iss_parameter_supported: bool,
}

#[derive(Default)]
pub struct Discovery {
    endpoints: RwLock<Option<(Endpoints, Timestamp)>>,
    keys: RwLock<Keys>,
}

#[derive(Default)]
struct Keys {
    set: Vec<Value>,
    good_until: Option<Timestamp>,
    last_refetch: Option<Timestamp>,
}

impl Endpoints {
    /// OpenID Connect Discovery §3 makes it the default.
    pub fn takes_basic(&self) -> bool {
        let methods = self.token_endpoint_auth_methods_supported.as_ref();
        methods.is_none_or(|all| all.iter().any(|one| one == "client_secret_basic"))
    }

    /// Only a provider on this machine may send us to this machine.
    fn are_safe_for(&self, own_issuer: &str) -> bool {
        let is_local = |url: &Url| url.host_str().is_some_and(is_loopback);
        let may_be_local = Url::parse(own_issuer).is_ok_and(|url| is_local(&url));
        let mut all = [&self.authorization_endpoint, &self.token_endpoint]
            .into_iter()
            .chain(&self.userinfo_endpoint)
            .chain(&self.jwks_uri);
        all.all(|url| is_secure(url) && (may_be_local || !is_local(url)))
    }
}

impl Upstream {
    pub(super) async fn endpoints(&self, web: &Web, now: Timestamp) -> Result<Endpoints, String> {
        let kept = self.discovery.endpoints.read().await.clone().filter(|(_, until)| now < *until);
        match self.kind.endpoints(&self.provider.issuer).or(kept.map(|(endpoints, _)| endpoints)) {
            Some(endpoints) => Ok(endpoints),
            None => self.discover(web, now).await,
        }
    }

    async fn discover(&self, web: &Web, now: Timestamp) -> Result<Endpoints, String> {
        let usual = self.kind.usual_endpoints(&self.provider.issuer);
        let (endpoints, kept_for) = match (self.read_document(web).await, usual) {
            (Ok(read), _) => read,
            (Err(cause), None) => return Err(cause),
            (Err(cause), Some(usual)) => {
                // Or the user would be sent to a provider that is down.
                self.fetch_keys(web, &usual, now).await.map_err(|_| cause.clone())?;
                let provider = &self.provider.id;
                tracing::warn!(
                    provider,
                    cause,
                    "discovery failed, so the usual addresses are used"
                );
                (usual, USUAL_CACHE_TIME)
            }
        };
        *self.discovery.endpoints.write().await = Some((endpoints.clone(), now + kept_for));
        Ok(endpoints)
    }

    async fn read_document(&self, web: &Web) -> Result<(Endpoints, Duration), String> {
        let own = &self.provider.issuer;
        let reply = web
            .get(&format!("{own}/.well-known/openid-configuration"), TIMEOUT)
            .await?
            .successful()?;
        let endpoints: Endpoints = reply.json()?;
        if !self.kind.publishes(own, &endpoints.issuer) {
            return Err("the discovery document is for another issuer".to_owned());
        }
        if !endpoints.are_safe_for(own) {
            return Err(
                "the discovery document has an address that is local or not https".to_owned()
            );
        }
        Ok((endpoints, cache_time(&reply)))
    }

    /// The JWKs that may have signed a token with that key id.
    pub(super) async fn keys(
        &self,
        web: &Web,
        at: &Endpoints,
        id: Option<&str>,
        now: Timestamp,
    ) -> Result<Vec<Value>, String> {
        let named = |set: &[Value]| {
            Vec::from_iter(
                set.iter().filter(|key| id.is_none() || key["kid"].as_str() == id).cloned(),
            )
        };
        {
            let mut keys = self.discovery.keys.write().await;
            if keys.good_until.is_some_and(|until| now < until) {
                let found = named(&keys.set);
                if !found.is_empty()
                    || keys.last_refetch.is_some_and(|at| now.since(at) < REFETCH_INTERVAL)
                {
                    return Ok(found);
                }
                keys.last_refetch = Some(now);
            }
        }
        Ok(named(&self.fetch_keys(web, at, now).await?))
    }

    async fn fetch_keys(
        &self,
        web: &Web,
        at: &Endpoints,
        now: Timestamp,
    ) -> Result<Vec<Value>, String> {
        let address = at.jwks_uri.as_ref().ok_or("discovery lists no jwks_uri")?;
        let reply = web.get(address.as_str(), TIMEOUT).await?.successful()?;
        let set =
            reply.json::<Value>()?["keys"].as_array().cloned().ok_or("the key set has no keys")?;
        let mut keys = self.discovery.keys.write().await;
        (keys.set, keys.good_until) = (set.clone(), Some(now + cache_time(&reply)));
        Ok(set)
    }

    /// Asks afresh, and says what answered. Only a sign-in can try the client id and the secret.
    pub async fn check(&self, web: &Web, now: Timestamp) -> Result<&'static str, String> {
        let Some(fixed) = self.kind.endpoints(&self.provider.issuer) else {
            self.fetch_keys(web, &self.discover(web, now).await?, now).await?;
            return Ok("its addresses are known, and its keys answer");
        };
        let reply = web.get(fixed.authorization_endpoint.as_str(), TIMEOUT).await?;
        if reply.status.is_server_error() {
            Err(format!("status {}", reply.status))
        } else {
            Ok("it answers")
        }
    }
}

fn cache_time(reply: &Reply) -> Duration {
    max_age(&reply.headers).unwrap_or(USUAL_CACHE_TIME).min(days(1))
}

#[cfg(test)]
#[test]
fn a_distant_provider_cannot_send_us_to_plain_http_or_to_this_machine() {
    let with_keys_at = |address: &str| -> Endpoints {
        let far = "https://far.example/";
        let document = serde_json::json!({
            "issuer": far, "authorization_endpoint": far, "token_endpoint": far, "jwks_uri": address,
        });
        serde_json::from_value(document).unwrap()
    };
    assert!(with_keys_at("https://keys.example/").are_safe_for("https://far.example"));
    assert!(with_keys_at("http://127.0.0.1:1/").are_safe_for("http://localhost:2"));
    for address in ["http://keys.example/", "http://127.0.0.1:1/", "https://localhost/"] {
        assert!(!with_keys_at(address).are_safe_for("https://far.example"), "{address}");
    }
}
