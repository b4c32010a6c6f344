//! The token endpoint: choosing the grant.

use super::{
    device,
    issuing::{TokenRequest, Tokens},
    last_use, machine_token, redeem_code, refresh,
};
use crate::{
    domain::{
        base::{Code, Params},
        client::Client,
        history::Caller,
        oauth::approval_details,
    },
    flows::{
        App,
        oidc::{Answer, tokens::dpop::Presented},
    },
};

pub const GRANT_TYPES: [&str; 4] =
    ["authorization_code", "refresh_token", "client_credentials", device::GRANT_TYPE];

pub async fn issue(
    app: &App,
    caller: &Caller,
    client: &Client,
    params: &Params,
    dpop: Option<Presented<'_>>,
) -> Answer<Tokens> {
    approval_details::refuse_unpushed(params)?;
    let proof = dpop.map(|presented| presented.read(client, None, caller.now)).transpose()?;
    if proof.is_none() && client.settings.require_dpop {
        return Err(Code::InvalidDpopProof.because("this client must send a DPoP proof").into());
    }
    let request = TokenRequest { caller, client, params, proof: proof.as_ref() };
    let tokens = match params.get("grant_type") {
        Some("authorization_code") => redeem_code::redeem(app, request).await,
        Some("refresh_token") => refresh::refresh(app, request).await,
        Some("client_credentials") => Box::pin(machine_token::issue(app, request)).await,
        Some(device::GRANT_TYPE) => Box::pin(device::poll(app, request)).await,
        Some(_) => Err(Code::UnsupportedGrantType.because("grant_type is not supported").into()),
        None => Err(Code::InvalidRequest.because("grant_type is missing").into()),
    }?;
    if let Some(user) = &tokens.consenting_user {
        last_use::note(app, user, &client.id, caller.now).await;
    }
    Ok(tokens)
}
