//! Telling an app of events, to Standard Webhooks 1.0.0.

use std::time::Duration;

use serde_json::json;
use strum::{EnumString, IntoStaticStr};
use url::Url;

use crate::domain::{
    base::{Timestamp, hours, is_secure, minutes},
    history::{Event, EventKind},
    oauth::claims::object,
};

pub const MAX_WEBHOOKS: usize = 20;
const MAX_URL_BYTES: usize = 2000;
/// The type of the message that an operator sends to try an endpoint.
pub const TEST: &str = "webhook.test";

/// After each failure in turn. The last try comes some 75 hours after the first.
const RETRIES: [Duration; 10] = [
    Duration::from_secs(5),
    minutes(1),
    minutes(5),
    minutes(30),
    hours(2),
    hours(5),
    hours(10),
    hours(14),
    hours(20),
    hours(24),
];

#[derive(Clone, PartialEq)]
pub struct Webhook {
    pub id: String,
    pub url: String,
    /// Kinds, or patterns: `user.*` and `*`.
    pub events: Vec<String>,
    pub enabled: bool,
    /// Its secrets, the newest first, with spaces between them.
    pub sealed: Vec<u8>,
    /// Until when the secret before the last rotation signs too.
    pub overlap_ends_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, EnumString)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum DeliveryState {
    Waiting,
    Delivered,
    Failed,
}

pub struct Delivery {
    /// The `webhook-id` of every try, and of a replay.
    pub id: String,
    pub webhook_id: String,
    pub kind: String,
    pub body: String,
    pub state: DeliveryState,
    /// Why the last try failed.
    pub problem: Option<String>,
    pub tries: i64,
    pub created_at: Timestamp,
    pub tried_at: Option<Timestamp>,
    pub next_try_at: Option<Timestamp>,
}

fn covers(pattern: &str, kind: EventKind) -> bool {
    match pattern.strip_suffix('*') {
        Some(start) => {
            (start.is_empty() || start.ends_with('.')) && kind.as_str().starts_with(start)
        }
        None => pattern == kind.as_str(),
    }
}

impl Webhook {
    pub fn wants(&self, kind: EventKind) -> bool {
        self.events.iter().any(|pattern| covers(pattern, kind))
    }

    /// For the history. The rest of an address may be a secret of the app's.
    pub fn origin(&self) -> String {
        Url::parse(&self.url).map(|url| url.origin().ascii_serialization()).unwrap_or_default()
    }
}

pub fn parse_url(given: &str) -> Result<String, String> {
    let is_bare = |url: &Url| {
        url.fragment().is_none() && url.username().is_empty() && url.password().is_none()
    };
    let url = Url::parse(given)
        .ok()
        .filter(|url| is_secure(url) && is_bare(url) && url.as_str().len() <= MAX_URL_BYTES);
    url.map(String::from).ok_or_else(|| {
        format!("the address must be https, or http on loopback, with no password or fragment and at most {MAX_URL_BYTES} bytes")
    })
}

pub fn parse_events(given: &[String]) -> Result<Vec<String>, String> {
    let mut events = given.to_vec();
    events.sort();
    events.dedup();
    match events.iter().find(|pattern| !EventKind::ALL.iter().any(|kind| covers(pattern, *kind))) {
        Some(unknown) => Err(format!(
            "{unknown:?} is not a kind of event, such as user.deleted, or a pattern such as user.*"
        )),
        None if events.is_empty() => Err("a webhook needs at least one kind of event".to_owned()),
        None => Ok(events),
    }
}

/// Only ids: a body is kept and may be sent again after its user is gone.
pub fn body(event_id: i64, event: &Event) -> String {
    let data = object(json!({
        "event_id": event_id, "user_id": event.user_id, "client_id": event.client_id,
        "organization_id": event.organization_id,
    }));
    json!({ "type": event.kind.as_str(), "timestamp": event.at.utc(), "data": data }).to_string()
}

pub fn test_body(now: Timestamp) -> String {
    json!({ "type": TEST, "timestamp": now.utc(), "data": {} }).to_string()
}

/// How long to wait after that many failures, or None to give up. `jitter` adds up to a tenth, and
/// what the endpoint asks for counts up to a day.
pub fn retry_after(failures: i64, jitter: u8, asked: Option<Duration>) -> Option<Duration> {
    let usual = *RETRIES.get(usize::try_from(failures - 1).ok()?)?;
    Some((usual + usual * u32::from(jitter) / 2550).max(asked.unwrap_or_default().min(hours(24))))
}
