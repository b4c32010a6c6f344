//! Reading the history.

use serde::{Deserialize, Serialize};

pub use crate::store::{EventFilter, StoredEvent};
use crate::{
    domain::base::{Fault, Timestamp},
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal},
    },
};

/// Newest first.
pub async fn list(
    app: &App,
    filter: &EventFilter,
    before: Option<i64>,
    limit: u32,
) -> Result<Vec<StoredEvent>, Fault> {
    app.store.events(filter, before, limit.into()).await
}

/// The last event that a reader has had.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct FeedPosition {
    position: i64,
    at: Option<Timestamp>,
}

/// In an order that never changes: no event appears later before a position that was given out.
pub async fn feed(
    app: &App,
    after: FeedPosition,
    limit: u32,
) -> AdminOutcome<(Vec<StoredEvent>, FeedPosition)> {
    let tx = app.store.begin().await?;
    tx.publish_events(limit.into()).await?;
    let end = tx.last_feed_position().await?;
    tx.commit().await?;
    let last_read = app.store.feed(after.position.saturating_sub(1), 1).await?.pop();
    let replaced = last_read.is_some_and(|last| {
        last.position == Some(after.position) && Some(last.event.at) != after.at
    });
    if replaced || after.position > end {
        let restored =
            "the database was restored to before this cursor; read the feed again from its start";
        return Err(AdminRefusal::Conflict(restored.to_owned()).into());
    }
    let events = app.store.feed(after.position, limit.into()).await?;
    let next = events
        .last()
        .and_then(|last| Some(FeedPosition { position: last.position?, at: Some(last.event.at) }));
    Ok((events, next.unwrap_or(after)))
}
