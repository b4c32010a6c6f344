//! The round trip to a provider: the request, and the exchange of its code.

use std::time::Duration;

use openidconnect::{
    AuthUrl, AuthenticationFlow, ClientId, CsrfToken, IssuerUrl, Nonce, PkceCodeChallenge,
    PkceCodeVerifier, RedirectUrl, Scope,
    core::{CoreClient, CoreResponseType},
};
use reqwest::Method;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{TIMEOUT, Upstream, discovery::Endpoints, errors};
use crate::{
    crypto,
    domain::{
        account::{Email, EmailTrust, Name, NameParts, ProviderUser},
        base::{Issuer, Params, Timestamp},
    },
    outbound::web::{Reply, Web},
};

/// For all the calls that follow one answer.
const REDEMPTION_TIMEOUT: Duration = Duration::from_secs(10);

/// The secrets of one round trip.
#[derive(Serialize, Deserialize)]
pub struct Trip {
    pub(super) nonce: String,
    verifier: String,
}

/// A code that has been exchanged, with all that is needed to learn whose it was.
pub struct Redeemed<'a> {
    pub(super) upstream: &'a Upstream,
    pub(super) web: &'a Web,
    pub(super) trip: &'a Trip,
    pub(super) endpoints: Endpoints,
    /// What the browser brought back.
    pub(super) answer: &'a Params,
    pub(super) tokens: Value,
    pub(super) now: Timestamp,
}

/// What a provider says of a user, not yet tidied.
pub struct Description {
    /// If it is not the one in the settings.
    pub(super) issuer: Option<String>,
    pub(super) subject: String,
    pub(super) other_subject: Option<String>,
    pub(super) email: Option<String>,
    pub(super) trust: EmailTrust,
    pub(super) name: Option<String>,
    pub(super) name_parts: NameParts,
}

impl Trip {
    pub fn new() -> Self {
        let secret = || crypto::base64url(crypto::random::<32>());
        Self { nonce: secret(), verifier: secret() }
    }
}

impl Upstream {
    pub async fn authorization_url(
        &self,
        web: &Web,
        (ours, trip, state): (&Issuer, &Trip, &str),
        now: Timestamp,
    ) -> Result<String, String> {
        let endpoint = self.endpoints(web, now).await?.authorization_endpoint;
        let issuer = IssuerUrl::new(self.provider.issuer.clone()).map_err(|e| e.to_string())?;
        let client = CoreClient::new(
            ClientId::new(self.provider.client_id.clone()),
            issuer,
            Default::default(),
        )
        .disable_openid_scope()
        .set_auth_uri(AuthUrl::from_url(endpoint))
        .set_redirect_uri(RedirectUrl::new(self.callback(ours)).map_err(|e| e.to_string())?);
        let (state, nonce) = (CsrfToken::new(state.to_owned()), Nonce::new(trip.nonce.clone()));
        let verifier = PkceCodeVerifier::new(trip.verifier.clone());
        let request = client
            .authorize_url(
                AuthenticationFlow::<CoreResponseType>::AuthorizationCode,
                || state,
                || nonce,
            )
            .add_scopes(self.kind.scopes().iter().map(|scope| Scope::new((*scope).to_owned())))
            .set_pkce_challenge(PkceCodeChallenge::from_code_verifier_sha256(&verifier));
        let parameters = self.kind.parameters().iter();
        Ok(parameters
            .fold(request, |request, (name, value)| request.add_extra_param(*name, *value))
            .url()
            .0
            .into())
    }

    /// Who has come back with this answer, which is no error, or why we cannot tell.
    pub async fn redeem(
        &self,
        web: &Web,
        (ours, trip, answer): (&Issuer, &Trip, &Params),
        now: Timestamp,
    ) -> Result<ProviderUser, String> {
        let describe = async {
            let endpoints = self.endpoints(web, now).await?;
            // RFC 9207 §2.4.
            let is_promised = endpoints.authorization_response_iss_parameter_supported;
            if !answer.get("iss").map_or(!is_promised, |issuer| self.issues(issuer)) {
                return Err("the answer's iss is missing, or is another provider's".to_owned());
            }
            let tokens = self.exchange(web, &endpoints, (ours, trip, answer), now).await?;
            self.kind
                .identify(Redeemed { upstream: self, web, trip, endpoints, answer, tokens, now })
                .await
        };
        let described = tokio::time::timeout(REDEMPTION_TIMEOUT, describe).await;
        self.tidy(described.map_err(|_| "it took too long")??)
    }

    async fn exchange(
        &self,
        web: &Web,
        endpoints: &Endpoints,
        (ours, trip, answer): (&Issuer, &Trip, &Params),
        now: Timestamp,
    ) -> Result<Value, String> {
        let code = answer.get("code").ok_or("the answer has no code")?;
        let (id, secret) = (&self.provider.client_id, self.kind.client_secret(self, now)?);
        let callback = self.callback(ours);
        let mut form = vec![
            ("grant_type", "authorization_code"),
            ("code", code),
            ("code_verifier", &trip.verifier),
            ("redirect_uri", &callback),
        ];
        let by_header = self.kind.prefers_basic() && endpoints.takes_basic();
        if !by_header {
            form.extend([("client_id", id.as_str()), ("client_secret", &secret)]);
        }
        let reply = web.send(Method::POST, endpoints.token_endpoint.as_str(), TIMEOUT, |post| {
            let post = post.header("accept", "application/json").form(&form);
            let encode = |half: &str| {
                String::from_iter(url::form_urlencoded::byte_serialize(half.as_bytes()))
            };
            if by_header { post.basic_auth(encode(id), Some(encode(&secret))) } else { post }
        });
        let reply = reply.await?;
        // GitHub sends its errors under status 200.
        match errors::in_reply(&reply.json().unwrap_or_default()) {
            Some(error) => Err(format!("the code was refused: {error}")),
            None => reply.successful()?.json(),
        }
    }

    fn tidy(&self, described: Description) -> Result<ProviderUser, String> {
        let Description { issuer, subject, other_subject, email, trust, name, name_parts } =
            described;
        let is_id =
            |text: &String| (1..=255).contains(&text.len()) && !text.contains(char::is_control);
        let email = email.and_then(|email| Email::parse(&email).ok());
        Ok(ProviderUser {
            provider: self.provider.id.clone(),
            issuer: issuer.unwrap_or_else(|| self.provider.issuer.clone()),
            subject: Some(subject)
                .filter(is_id)
                .ok_or("the subject is not 1 to 255 bytes of text")?,
            other_subject: other_subject.filter(is_id),
            vouched: email.as_ref().is_some_and(|email| self.provider.vouches_for(email, trust)),
            name: name.as_deref().and_then(Name::usable_part).or_else(|| name_parts.joined()),
            name_parts,
            email,
        })
    }
}

impl Redeemed<'_> {
    /// Calls one of the provider's addresses with the access token.
    pub(super) async fn get(&self, address: &str) -> Result<Reply, String> {
        let token = self.tokens["access_token"].as_str().ok_or("there is no access token")?;
        self.web
            .send(Method::GET, address, TIMEOUT, |get| {
                get.bearer_auth(token).header("accept", "application/json")
            })
            .await
    }
}
