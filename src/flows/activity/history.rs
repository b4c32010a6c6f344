//! Entering an event in the history, and in the outbox for the webhooks that want it.

use crate::{
    domain::{
        base::{Fault, days},
        history::{Event, EventKind},
    },
    flows::{App, delivery::webhooks},
    language::Words,
    store::Tx,
};

pub(in crate::flows) async fn record(app: &App, tx: &Tx, event: Event) -> Result<(), Fault> {
    let is_for_its_user = event.user_id.is_some() && !EventKind::LOOKS.contains(&event.kind);
    debug_assert!(!is_for_its_user || Words::can_tell(event.kind), "{event:?} has no message");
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
