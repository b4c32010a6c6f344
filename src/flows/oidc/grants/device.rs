//! The device's side of the device grant (RFC 8628): asking for a code, and polling with it.

use serde_json::{Value, json};

use super::{
    issuing::{TokenRequest, Tokens},
    redeem_code::first_tokens,
};
use crate::{
    crypto::{bearer::DeviceCode, random},
    domain::{
        base::{Code, Digest, OAuthError, Params, Timestamp},
        client::Client,
        history::Caller,
        oauth::{
            AuthorizationRequest, ClientAccess, Destination,
            device::{Device, DeviceState, FIRST_INTERVAL, LIFETIME, Polling, UserCode},
        },
        organization::Founders,
    },
    flows::{
        App,
        checks::limits::PerIp,
        oidc::{Answer, count_ip, pin_client},
    },
    store::GrantKey,
};

pub const GRANT_TYPE: &str = "urn:ietf:params:oauth:grant-type:device_code";

const INVALID: OAuthError = OAuthError {
    code: Code::InvalidGrant,
    description: "the device code is unknown, used or another client's",
};

fn require_grant(client: &Client) -> Result<(), OAuthError> {
    match client.settings.device_grant {
        true => Ok(()),
        false => Err(Code::UnauthorizedClient.because("the device grant is off for this client")),
    }
}

/// Returns the answer of §3.2.
pub async fn start(app: &App, caller: &Caller, client: &Client, params: &Params) -> Answer<Value> {
    require_grant(client)?;
    let client_access = ClientAccess { client, resources: &app.resources_for(client).await? };
    let (code, tx) = (DeviceCode::generate(), app.store.begin().await?);
    // A secret that ships in a TV is none, so every client is counted.
    count_ip(app, &tx, PerIp::Start, caller).await?;
    pin_client(&tx, &client.id).await?;
    let user_code = loop {
        let ip = caller.ip.map(|ip| ip.to_string());
        let device =
            Device { digest: code.digest(), user_code: UserCode::from_random(random()), ip };
        let mut request = AuthorizationRequest::check(
            client_access,
            Destination::Device(device.clone()),
            params,
        )?;
        request.read_organization(client, params, app.settings.founders != Founders::Nobody)?;
        if tx.insert_device_request(&device, &request, caller.now).await? {
            break device.user_code.to_string();
        }
    };
    tx.commit().await?;
    let page = app.settings.issuer.at("/device");
    Ok(json!({
        "device_code": code.expose(),
        "user_code": user_code,
        "verification_uri": page,
        "verification_uri_complete": format!("{page}?user_code={user_code}"),
        "expires_in": LIFETIME.as_secs(),
        "interval": FIRST_INTERVAL.as_secs(),
    }))
}

/// §3.4 and §3.5.
pub(in crate::flows::oidc) async fn poll(app: &App, request: TokenRequest<'_>) -> Answer<Tokens> {
    let (TokenRequest { client, params, .. }, now) = (request, request.caller.now);
    require_grant(client)?;
    let code =
        params.get("device_code").ok_or(Code::InvalidRequest.because("device_code is missing"))?;
    let digest = DeviceCode::parse(code).ok_or(INVALID)?.digest();
    let polling = app.store.polling(digest).await?;
    let polling = polling.filter(|found| found.client_id == client.id).ok_or(INVALID)?;
    let refusal = match polling.state {
        DeviceState::Allowed => {
            let snapshot = app.grant_snapshot(GrantKey::Code(digest)).await?.ok_or(INVALID)?;
            return Ok(first_tokens(app, &*app.keys().await?, request, &snapshot)
                .await?
                .ok_or(INVALID)?);
        }
        DeviceState::Denied => Code::AccessDenied.because("the user declined"),
        DeviceState::Pending if polling.has_expired(now) => {
            Code::ExpiredToken.because("the device code has expired")
        }
        DeviceState::Pending if is_too_soon(app, digest, polling, now).await? => {
            Code::SlowDown.because("wait five seconds longer between polls")
        }
        DeviceState::Pending => Code::AuthorizationPending.because("the user has not answered yet"),
    };
    Err(refusal.into())
}

async fn is_too_soon(app: &App, device: Digest, mut seen: Polling, now: Timestamp) -> Answer<bool> {
    if !seen.note_poll(now) {
        return Ok(true);
    }
    let tx = app.store.begin().await?;
    let mut polling = tx.lock_polling(device).await?.ok_or(INVALID)?;
    let is_too_soon = polling.is_too_soon(now);
    polling.note_poll(now);
    tx.save_polling(device, &polling).await?;
    tx.commit().await?;
    Ok(is_too_soon)
}
