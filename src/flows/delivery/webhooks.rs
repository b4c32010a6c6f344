//! Putting a webhook's message in the outbox, in the transaction of its event.

use std::time::Duration;

use crate::{
    crypto::{ordered_id, vault::Sealed},
    domain::{
        admin::{
            webhook,
            webhook::{Delivery, DeliveryState, Webhook},
        },
        base::{Fault, Timestamp, days},
        history::Event,
    },
    flows::App,
    store::{Job, Queue, Tx},
};

/// From the last change to a delivery. Its job lasts as long, so a long outage of ours loses none.
pub(in crate::flows) const RETENTION: Duration = days(30);
pub(in crate::flows) const SWITCHED_OFF: &str = "the webhook was switched off";

pub(in crate::flows) async fn announce(
    app: &App,
    tx: &Tx,
    id: i64,
    event: &Event,
) -> Result<(), Fault> {
    for webhook in tx.webhooks().await?.iter().filter(|webhook| webhook.wants(event.kind)) {
        let delivery =
            delivery_to(webhook, event.kind.as_str(), webhook::body(id, event), event.at);
        if webhook.enabled {
            enqueue(app, tx, delivery, event.at).await?;
        } else {
            // On record, so that it can be sent once the endpoint is back.
            tx.put_delivery(&delivery, event.at + RETENTION).await?;
        }
    }
    Ok(())
}

pub(in crate::flows) fn delivery_to(
    webhook: &Webhook,
    kind: &str,
    body: String,
    now: Timestamp,
) -> Delivery {
    Delivery {
        id: format!("msg_{}", ordered_id(now)),
        webhook_id: webhook.id.clone(),
        kind: kind.to_owned(),
        body,
        state: DeliveryState::Failed,
        problem: Some(SWITCHED_OFF.to_owned()),
        tries: 0,
        created_at: now,
        tried_at: None,
        next_try_at: None,
    }
}

/// The job holds nothing: its id is the delivery's.
pub(in crate::flows) async fn enqueue(
    app: &App,
    tx: &Tx,
    delivery: Delivery,
    now: Timestamp,
) -> Result<Delivery, Fault> {
    let delivery = Delivery {
        state: DeliveryState::Waiting,
        problem: None,
        next_try_at: Some(now),
        ..delivery
    };
    let job = Job {
        id: delivery.id.clone(),
        sealed: app.vault.seal(Sealed::Outbox, &delivery.id, &[]),
        tries: 0,
        expires_at: now + RETENTION,
        is_awaited: true,
        recipient: Some(delivery.webhook_id.clone()),
        origin: None,
    };
    tx.enqueue(Queue::Webhook, &job, now).await?;
    tx.put_delivery(&delivery, now + RETENTION).await?;
    Ok(delivery)
}
