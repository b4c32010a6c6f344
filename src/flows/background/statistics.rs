//! Keeping the overview's figures, so that no page has to count all events or all users.

use std::time::Duration;

use crate::{
    domain::{
        base::{
            Fault, Timestamp, UserId, hours, minutes,
            statistics::{Census, DailyCount},
        },
        history::EventKind,
    },
    flows::App,
};

const COUNTED: [EventKind; 4] =
    [EventKind::SignedIn, EventKind::SignInFailed, EventKind::CodeFailed, EventKind::UserCreated];
const EVENTS_AT_A_TIME: i64 = 20_000;
/// On PostgreSQL a lower id can commit after a higher one, but no request lasts this long.
const SETTLED_AFTER: Duration = minutes(1);
const USERS_AT_A_TIME: i64 = 2000;
const CENSUS_INTERVAL: Duration = hours(1);

pub(super) async fn keep(app: &App, now: Timestamp) -> Result<(), Fault> {
    count_events(app, now).await?;
    let is_due = app.store.census().await?.is_none_or(|last| now.since(last.at) >= CENSUS_INTERVAL);
    if is_due && app.store.has_operators().await? {
        take_census(app, now).await?;
    }
    Ok(())
}

async fn count_events(app: &App, now: Timestamp) -> Result<(), Fault> {
    loop {
        let after = app.store.counted_event().await?;
        let last = app.store.end_of_events(after, EVENTS_AT_A_TIME, now - SETTLED_AFTER).await?;
        if last == after {
            return Ok(());
        }
        let counts = app.store.count_events(&COUNTED, after, last).await?;
        let tx = app.store.begin().await?;
        if !tx.add_daily_counts(&counts, after, last).await? {
            return Ok(());
        }
        tx.commit().await?;
    }
}

async fn take_census(app: &App, now: Timestamp) -> Result<(), Fault> {
    let (mut all, mut after) =
        (Census { at: now, users: 0, with_passkey: 0, protected: 0 }, UserId(String::new()));
    while let (some, Some(last)) = app.store.count_users(&after, USERS_AT_A_TIME, now).await? {
        all.users += some.users;
        all.with_passkey += some.with_passkey;
        all.protected += some.protected;
        after = last;
    }
    let tx = app.store.begin().await?;
    tx.save_census(all).await?;
    tx.commit().await
}

/// The sums, and the events that are not in them yet. A day and kind may be there twice.
pub(in crate::flows) async fn daily_counts(
    app: &App,
    first_day: i64,
) -> Result<Vec<DailyCount>, Fault> {
    // The sums first: counted in between, an event is missed for once and never counted twice.
    let mut counts = app.store.daily_counts(first_day).await?;
    let after = app.store.counted_event().await?;
    counts.extend(app.store.count_events(&COUNTED, after, after + EVENTS_AT_A_TIME).await?);
    Ok(counts)
}

/// Of this moment if the users are few, and else the last one taken.
pub(in crate::flows) async fn census(app: &App, now: Timestamp) -> Result<Option<Census>, Fault> {
    let (first, _) = app.store.count_users(&UserId(String::new()), USERS_AT_A_TIME, now).await?;
    if first.users < USERS_AT_A_TIME { Ok(Some(first)) } else { app.store.census().await }
}
