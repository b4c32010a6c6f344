//! Webhooks and their deliveries.

use std::time::Duration;

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
};
use secrecy::{ExposeSecret, SecretString};

use super::{
    Operator, Tag,
    payload::Body,
    problem::Answer,
    schema::{Created, Done, Time, example, from_cursor, page_size, to_cursor},
};
use crate::{
    domain::{admin::webhook, base::Timestamp},
    flows::admin::apps::{webhooks, webhooks::WebhookChanges},
};

/// An endpoint that is told of events, to Standard Webhooks.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct Webhook {
    id: String,
    url: String,
    events: Vec<String>,
    /// An answer of 410 makes it false.
    enabled: bool,
    /// Until when the secret before the last rotation signs too.
    overlap_ends_at: Option<Time>,
    created_at: Time,
    /// Only in the response that made it. It cannot be read again.
    secret: Option<String>,
}

example!(Webhook, {
    "id": "019b8d7c3a40c4ca4238a0b923820dcc", "url": "https://app.example.com/api/webhooks",
    "events": ["user.deleted"], "enabled": true, "created_at": "2026-01-05T09:30:00Z",
});

#[derive(Object)]
struct WebhookList {
    items: Vec<Webhook>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields)]
struct NewWebhook {
    /// https, or http on loopback. No redirect is followed.
    url: String,
    /// Kinds of event, or patterns: `user.*` and `*`.
    events: Vec<String>,
}

example!(NewWebhook, { "url": "https://app.example.com/api/webhooks", "events": ["user.deleted"] });

/// A member that is left out stays as it is.
#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct WebhookPatch {
    url: Option<String>,
    events: Option<Vec<String>>,
    enabled: Option<bool>,
}

example!(WebhookPatch, { "enabled": true });

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct WebhookRotation {
    /// For how long messages are signed with the old secret too. A day if left out, 30 at most.
    overlap_seconds: Option<u32>,
}

example!(WebhookRotation, { "overlap_seconds": 3600 });

/// One message, and what became of it.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct WebhookDelivery {
    /// Its `webhook-id`.
    id: String,
    r#type: String,
    /// The JSON that is sent.
    body: String,
    /// `waiting`, `delivered` or `failed`.
    state: String,
    /// Why the last try failed.
    problem: Option<String>,
    tries: i64,
    created_at: Time,
    tried_at: Option<Time>,
    next_try_at: Option<Time>,
}

example!(WebhookDelivery, {
    "id": "msg_019b8d7c3a40eccbc87e4b5ce2fe2830", "type": "webhook.test", "state": "delivered", "tries": 1,
    "body": "{\"data\":{},\"timestamp\":\"2026-01-05T09:30:00Z\",\"type\":\"webhook.test\"}",
    "created_at": "2026-01-05T09:30:00Z", "tried_at": "2026-01-05T09:30:00Z",
});

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct WebhookDeliveryPage {
    items: Vec<WebhookDelivery>,
    next_cursor: Option<String>,
}

impl From<webhook::Webhook> for Webhook {
    fn from(webhook: webhook::Webhook) -> Self {
        Self {
            id: webhook.id,
            url: webhook.url,
            events: webhook.events,
            enabled: webhook.enabled,
            overlap_ends_at: webhook.overlap_ends_at.map(Timestamp::utc),
            created_at: webhook.created_at.utc(),
            secret: None,
        }
    }
}

fn with_secret((webhook, secret): (webhook::Webhook, SecretString)) -> Json<Webhook> {
    Json(Webhook { secret: Some(secret.expose_secret().to_owned()), ..webhook.into() })
}

impl From<webhook::Delivery> for WebhookDelivery {
    fn from(delivery: webhook::Delivery) -> Self {
        Self {
            id: delivery.id,
            r#type: delivery.kind,
            body: delivery.body,
            state: delivery.state.into_str().to_owned(),
            problem: delivery.problem,
            tries: delivery.tries,
            created_at: delivery.created_at.utc(),
            tried_at: delivery.tried_at.map(Timestamp::utc),
            next_try_at: delivery.next_try_at.map(Timestamp::utc),
        }
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Webhooks")]
impl Api {
    /// List webhooks
    ///
    /// All of them, oldest first. There are at most 20.
    #[oai(path = "/webhooks", method = "get", operation_id = "listWebhooks")]
    async fn list(&self, by: Data<&Operator>) -> Answer<Json<WebhookList>> {
        Ok(Json(WebhookList {
            items: webhooks::list(&by.app).await?.into_iter().map(Webhook::from).collect(),
        }))
    }

    /// Create a webhook
    ///
    /// The response holds its secret, this once.
    #[oai(path = "/webhooks", method = "post", operation_id = "createWebhook")]
    async fn create(
        &self,
        by: Data<&Operator>,
        body: Body<NewWebhook>,
    ) -> Answer<Created<Webhook>> {
        Ok(Created::New(with_secret(
            webhooks::create(&by.app, &by.caller, &body.url, &body.events).await?,
        )))
    }

    /// Get a webhook
    ///
    /// Without its secret.
    #[oai(path = "/webhooks/:id", method = "get", operation_id = "getWebhook")]
    async fn get(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<Webhook>> {
        Ok(Json(webhooks::get(&by.app, &id).await?.into()))
    }

    /// Change a webhook
    ///
    /// Messages that wait go to the new address.
    #[oai(path = "/webhooks/:id", method = "patch", operation_id = "updateWebhook")]
    async fn update(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        Body(body): Body<WebhookPatch>,
    ) -> Answer<Json<Webhook>> {
        let changes = WebhookChanges { url: body.url, events: body.events, enabled: body.enabled };
        Ok(Json(webhooks::update(&by.app, &by.caller, &id, None, changes).await?.into()))
    }

    /// Delete a webhook
    ///
    /// What waits for it is never sent.
    #[oai(path = "/webhooks/:id", method = "delete", operation_id = "deleteWebhook")]
    async fn delete(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        webhooks::delete(&by.app, &by.caller, &id).await?;
        Ok(Done::Done)
    }

    /// Rotate a webhook's secret
    ///
    /// The response holds the new secret, this once. For the overlap, messages have both signatures.
    #[oai(
        path = "/webhooks/:id/rotate-secret",
        method = "post",
        operation_id = "rotateWebhookSecret"
    )]
    async fn rotate(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        body: Body<WebhookRotation>,
    ) -> Answer<Json<Webhook>> {
        let overlap = Duration::from_secs(body.overlap_seconds.unwrap_or(86_400).into());
        Ok(with_secret(webhooks::rotate_secret(&by.app, &by.caller, &id, None, overlap).await?))
    }

    /// Send a test
    ///
    /// Queues a message of the type `webhook.test`.
    #[oai(path = "/webhooks/:id/test", method = "post", operation_id = "testWebhook")]
    async fn test(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
    ) -> Answer<Created<WebhookDelivery>> {
        Ok(Created::New(Json(webhooks::send_test(&by.app, &by.caller, &id).await?.into())))
    }

    /// List a webhook's deliveries
    ///
    /// Newest first. Each is kept for 30 days after its last try.
    #[oai(
        path = "/webhooks/:id/deliveries",
        method = "get",
        operation_id = "listWebhookDeliveries"
    )]
    async fn deliveries(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<WebhookDeliveryPage>> {
        let before: Option<String> = from_cursor(cursor.as_deref())?;
        let (found, next) =
            webhooks::deliveries(&by.app, &id, before.as_deref(), page_size(limit.0)).await?;
        let items = found.into_iter().map(WebhookDelivery::from).collect();
        Ok(Json(WebhookDeliveryPage { items, next_cursor: next.as_ref().map(to_cursor) }))
    }

    /// Replay a delivery
    ///
    /// Queues the message again, under its old `webhook-id`.
    #[oai(
        path = "/webhooks/:id/deliveries/:delivery_id/replay",
        method = "post",
        operation_id = "replayWebhookDelivery"
    )]
    async fn replay(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        delivery_id: Path<String>,
    ) -> Answer<Json<WebhookDelivery>> {
        Ok(Json(webhooks::replay(&by.app, &by.caller, &id, &delivery_id).await?.into()))
    }
}
