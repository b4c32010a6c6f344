//! Housekeeping. Every replica does it; doing it twice is harmless.

use std::{sync::atomic::Ordering::Relaxed, time::Duration};

use super::{clock_jump, statistics};
use crate::{
    clock::Clock,
    domain::base::{Fault, Timestamp, days},
    flows::{
        App,
        activity::{sessions, sessions::Ending},
        admin::system::signing_keys,
        delivery::merged_notices,
        organization::domains,
        recovery::due,
    },
};

const SESSIONS_AT_A_TIME: i64 = 100;
/// Longer than any pause between two tries of a delivery, so only a wrong clock sets one.
const LONGEST_PAUSE: Duration = days(2);

pub async fn run(app: &App, clock: &Clock) -> Result<(), Fault> {
    let checked = async {
        let reading = app.clock_check.compare(clock, &app.store).await?;
        Ok::<_, Fault>((reading.now, clock_jump::is_believed(app, reading).await?))
    };
    let checked = checked.await;
    if !matches!(checked, Ok((_, true))) {
        // A wait that ends meanwhile is treated as after an outage.
        app.running_since.store(clock.now().0, Relaxed);
    }
    let (now, is_believed) = checked?;
    app.running_since.fetch_min(now.0, Relaxed);
    // A step that keeps failing must not hold up the others.
    let notices = merged_notices::send_those_due(app, now).await;
    let jobs = app.store.recall_jobs_due_after(now + LONGEST_PAUSE, now).await;
    // A process may have died before it could tell of its work.
    app.store.look_at_outbox_again();
    let providers = app.read_providers().await.map(drop);
    let aged = if is_believed { attend_to_what_has_aged(app, now).await } else { Ok(()) };
    notices.and(jobs).and(providers).and(aged)
}

async fn attend_to_what_has_aged(app: &App, now: Timestamp) -> Result<(), Fault> {
    let sessions = end_lapsed_sessions(app, now).await;
    let requests = due::attend_to_all(app, now).await;
    // Before the sweep, which takes the events that it counts.
    let figures = statistics::keep(app, now).await;
    let rows = app.store.delete_expired(now).await;
    let keys = signing_keys::keep_to_schedule(app, now).await;
    let domains = domains::check_those_due(app, now).await;
    sessions.and(requests).and(figures).and(rows).and(keys).and(domains)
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
