//! Setting webhooks up, and looking after their deliveries.

use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};

use crate::{
    crypto::{ordered_id, vault::Sealed, webhook::new_secret},
    domain::{
        admin::{
            Action,
            lasting_change::Change,
            webhook::{Delivery, MAX_WEBHOOKS, TEST, Webhook, parse_events, parse_url, test_body},
        },
        base::{Fault, days},
        history::Caller,
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
        delivery::webhooks::{delivery_to, enqueue},
    },
    store::Tx,
};

const NO_WEBHOOK: AdminRefusal = AdminRefusal::NotFound("webhook");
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

pub async fn get(app: &App, id: &str) -> AdminOutcome<Webhook> {
    Ok(app.store.webhook(id).await?.ok_or(NO_WEBHOOK)?)
}

/// The secret is given out this once.
pub async fn create(
    app: &App,
    caller: &Caller,
    url: &str,
    events: &[String],
) -> AdminOutcome<(Webhook, SecretString)> {
    let (id, secret) = (ordered_id(caller.now), new_secret());
    let webhook = Webhook {
        url: parse_url(url).map_err(AdminRefusal::Invalid)?,
        events: parse_events(events).map_err(AdminRefusal::Invalid)?,
        enabled: true,
        sealed: app.vault.seal(Sealed::WebhookSecret, &id, secret.expose_secret().as_bytes()),
        overlap_ends_at: None,
        created_at: caller.now,
        id,
    };
    let (tx, permit) = Permit::begin(app, caller, Action::CreateWebhook).await?;
    tx.lock_deployment().await?;
    if tx.webhooks().await?.len() >= MAX_WEBHOOKS {
        return Err(AdminRefusal::Conflict(format!(
            "there can be at most {MAX_WEBHOOKS} webhooks"
        ))
        .into());
    }
    tx.put_webhook(&webhook).await?;
    permit.note_lasting(&tx, Change::WebhookMade, &webhook.id, None).await?;
    finish(tx, permit, &webhook).await?;
    Ok((webhook, secret))
}

/// With `seen`, only if the webhook is still so.
pub async fn update(
    app: &App,
    caller: &Caller,
    id: &str,
    seen: Option<&Webhook>,
    changes: WebhookChanges,
) -> AdminOutcome<Webhook> {
    let (tx, permit, mut webhook) = lock(app, caller, Action::UpdateWebhook, id).await?;
    check_unchanged(&webhook, seen)?;
    webhook.url =
        changes.url.as_deref().map_or(Ok(webhook.url), parse_url).map_err(AdminRefusal::Invalid)?;
    webhook.events = changes
        .events
        .as_deref()
        .map_or(Ok(webhook.events), parse_events)
        .map_err(AdminRefusal::Invalid)?;
    webhook.enabled = changes.enabled.unwrap_or(webhook.enabled);
    tx.put_webhook(&webhook).await?;
    permit.note_lasting(&tx, Change::WebhookChanged, &webhook.id, None).await?;
    finish(tx, permit, &webhook).await?;
    Ok(webhook)
}

/// For `overlap` more, each message is signed with the old secret too.
pub async fn rotate_secret(
    app: &App,
    caller: &Caller,
    id: &str,
    seen: Option<&Webhook>,
    overlap: Duration,
) -> AdminOutcome<(Webhook, SecretString)> {
    if overlap > MAX_OVERLAP {
        return Err(AdminRefusal::Invalid("the overlap is at most 30 days".to_owned()).into());
    }
    let (tx, permit, mut webhook) = lock(app, caller, Action::RotateWebhookSecret, id).await?;
    check_unchanged(&webhook, seen)?;
    let held = app.vault.open(Sealed::WebhookSecret, id, &webhook.sealed);
    let held =
        held.ok_or_else(|| Fault::internal("this secret does not open a webhook's secret"))?;
    let (secret, old) = (new_secret(), held.split(|byte| *byte == b' ').next().unwrap_or_default());
    let both = [secret.expose_secret().as_bytes(), old].join(&b' ');
    webhook.sealed = app.vault.seal(Sealed::WebhookSecret, id, &both);
    webhook.overlap_ends_at = (!overlap.is_zero()).then_some(caller.now + overlap);
    tx.put_webhook(&webhook).await?;
    permit.note_lasting(&tx, Change::WebhookChanged, &webhook.id, None).await?;
    finish(tx, permit, &webhook).await?;
    Ok((webhook, secret))
}

/// What waits for it is never sent.
pub async fn delete(app: &App, caller: &Caller, id: &str) -> AdminOutcome<()> {
    let (tx, permit, webhook) = lock(app, caller, Action::DeleteWebhook, id).await?;
    tx.delete_webhook(id).await?;
    Ok(finish(tx, permit, &webhook).await?)
}

/// Newest first, with the id to go on from if there are more.
pub async fn deliveries(
    app: &App,
    id: &str,
    before: Option<&str>,
    limit: u32,
) -> AdminOutcome<(Vec<Delivery>, Option<String>)> {
    let mut found =
        app.store.deliveries_to(&get(app, id).await?.id, before, i64::from(limit) + 1).await?;
    let has_more = found.len() > limit as usize;
    found.truncate(limit as usize);
    let next = found.last().filter(|_| has_more).map(|last| last.id.clone());
    Ok((found, next))
}

pub async fn send_test(app: &App, caller: &Caller, id: &str) -> AdminOutcome<Delivery> {
    let (tx, permit, webhook) = lock_to_send(app, caller, Action::TestWebhook, id).await?;
    let delivery = enqueue(
        app,
        &tx,
        delivery_to(&webhook, TEST, test_body(caller.now), caller.now),
        caller.now,
    )
    .await?;
    finish(tx, permit, &webhook).await?;
    Ok(delivery)
}

/// Now and under its old id, with the whole schedule of retries before it.
pub async fn replay(
    app: &App,
    caller: &Caller,
    id: &str,
    delivery: &str,
) -> AdminOutcome<Delivery> {
    let (tx, permit, webhook) = lock_to_send(app, caller, Action::ReplayWebhook, id).await?;
    let delivery = tx.delivery(delivery).await?.filter(|delivery| delivery.webhook_id == id);
    let delivery = delivery.ok_or(AdminRefusal::NotFound("delivery"))?;
    tx.delete_job(&delivery.id).await?;
    let delivery = enqueue(app, &tx, delivery, caller.now).await?;
    finish(tx, permit, &webhook).await?;
    Ok(delivery)
}

fn check_unchanged(webhook: &Webhook, seen: Option<&Webhook>) -> Result<(), AdminRefusal> {
    if seen.is_none_or(|seen| seen == webhook) { Ok(()) } else { Err(AdminRefusal::outdated()) }
}

async fn lock<'a>(
    app: &'a App,
    caller: &'a Caller,
    action: Action,
    id: &str,
) -> AdminOutcome<(Tx, Permit<'a>, Webhook)> {
    let (tx, permit) = Permit::begin(app, caller, action).await?;
    let webhook = tx.lock_webhook(id).await?.ok_or(NO_WEBHOOK)?;
    Ok((tx, permit, webhook))
}

async fn lock_to_send<'a>(
    app: &'a App,
    caller: &'a Caller,
    action: Action,
    id: &str,
) -> AdminOutcome<(Tx, Permit<'a>, Webhook)> {
    match lock(app, caller, action, id).await? {
        (.., Webhook { enabled: false, .. }) => {
            Err(AdminRefusal::Conflict("the webhook is switched off".to_owned()).into())
        }
        locked => Ok(locked),
    }
}

async fn finish(tx: Tx, permit: Permit<'_>, webhook: &Webhook) -> Result<(), Fault> {
    permit.finish(tx, |event| event.text(webhook.origin())).await
}
