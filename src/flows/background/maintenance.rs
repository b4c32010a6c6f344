//! Housekeeping. Every replica does it; doing it twice is harmless.

use crate::{
    domain::{failure::Fault, time::Timestamp},
    flows::{
        App,
        activity::sessions::{self, Ending},
        admin::signing_keys,
        delivery::merged_notices,
        recovery::due,
    },
};

const SESSIONS_AT_A_TIME: i64 = 100;

pub async fn run(app: &App, now: Timestamp) -> Result<(), Fault> {
    // A step that keeps failing must not hold up the others.
    let sessions = end_lapsed_sessions(app, now).await;
    let requests = due::attend_to_all(app, now).await;
    let notices = merged_notices::send_those_due(app, now).await;
    // Before the sweep, which takes the events that it counts.
    let figures = super::statistics::keep(app, now).await;
    let rows = app.store.delete_expired(now).await;
    sessions
        .and(requests)
        .and(notices)
        .and(figures)
        .and(rows)
        .and(signing_keys::keep_to_schedule(app, now).await)
}

async fn end_lapsed_sessions(app: &App, now: Timestamp) -> Result<(), Fault> {
    loop {
        let lapsed = app.store.lapsed_sessions(now, SESSIONS_AT_A_TIME).await?;
        if lapsed.is_empty() {
            return Ok(());
        }
        let tx = app.store.begin().await?;
        for session in &lapsed {
            sessions::end(app, &tx, (&session.user_id, &session.id), Ending::Ordinary, now).await?;
        }
        tx.commit().await?;
    }
}
