//! Setting webhooks up, and looking after their deliveries.

use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};

use super::{Rejection, Verdict};
use crate::{
    crypto::{ordered_id, vault::Sealed, webhook::new_secret},
    domain::{
        event::{Caller, Kind},
        failure::Fault,
        time::days,
        webhook::{Delivery, MAX_WEBHOOKS, TEST, Webhook, parse_events, parse_url, test_body},
    },
    flows::{
        App,
        activity::history,
        delivery::webhooks::{delivery_to, enqueue},
    },
    store::Tx,
};

const NO_WEBHOOK: Rejection = Rejection::NotFound("webhook");
const MAX_OVERLAP: Duration = days(30);

#[derive(Default)]
pub struct WebhookChanges {
    pub url: Option<String>,
    pub events: Option<Vec<String>>,
    pub enabled: Option<bool>,
}

pub async fn list(app: &App) -> Result<Vec<Webhook>, Fault> {
    app.store.webhooks().await
}

pub async fn get(app: &App, id: &str) -> Verdict<Webhook> {
    Ok(app.store.webhook(id).await?.ok_or(NO_WEBHOOK)?)
}

/// The secret is given out this once.
pub async fn create(
    app: &App,
    caller: &Caller,
    url: &str,
    events: &[String],
) -> Verdict<(Webhook, SecretString)> {
    let (id, secret) = (ordered_id(caller.now), new_secret());
    let webhook = Webhook {
        url: parse_url(url).map_err(Rejection::Invalid)?,
        events: parse_events(events).map_err(Rejection::Invalid)?,
        enabled: true,
        sealed: app.vault.seal(Sealed::WebhookSecret, &id, secret.expose_secret().as_bytes()),
        overlap_ends_at: None,
        created_at: caller.now,
        id,
    };
    let tx = app.store.begin().await?;
    tx.lock_deployment().await?;
    if tx.webhooks().await?.len() >= MAX_WEBHOOKS {
        return Err(
            Rejection::Conflict(format!("there can be at most {MAX_WEBHOOKS} webhooks")).into()
        );
    }
    tx.put_webhook(&webhook).await?;
    finish(app, tx, caller, &webhook, Kind::WebhookCreated).await?;
    Ok((webhook, secret))
}

pub async fn update(
    app: &App,
    caller: &Caller,
    id: &str,
    changes: WebhookChanges,
) -> Verdict<Webhook> {
    let (tx, mut webhook) = lock(app, id).await?;
    webhook.url =
        changes.url.as_deref().map_or(Ok(webhook.url), parse_url).map_err(Rejection::Invalid)?;
    webhook.events = changes
        .events
        .as_deref()
        .map_or(Ok(webhook.events), parse_events)
        .map_err(Rejection::Invalid)?;
    webhook.enabled = changes.enabled.unwrap_or(webhook.enabled);
    tx.put_webhook(&webhook).await?;
    finish(app, tx, caller, &webhook, Kind::WebhookUpdated).await?;
    Ok(webhook)
}

/// For `overlap` more, each message is signed with the old secret too.
pub async fn rotate_secret(
    app: &App,
    caller: &Caller,
    id: &str,
    overlap: Duration,
) -> Verdict<(Webhook, SecretString)> {
    if overlap > MAX_OVERLAP {
        return Err(Rejection::Invalid("the overlap is at most 30 days".to_owned()).into());
    }
    let (tx, mut webhook) = lock(app, id).await?;
    let held = app.vault.open(Sealed::WebhookSecret, id, &webhook.sealed);
    let held =
        held.ok_or_else(|| Fault::internal("this secret does not open a webhook's secret"))?;
    let (secret, old) = (new_secret(), held.split(|byte| *byte == b' ').next().unwrap_or_default());
    let both = [secret.expose_secret().as_bytes(), old].join(&b' ');
    webhook.sealed = app.vault.seal(Sealed::WebhookSecret, id, &both);
    webhook.overlap_ends_at = (!overlap.is_zero()).then_some(caller.now + overlap);
    tx.put_webhook(&webhook).await?;
    finish(app, tx, caller, &webhook, Kind::WebhookSecretRotated).await?;
    Ok((webhook, secret))
}

/// What waits for it is never sent.
pub async fn delete(app: &App, caller: &Caller, id: &str) -> Verdict<()> {
    let (tx, webhook) = lock(app, id).await?;
    tx.delete_webhook(id).await?;
    Ok(finish(app, tx, caller, &webhook, Kind::WebhookDeleted).await?)
}

/// Newest first, with the id to go on from if there are more.
pub async fn deliveries(
    app: &App,
    id: &str,
    before: Option<&str>,
    limit: u32,
) -> Verdict<(Vec<Delivery>, Option<String>)> {
    let mut found =
        app.store.deliveries_to(&get(app, id).await?.id, before, i64::from(limit) + 1).await?;
    let has_more = found.len() > limit as usize;
    found.truncate(limit as usize);
    let next = found.last().filter(|_| has_more).map(|last| last.id.clone());
    Ok((found, next))
}

pub async fn send_test(app: &App, caller: &Caller, id: &str) -> Verdict<Delivery> {
    let (tx, webhook) = lock_to_send(app, id).await?;
    let delivery = enqueue(
        app,
        &tx,
        delivery_to(&webhook, TEST, test_body(caller.now), caller.now),
        caller.now,
    )
    .await?;
    finish(app, tx, caller, &webhook, Kind::WebhookTested).await?;
    Ok(delivery)
}

/// Now and under its old id, with the whole schedule of retries before it.
pub async fn replay(app: &App, caller: &Caller, id: &str, delivery: &str) -> Verdict<Delivery> {
    let (tx, webhook) = lock_to_send(app, id).await?;
    let delivery = tx.delivery(delivery).await?.filter(|delivery| delivery.webhook_id == id);
    let delivery = delivery.ok_or(Rejection::NotFound("delivery"))?;
    tx.delete_job(&delivery.id).await?;
    let delivery = enqueue(app, &tx, delivery, caller.now).await?;
    finish(app, tx, caller, &webhook, Kind::WebhookReplayed).await?;
    Ok(delivery)
}

async fn lock(app: &App, id: &str) -> Verdict<(Tx, Webhook)> {
    let tx = app.store.begin().await?;
    let webhook = tx.lock_webhook(id).await?.ok_or(NO_WEBHOOK)?;
    Ok((tx, webhook))
}

async fn lock_to_send(app: &App, id: &str) -> Verdict<(Tx, Webhook)> {
    match lock(app, id).await? {
        (_, Webhook { enabled: false, .. }) => {
            Err(Rejection::Conflict("the webhook is switched off".to_owned()).into())
        }
        locked => Ok(locked),
    }
}

async fn finish(
    app: &App,
    tx: Tx,
    caller: &Caller,
    webhook: &Webhook,
    change: Kind,
) -> Result<(), Fault> {
    history::record(app, &tx, caller.event(change).detail(webhook.origin())).await?;
    tx.commit().await
}
