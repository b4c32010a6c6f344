//! One try at delivering to a webhook, and what follows from it.

use crate::{
    crypto::{random, vault::Sealed, webhook::sign},
    domain::{
        admin::webhook::{Delivery, DeliveryState, Webhook, retry_after},
        base::{Fault, Timestamp},
        history::{Caller, EventKind},
    },
    flows::{
        App,
        activity::history,
        delivery::webhooks::{RETENTION, SWITCHED_OFF},
    },
    outbound::webhook::{Message, NotTaken, send},
    store::{Job, Tx},
};

pub enum WebhookTry {
    Made(Result<(), NotTaken>),
    /// The webhook is off, or gone.
    NotMade,
}

impl WebhookTry {
    pub async fn make(app: &App, job: &Job, now: Timestamp) -> Result<Self, Fault> {
        let Some(delivery) = app.store.delivery(&job.id).await? else { return Ok(Self::NotMade) };
        let webhook = app.store.webhook(&delivery.webhook_id).await?;
        let Some(webhook) = webhook.filter(|webhook| webhook.enabled) else {
            return Ok(Self::NotMade);
        };
        let signatures = signatures(app, &webhook, &delivery, now)
            .ok_or_else(|| Fault::internal("this secret does not open a webhook's secret"))?;
        let message = Message {
            id: &delivery.id,
            seconds: now.seconds(),
            signatures: &signatures,
            body: &delivery.body,
        };
        let outcome = send(&app.web, &webhook.url, message).await;
        if let Err(NotTaken { problem, .. }) = &outcome {
            tracing::warn!(
                lane = "webhook",
                id = job.id,
                tries = job.tries,
                cause = problem,
                "delivery failed"
            );
        }
        Ok(Self::Made(outcome))
    }

    pub async fn save(&self, app: &App, job: &Job, now: Timestamp) -> Result<(), Fault> {
        let tx = app.store.begin().await?;
        let next_try_at = match self {
            Self::Made(Err(NotTaken { is_gone: true, .. })) => {
                switch_off(app, &tx, job.recipient.as_deref().unwrap_or_default(), now).await?;
                None
            }
            Self::Made(Err(failure)) => {
                retry_after(job.tries, random::<1>()[0], failure.retry_after).map(|wait| now + wait)
            }
            Self::Made(Ok(())) | Self::NotMade => None,
        };
        match next_try_at {
            Some(at) => tx.postpone_job(&job.id, at).await?,
            None => tx.delete_job(&job.id).await?,
        }
        if let Some(mut delivery) = tx.delivery(&job.id).await? {
            (delivery.state, delivery.problem) = match self {
                Self::Made(Ok(())) => (DeliveryState::Delivered, None),
                Self::Made(Err(failure)) if next_try_at.is_some() => {
                    (DeliveryState::Waiting, Some(failure.problem.clone()))
                }
                Self::Made(Err(failure)) => (DeliveryState::Failed, Some(failure.problem.clone())),
                Self::NotMade => (DeliveryState::Failed, Some(SWITCHED_OFF.to_owned())),
            };
            if let Self::Made(_) = self {
                (delivery.tries, delivery.tried_at) = (delivery.tries + 1, Some(now));
            }
            tx.put_delivery(&Delivery { next_try_at, ..delivery }, now + RETENTION).await?;
        }
        tx.commit().await
    }
}

/// By the secret, and during an overlap by the one before it too.
fn signatures(app: &App, webhook: &Webhook, delivery: &Delivery, now: Timestamp) -> Option<String> {
    let secrets =
        String::from_utf8(app.vault.open(Sealed::WebhookSecret, &webhook.id, &webhook.sealed)?)
            .ok()?;
    let in_force = if webhook.overlap_ends_at.is_some_and(|end| now < end) { 2 } else { 1 };
    let signed = secrets
        .split(' ')
        .take(in_force)
        .map(|secret| sign(secret, &delivery.id, now.seconds(), &delivery.body));
    Some(signed.collect::<Option<Vec<_>>>()?.join(" "))
}

async fn switch_off(app: &App, tx: &Tx, id: &str, now: Timestamp) -> Result<(), Fault> {
    let Some(webhook) = tx.lock_webhook(id).await?.filter(|webhook| webhook.enabled) else {
        return Ok(());
    };
    let detail = format!("{} answered 410 Gone, and is switched off", webhook.origin());
    tx.put_webhook(&Webhook { enabled: false, ..webhook }).await?;
    history::record(app, tx, Caller::system(now).event(EventKind::WebhookUpdated).text(detail))
        .await
}
