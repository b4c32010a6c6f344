//! When a client last used a user's consent, to the minute.

use crate::{
    domain::{
        base::{ClientId, Fault, Timestamp, UserId, minutes},
        client::client_metadata::KEPT_AFTER_USE,
    },
    flows::App,
};

/// The answer stands whatever happens here: a refresh token may have been spent for it.
pub async fn note(app: &App, user: &UserId, client: &ClientId, now: Timestamp) {
    if let Err(fault) = Box::pin(save(app, user, client, now)).await {
        tracing::warn!(%fault, "cannot note the use of a consent");
    }
}

async fn save(app: &App, user: &UserId, client: &ClientId, now: Timestamp) -> Result<(), Fault> {
    if !app.store.consent_is_unused_since(user, client, now - minutes(1)).await? {
        return Ok(());
    }
    let tx = app.store.begin().await?;
    // First, as when a client is deleted.
    if client.is_dynamic() {
        tx.save_dynamic_client_use(client, now, now + KEPT_AFTER_USE).await?;
    }
    tx.save_consent_use(user, client, now).await?;
    tx.commit().await
}
