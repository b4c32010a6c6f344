//! Webhooks and their deliveries.

use std::sync::Arc;

use askama::Template;
use secrecy::{ExposeSecret, SecretString};

use super::{
    Answer, Console,
    form::{Field, Form, Input},
    request::Halt,
};
use crate::{
    domain::admin::{
        Action,
        webhook::{Delivery, DeliveryState, Webhook},
    },
    flows::admin::apps::{webhooks, webhooks::WebhookChanges},
    http::pages::layout::frame::Frame,
};

const PER_PAGE: u32 = 25;

#[derive(Template)]
#[template(path = "console/webhooks.html")]
struct WebhooksPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    /// Each with its newest delivery.
    webhooks: Vec<(Webhook, Option<Delivery>)>,
}

#[derive(Template)]
#[template(path = "console/webhook.html")]
struct WebhookPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    webhook: Webhook,
    deliveries: Vec<Delivery>,
    more: Option<String>,
}

impl Console {
    /// The rest of an address may be a secret of the app's.
    fn address_of(&self, webhook: &Webhook) -> String {
        if self.may(Action::UpdateWebhook) { webhook.url.clone() } else { webhook.origin() }
    }
}

pub async fn list(console: Arc<Console>) -> Answer {
    let mut webhooks = Vec::new();
    for webhook in webhooks::list(console.app()).await? {
        let (mut newest, _) = webhooks::deliveries(console.app(), &webhook.id, None, 1).await?;
        webhooks.push((webhook, newest.pop()));
    }
    console.show(&WebhooksPage { frame: console.frame(), console: &console, webhooks })
}

pub async fn show(console: Arc<Console>) -> Answer {
    let webhook = webhooks::get(console.app(), console.id()).await?;
    let before = console.optional("before");
    let (deliveries, next) =
        webhooks::deliveries(console.app(), &webhook.id, before.as_deref(), PER_PAGE).await?;
    let more =
        next.map(|id| console.link_with("/webhook", &[("id", &webhook.id), ("before", &id)]));
    console.show(&WebhookPage {
        frame: console.frame(),
        console: &console,
        webhook,
        deliveries,
        more,
    })
}

fn fields(url: &str, events: &str) -> Vec<Field> {
    vec![
        Field::new("url", "Address", Input::Text)
            .hint("https, or http on loopback. No redirect is followed.")
            .value(url),
        Field::new("events", "Kinds of event", Input::Lines)
            .hint("One on each line, such as user.deleted, or user.* for a group.")
            .value(events),
    ]
}

async fn reveal(console: &Console, (webhook, secret): (Webhook, SecretString)) -> Answer {
    let lead = "The app checks each message with it. It is shown this once.";
    console
        .reveal(
            "The webhook’s secret",
            lead,
            secret.expose_secret(),
            &console.link("/webhook", webhook.id),
        )
        .await
}

pub async fn create(console: Arc<Console>) -> Answer {
    let form = Form {
        title: "New webhook".to_owned(),
        fields: fields("", "user.deleted"),
        button: "Create the webhook",
        back: console.link("/webhooks", ""),
        ..Form::default()
    };
    let create = async {
        reveal(
            &console,
            webhooks::create(
                console.app(),
                &console.caller,
                console.param("url"),
                &console.items("events"),
            )
            .await?,
        )
        .await
    };
    console.submit(form, create).await
}

async fn about(
    console: &Console,
    title: &str,
    button: &'static str,
) -> Result<(Webhook, Form), Halt> {
    let webhook = webhooks::get(console.app(), console.id()).await?;
    let (lead, back) = (format!("For {}", webhook.url), console.link("/webhook", &webhook.id));
    Ok((webhook, Form { title: title.to_owned(), lead, button, back, ..Form::default() }))
}

pub async fn edit(console: Arc<Console>) -> Answer {
    let (webhook, form) = about(&console, "Edit the webhook", "Save").await?;
    let mut fields = fields(&webhook.url, &webhook.events.join("\n"));
    fields.push(Field::tick("enabled", "Send messages", webhook.enabled));
    let save = async {
        let changes = WebhookChanges {
            url: Some(console.param("url").to_owned()),
            events: Some(console.items("events")),
            enabled: Some(console.is_ticked("enabled")),
        };
        webhooks::update(console.app(), &console.caller, &webhook.id, Some(&webhook), changes)
            .await?;
        console.done("/webhook", &webhook.id, "saved")
    };
    console.submit(Form { fields, basis: Some(String::new()), ..form }, save).await
}

pub async fn rotate(console: Arc<Console>) -> Answer {
    let (webhook, form) = about(&console, "Rotate the secret", "Make a new secret").await?;
    let rotate = async {
        reveal(
            &console,
            webhooks::rotate_secret(
                console.app(),
                &console.caller,
                &webhook.id,
                Some(&webhook),
                console.overlap()?,
            )
            .await?,
        )
        .await
    };
    let form = form.for_rotation(
        hex::encode(&webhook.sealed),
        webhook.overlap_ends_at,
        console.caller.now,
    );
    console.submit(form, rotate).await
}

pub async fn delete(console: Arc<Console>) -> Answer {
    let (webhook, form) = about(&console, "Delete the webhook", "Delete for good").await?;
    let effects = vec!["Messages that wait for it are never sent.".to_owned()];
    let delete = async {
        webhooks::delete(console.app(), &console.caller, &webhook.id).await?;
        console.done("/webhooks", "", "deleted")
    };
    console.submit(Form { effects, is_dangerous: true, ..form }, delete).await
}

pub async fn send_test(console: Arc<Console>) -> Answer {
    webhooks::send_test(console.app(), &console.caller, console.id()).await?;
    console.done("/webhook", console.id(), "queued")
}

pub async fn replay(console: Arc<Console>) -> Answer {
    webhooks::replay(console.app(), &console.caller, console.id(), console.param("part")).await?;
    console.done("/webhook", console.id(), "queued")
}
