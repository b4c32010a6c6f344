//! Noting why a client's request was refused, for the console. Anyone can send such requests, so
//! both the rows and the writes are bounded.

use std::{
    collections::HashSet,
    sync::{Mutex, PoisonError},
    time::Duration,
};

use crate::{
    crypto::sha256,
    domain::{
        base::{ClientId, Code, Fault, OAuthError, Params, Timestamp, days},
        client::ClientRefusal,
    },
    flows::App,
};

const RETENTION: Duration = days(7);
const SLOTS_PER_CAUSE: u8 = 4;
const MAX_SENT_CHARS: usize = 300;
const WINDOW: Duration = Duration::from_secs(5);
const WRITES_PER_WINDOW: usize = 50;

/// What may be shown of a request. None of these is a secret.
const SHOWN: [&str; 6] = [
    "post_logout_redirect_uri",
    "redirect_uri",
    "scope",
    "resource",
    "response_type",
    "grant_type",
];

/// The slots that this process has written in the present window.
#[derive(Default)]
pub struct RecentRefusals(Mutex<(i64, HashSet<(ClientId, String)>)>);

impl RecentRefusals {
    fn admit(&self, client: &ClientId, slot: &str, now: Timestamp) -> bool {
        let mut recent = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if now.since(Timestamp(recent.0)) >= WINDOW {
            *recent = (now.0, HashSet::new());
        }
        recent.1.len() < WRITES_PER_WINDOW && recent.1.insert((client.clone(), slot.to_owned()))
    }
}

/// The client is only named: it may be unknown, or be someone else. The refusal stands whatever
/// happens here.
pub async fn note(
    app: &App,
    client: &str,
    endpoint: &str,
    error: OAuthError,
    params: &Params,
    now: Timestamp,
) {
    // A device is told this while all is well.
    if error.code == Code::AuthorizationPending {
        return;
    }
    let named = SHOWN.iter().find(|name| error.description.contains(**name));
    let sent = named
        .and_then(|name| params.get(name))
        .map(|sent| sent.chars().take(MAX_SENT_CHARS).collect());
    let (endpoint, cause) = (endpoint.to_owned(), error.description.to_owned());
    let refusal =
        ClientRefusal { at: now, endpoint, error: error.code.into_str().to_owned(), cause, sent };
    if let Err(fault) = Box::pin(keep(app, ClientId(client.to_owned()), refusal)).await {
        tracing::warn!(%fault, "cannot note a refused request");
    }
}

async fn keep(app: &App, client: ClientId, refusal: ClientRefusal) -> Result<(), Fault> {
    let variant = refusal.sent.as_ref().map_or(0, |sent| sha256(sent).0[0] % SLOTS_PER_CAUSE);
    let slot = format!("{} {} {variant}", refusal.endpoint, refusal.cause);
    if app.client(client.clone()).await?.is_none()
        || !app.recent_refusals.admit(&client, &slot, refusal.at)
        || !app.store.has_operators().await?
    {
        return Ok(());
    }
    let tx = app.store.begin().await?;
    if tx.pin_client(&client).await?.is_some() {
        tx.put_refusal(&client, &slot, &refusal, refusal.at + RETENTION).await?;
    }
    tx.commit().await
}
