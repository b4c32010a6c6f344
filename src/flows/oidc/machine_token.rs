//! The client credentials grant (RFC 6749 §4.4). Its token has no user, session or grant.

use super::{
    Answer,
    access_token::AccessClaims,
    issuing::{Tokens, audience},
};
use crate::{
    domain::{client::Client, oauth_error::Code, params::Params, scope::Scopes, time::Timestamp},
    flows::App,
};

pub async fn issue(app: &App, client: &Client, params: &Params, now: Timestamp) -> Answer<Tokens> {
    let allowed: Scopes = client.settings.machine_scopes.iter().collect();
    if allowed.is_empty() {
        return Err(Code::UnauthorizedClient.because("this client has no machine scopes").into());
    }
    let scopes = params.get("scope").map_or_else(|| allowed.clone(), Scopes::parse);
    if scopes.is_empty() || !allowed.covers(&scopes) {
        return Err(Code::InvalidScope
            .because("scope is not among the client's machine scopes")
            .into());
    }
    let audience = audience(app, client, &client.settings.resources, params)?;
    let claims = AccessClaims::new(app, client, client.id.as_subject(), &scopes, audience, now);
    Ok(Tokens::for_access(&*app.keys().await?, client, claims, now)?)
}
