//! Entering an event in the history, and in the outbox for the webhooks that want it.

use crate::{
    domain::{
        account::upstream::{GOOGLE, UpstreamAccount},
        base::{failure::Fault, time::days},
        history::event::Event,
    },
    flows::{App, delivery::webhooks},
    store::Tx,
};

pub(in crate::flows) async fn record(app: &App, tx: &Tx, event: Event) -> Result<(), Fault> {
    // Failures on unknown addresses are kept only so that they cost what known ones do.
    let anonymous = event.user_id.is_none() && event.operator.is_none() && event.ip.is_some();
    let retention = app.settings.lifetimes.history;
    let kept_for = if anonymous { retention.min(days(1)) } else { retention };
    let (id, has_webhooks) = tx.insert_event(&event, event.at + kept_for).await?;
    if has_webhooks {
        webhooks::announce(app, tx, id, &event).await?;
    }
    Ok(())
}

/// Google's events name it in their kind, and the others' in their detail.
pub(in crate::flows) fn about_link(app: &App, event: Event, account: &UpstreamAccount) -> Event {
    if account.provider == GOOGLE {
        event
    } else {
        event.detail(app.provider_name(&account.provider))
    }
}
