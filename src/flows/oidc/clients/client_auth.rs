//! Which client is calling (RFC 6749 §2.3, OpenID Connect Core §9).

use std::{sync::Arc, time::Duration};

use base64::{Engine, engine::general_purpose::STANDARD};
use secrecy::{ExposeSecret, SecretString};
use serde::Deserialize;
use serde_json::Value;

use super::{client_signature, dynamic_clients, refusals};
use crate::{
    crypto,
    crypto::{jwt::Unverified, sha256},
    domain::{
        base::{ClientId, Code, Digest, OAuthError, Params, Timestamp, hours, minutes},
        client::Client,
        history::Caller,
    },
    flows::{App, oidc::Answer},
};

const JWT_BEARER: &str = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
const CLOCK_TOLERANCE: Duration = Duration::from_secs(30);
const MAX_ISSUED_AHEAD: Duration = minutes(1);
/// An assertion is remembered until it expires, so it may not last long.
const MAX_ASSERTION_LIFETIME: Duration = hours(1);

const REFUSED: OAuthError =
    OAuthError { code: Code::InvalidClient, description: "client authentication failed" };

enum Credential<'a> {
    None,
    Secret(SecretString),
    Assertion(Unverified<'a>, Box<Assertion>),
}

#[derive(Deserialize)]
struct Assertion {
    iss: String,
    sub: String,
    aud: Value,
    jti: String,
    exp: f64,
    nbf: Option<f64>,
    #[serde(default)]
    iat: Value,
}

/// `path` is the endpoint's own, which an assertion may name as its audience.
pub async fn authenticate(
    app: &App,
    authorization: Option<&str>,
    params: &Params,
    path: &str,
    caller: &Caller,
) -> Answer<Arc<Client>> {
    let now = caller.now;
    params.refuse_repeats()?;
    let (id, credential) = presented(authorization, params)?;
    if params.get("client_id").is_some_and(|named| named != id) {
        return Err(REFUSED.into());
    }
    // A document is read when a sign-in begins, and for its keys. A refresh needs no word from it.
    let client = match path == "/oauth/par" || matches!(credential, Credential::Assertion(..)) {
        true => dynamic_clients::current(app, caller, ClientId(id)).await?,
        false => app.client(ClientId(id)).await?,
    };
    let client = client.ok_or(REFUSED)?;
    let (accepted, cause) = match credential {
        Credential::None => (client.settings.public, "the client sent no secret"),
        Credential::Secret(secret) => (
            knows_secret(&client, &secret, now),
            "the client's secret is wrong, or has been rotated",
        ),
        Credential::Assertion(token, claims) => (
            client.may_sign_with(&token.header.alg)
                && Box::pin(client_signature::verify(app, caller, &client, &token)).await?
                && spend_assertion(app, &client, &claims, path, now).await?,
            "the assertion's key, algorithm, audience, times or id are not accepted",
        ),
    };
    if !accepted {
        // The operator may know what the caller may not.
        refusals::note(app, &client.id.0, path, Code::InvalidClient.because(cause), params, now)
            .await;
        return Err(REFUSED.into());
    }
    Ok(client)
}

fn presented<'a>(
    authorization: Option<&str>,
    params: &'a Params,
) -> Result<(String, Credential<'a>), OAuthError> {
    let named = || params.get("client_id").map(str::to_owned).ok_or(REFUSED);
    match (authorization, params.get("client_secret"), params.get("client_assertion")) {
        (Some(header), None, None) => basic(header).ok_or(REFUSED),
        (None, Some(secret), None) => Ok((named()?, Credential::Secret(secret.into()))),
        (None, None, Some(token)) => {
            let typed = params.text("client_assertion_type") == JWT_BEARER;
            let token = Unverified::parse(token).filter(|_| typed).ok_or(REFUSED)?;
            let claims: Box<Assertion> = token.unverified_claims().ok_or(REFUSED)?;
            Ok((claims.sub.clone(), Credential::Assertion(token, claims)))
        }
        (None, None, None) => Ok((named()?, Credential::None)),
        _ => Err(Code::InvalidRequest.because("use one way of client authentication, not several")),
    }
}

/// Both halves are form-encoded before they are joined (RFC 6749 §2.3.1).
fn basic(header: &str) -> Option<(String, Credential<'static>)> {
    let (_, encoded) =
        header.split_once(' ').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("basic"))?;
    let pair = String::from_utf8(STANDARD.decode(encoded.trim()).ok()?).ok()?;
    let decode = |half: &str| {
        let spaced = half.replace('+', " ");
        percent_encoding::percent_decode_str(&spaced).decode_utf8_lossy().into_owned()
    };
    Some(match pair.split_once(':')? {
        (id, "") => (decode(id), Credential::None),
        (id, secret) => (decode(id), Credential::Secret(decode(secret).into())),
    })
}

fn knows_secret(client: &Client, secret: &SecretString, now: Timestamp) -> bool {
    let presented = sha256(secret.expose_secret());
    let previous = client.previous_secret.filter(|(_, until)| now < *until).map(|(old, _)| old);
    let matches = |stored: Digest| crypto::equal(stored.0, presented.0);
    client.settings.uses_secret() && client.secret.into_iter().chain(previous).any(matches)
}

/// RFC 7523 §3. A single audience, so that no other server can replay here what was sent to it.
async fn spend_assertion(
    app: &App,
    client: &Client,
    claims: &Assertion,
    path: &str,
    now: Timestamp,
) -> Answer<bool> {
    let issuer = &app.settings.issuer;
    let audience = match claims.aud.as_array().map(Vec::as_slice) {
        Some([only]) => only,
        _ => &claims.aud,
    };
    let audience = audience.as_str().unwrap_or_default().trim_end_matches('/');
    let ours = match client.settings.fapi2 {
        true => claims.aud == issuer.as_str(),
        false => ["", "/oauth/token", path].iter().any(|path| audience == issuer.at(path)),
    };
    let expires_at = Timestamp::from_seconds(claims.exp as i64) + CLOCK_TOLERANCE;
    let is_within = |ahead, time: Option<f64>| {
        time.is_none_or(|time| Timestamp::from_seconds(time as i64) <= now + ahead)
    };
    let begun =
        is_within(CLOCK_TOLERANCE, claims.nbf) && is_within(MAX_ISSUED_AHEAD, claims.iat.as_f64());
    let timely =
        now < expires_at && expires_at.since(now) <= MAX_ASSERTION_LIFETIME + CLOCK_TOLERANCE * 2;
    if !(ours && begun && timely && claims.iss == claims.sub && !claims.jti.is_empty()) {
        return Ok(false);
    }
    let tx = app.store.begin().await?;
    let key = sha256(format!("assertion {} {}", claims.sub, claims.jti));
    let first_use = tx.spend_token(key, expires_at + CLOCK_TOLERANCE).await?;
    tx.commit().await?;
    Ok(first_use)
}
