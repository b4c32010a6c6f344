//! What only the console needs: who gets in, and what its pages read. Its changes are `admin`'s flows.

pub mod access;
pub mod events;
pub mod overview;
pub mod user;

use super::{App, activity::history};
use crate::domain::{event::Event, failure::Fault};

/// Before what was looked at is shown, so that no look goes unrecorded.
pub async fn record_look(app: &App, event: Event) -> Result<(), Fault> {
    let tx = app.store.begin().await?;
    history::record(app, &tx, event).await?;
    tx.commit().await
}
