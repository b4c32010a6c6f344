//! The token endpoint: choosing the grant.

use super::{Answer, device, issuing::Tokens, last_use, machine_token, redeem_code, refresh};
use crate::{
    domain::{client::Client, event::Caller, oauth_error::Code, params::Params},
    flows::App,
};

pub const GRANT_TYPES: [&str; 4] =
    ["authorization_code", "refresh_token", "client_credentials", device::GRANT_TYPE];

pub async fn issue(app: &App, caller: &Caller, client: &Client, params: &Params) -> Answer<Tokens> {
    let tokens = match params.get("grant_type") {
        Some("authorization_code") => redeem_code::redeem(app, caller, client, params).await,
        Some("refresh_token") => refresh::refresh(app, caller, client, params).await,
        Some("client_credentials") => machine_token::issue(app, client, params, caller.now).await,
        Some(device::GRANT_TYPE) => Box::pin(device::poll(app, client, params, caller.now)).await,
        Some(_) => Err(Code::UnsupportedGrantType.because("grant_type is not supported").into()),
        None => Err(Code::InvalidRequest.because("grant_type is missing").into()),
    }?;
    if let Some(user) = &tokens.consenting_user {
        last_use::note(app, user, &client.id, caller.now).await;
    }
    Ok(tokens)
}
