//! Whether a client's key signed a token: one that it registered, or one at its `jwks_uri`.

use super::fetch::{KEPT_AT_LEAST, fetch};
use crate::{
    crypto::{client_keys, jwt::Unverified},
    domain::{client::Client, history::Caller},
    flows::{
        App,
        oidc::{Answer, pin_client},
    },
    store::DocumentKind::Keys,
};

pub async fn verify(
    app: &App,
    caller: &Caller,
    client: &Client,
    token: &Unverified<'_>,
) -> Answer<bool> {
    let Some(url) = &client.settings.jwks_uri else {
        return Ok(client
            .settings
            .jwks
            .as_ref()
            .is_some_and(|jwks| client_keys::verify(jwks, token)));
    };
    let kept = app.store.fresh_document(&client.id, Keys, caller.now).await?;
    if let Some(kept) = kept.filter(|kept| kept.url == *url) {
        let is_signed = client_keys::verify(&kept.body, token);
        // The client may have a new key, but a forger must not make us ask at every try.
        if is_signed || caller.now.since(kept.fetched_at) < KEPT_AT_LEAST {
            return Ok(is_signed);
        }
    }
    let fetched = fetch(app, caller, Keys, url).await?;
    if fetched.body["keys"].is_array() {
        let tx = app.store.begin().await?;
        pin_client(&tx, &client.id).await?;
        tx.put_document(&client.id, Keys, &fetched).await?;
        tx.commit().await?;
    }
    Ok(client_keys::verify(&fetched.body, token))
}
