//! `anteroom webhook`.

use std::time::Duration;

use clap::Subcommand;
use secrecy::{ExposeSecret, SecretString};

use super::{
    Context,
    output::{Record, record},
};
use crate::{
    domain::{
        admin::webhook::{Delivery, Webhook},
        base::{Timestamp, parse_duration},
    },
    flows::admin::apps::{webhooks, webhooks::WebhookChanges},
};

#[derive(Subcommand)]
pub enum Command {
    /// Add an endpoint and print its secret, this once
    Add {
        /// https, or http on loopback
        url: String,
        /// Such as user.deleted, or 'user.*', or '*'. Repeatable
        #[arg(long, required = true, value_name = "KIND", num_args = 1.., value_delimiter = ',')]
        event: Vec<String>,
    },
    /// List the endpoints
    List,
    /// Show an endpoint
    Show { id: String },
    /// Change an endpoint. Kinds that are given replace the old ones
    Update {
        id: String,
        #[arg(long)]
        url: Option<String>,
        #[arg(long, value_name = "KIND", num_args = 1.., value_delimiter = ',')]
        event: Option<Vec<String>>,
        /// --enabled=false stops sending. What is missed can be replayed
        #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
        enabled: Option<bool>,
    },
    /// Make a new secret
    RotateSecret {
        id: String,
        /// How long messages are signed with the old secret too
        #[arg(long, default_value = "24h", value_parser = parse_duration)]
        overlap: Duration,
    },
    /// List the messages to an endpoint, newest first
    Deliveries {
        id: String,
        #[arg(long, default_value_t = 50, value_parser = clap::value_parser!(u32).range(1..=10_000))]
        limit: u32,
    },
    /// Have the server send a message of the type webhook.test
    Test { id: String },
    /// Have the server send a message again
    Replay { id: String, delivery: String },
    /// Delete an endpoint. What waits for it is never sent
    Remove { id: String },
}

fn describe(webhook: &Webhook) -> Record {
    record! {
        "id": webhook.id,
        "url": webhook.url,
        "events": webhook.events,
        "enabled": webhook.enabled,
        "overlap_ends_at": webhook.overlap_ends_at.map(Timestamp::rfc3339),
        "created_at": webhook.created_at.rfc3339(),
    }
}

fn with_secret((webhook, secret): (Webhook, SecretString)) -> Record {
    [describe(&webhook), record! { "secret": secret.expose_secret() }].concat()
}

fn describe_delivery(delivery: &Delivery) -> Record {
    record! {
        "id": delivery.id,
        "type": delivery.kind,
        "state": delivery.state.into_str(),
        "tries": delivery.tries,
        "problem": delivery.problem,
        "created_at": delivery.created_at.rfc3339(),
        "tried_at": delivery.tried_at.map(Timestamp::rfc3339),
        "next_try_at": delivery.next_try_at.map(Timestamp::rfc3339),
        "body": delivery.body,
    }
}

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    command: Command,
) -> anyhow::Result<()> {
    match command {
        Command::Add { url, event } => {
            output.record(with_secret(webhooks::create(app, caller, &url, &event).await?))
        }
        Command::List => output.list(
            &["id", "url", "events", "enabled"],
            webhooks::list(app).await?.iter().map(describe).collect(),
        ),
        Command::Show { id } => output.record(describe(&webhooks::get(app, &id).await?)),
        Command::Update { id, url, event, enabled } => {
            let changes = WebhookChanges { url, events: event, enabled };
            output.record(describe(&webhooks::update(app, caller, &id, None, changes).await?))
        }
        Command::RotateSecret { id, overlap } => output
            .record(with_secret(webhooks::rotate_secret(app, caller, &id, None, overlap).await?)),
        Command::Deliveries { id, limit } => {
            let (found, _) = webhooks::deliveries(app, &id, None, limit).await?;
            output.list(
                &["id", "created_at", "type", "state", "tries", "problem"],
                found.iter().map(describe_delivery).collect(),
            )
        }
        Command::Test { id } => {
            output.record(describe_delivery(&webhooks::send_test(app, caller, &id).await?))
        }
        Command::Replay { id, delivery } => {
            output.record(describe_delivery(&webhooks::replay(app, caller, &id, &delivery).await?))
        }
        Command::Remove { id } => {
            webhooks::delete(app, caller, &id).await?;
            output.done("The webhook was removed.")
        }
    }
}
