//! The userinfo endpoint (OpenID Connect Core §5.3).

use super::{access_token, dpop, dpop::Presented};
use crate::{
    domain::{
        base::{Code, Timestamp},
        client::scope::Scopes,
        oauth::claims::Profile,
    },
    flows::{App, oidc::Answer},
};

pub async fn claims(
    app: &App,
    token: &str,
    dpop: Option<Presented<'_>>,
    now: Timestamp,
) -> Answer<Profile> {
    let invalid = Code::InvalidToken.because("the access token is not valid here");
    let access = access_token::check(app, token, now).await?.ok_or(invalid)?;
    let scopes = Scopes::parse(&access.claims.scope);
    let meant_for_us = access.claims.is_for(app.settings.issuer.as_str()) && scopes.has("openid");
    let snapshot = access.snapshot.filter(|_| meant_for_us).ok_or(invalid)?;
    dpop::check_sender(
        app,
        (token, &access.claims.client_id, access.claims.cnf.as_ref()),
        dpop,
        now,
    )
    .await?;
    let client = match snapshot.user.metadata.0 {
        Some(_) => app.client(access.claims.client_id).await?,
        None => None,
    };
    Ok(Profile::of(
        &snapshot.user,
        client.as_deref(),
        &scopes,
        &snapshot.grant.terms.claims.userinfo,
    )
    .within(snapshot.own_membership()))
}
