//! When a server works unasked. An idle one leaves its database alone for long enough to sleep.

use std::{
    convert::Infallible,
    sync::{Arc, atomic::Ordering::Relaxed},
    time::Duration,
};

use tokio::time::sleep;

use super::maintenance;
use crate::{clock::Clock, domain::base::minutes, flows::App};

/// For longer than a notice is held, so that what a request has left goes out on time.
const BUSY_MINUTES: u32 = 6;
/// Serverless databases sleep after about five.
const IDLE_MINUTES_APART: u32 = 15;

pub async fn make(app: Arc<App>, clock: Clock) -> Infallible {
    tokio::select! {
        never = keep_house(&app, &clock) => never,
        never = app.store.listen_to_others() => never,
        never = tell_others(&app) => never,
    }
}

async fn keep_house(app: &App, clock: &Clock) -> Infallible {
    // Soon after the start, for a process that never lives a whole minute.
    sleep(Duration::from_secs(10)).await;
    let mut quiet_minutes = 0;
    loop {
        quiet_minutes = if app.has_callers.swap(false, Relaxed) { 0 } else { quiet_minutes + 1 };
        if is_due(quiet_minutes)
            && let Err(fault) = maintenance::run(app, clock).await
        {
            tracing::warn!(%fault, "housekeeping failed and will be tried again");
            quiet_minutes = 0;
        }
        sleep(minutes(1)).await;
    }
}

fn is_due(quiet_minutes: u32) -> bool {
    quiet_minutes
        .checked_sub(BUSY_MINUTES)
        .is_none_or(|idle| idle.is_multiple_of(IDLE_MINUTES_APART))
}

/// This process sends what it queues. The others need to know of it in case this one dies.
async fn tell_others(app: &App) -> Infallible {
    let mut queued = app.store.watch_outbox();
    loop {
        let _ = queued.changed().await;
        app.store.wake_others().await;
        sleep(Duration::from_secs(1)).await;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_idle_server_keeps_house_four_times_an_hour() {
        let rounds = Vec::from_iter((0..60).filter(|minute| super::is_due(*minute)));
        assert_eq!(rounds, [0, 1, 2, 3, 4, 5, 6, 21, 36, 51]);
    }
}
