//! Token revocation (RFC 7009). Either token of a grant ends the whole grant.

use std::sync::Arc;

use super::access_token;
use crate::{
    crypto::{bearer::ApiKeySecret, refresh_token::RefreshToken},
    domain::{
        base::{Code, Fault, Params, Timestamp},
        client::Client,
        history::Caller,
        oauth::GrantSnapshot,
    },
    flows::{App, account::api_keys, oidc::Answer},
    store::GrantKey,
};

/// A token that is unknown or another client's gets the same answer, and stays as it is.
pub async fn revoke(app: &App, caller: &Caller, client: &Client, params: &Params) -> Answer<()> {
    let token = params.get("token").ok_or(Code::InvalidRequest.because("token is missing"))?;
    if let Some(token) = RefreshToken::parse(token) {
        let snapshot = app.grant_snapshot(GrantKey::Family(token.family())).await?;
        revoke_grant(app, client, snapshot).await?;
    } else if let Some(secret) = ApiKeySecret::parse(token) {
        revoke_api_key(app, caller, client, &secret).await?;
    } else if let Some(access) = access_token::check(app, token, caller.now).await? {
        if access.snapshot.is_some() {
            revoke_grant(app, client, access.snapshot).await?;
        } else if access.claims.client_id == client.id {
            let tx = app.store.begin().await?;
            let until = Timestamp::from_seconds(access.claims.exp + 60);
            tx.spend_token(access.claims.revocation_key(), until).await?;
            tx.commit().await?;
        }
    }
    Ok(())
}

async fn revoke_grant(
    app: &App,
    client: &Client,
    snapshot: Option<Arc<GrantSnapshot>>,
) -> Result<(), Fault> {
    let Some(own) = snapshot.filter(|found| found.grant.client_id == client.id) else {
        return Ok(());
    };
    let tx = app.store.begin().await?;
    tx.revoke_grant(&own.grant.id).await?;
    tx.commit().await
}

async fn revoke_api_key(
    app: &App,
    caller: &Caller,
    client: &Client,
    secret: &ApiKeySecret,
) -> Result<(), Fault> {
    let found = app.store.api_key(secret.digest()).await?;
    let Some((key, user, _)) = found.filter(|(key, ..)| key.client_id == client.id) else {
        return Ok(());
    };
    let tx = app.store.begin().await?;
    api_keys::remove(app, &tx, caller, &user.id, &key.id).await?;
    tx.commit().await
}
