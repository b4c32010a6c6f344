//! Counting wrong two-step codes, so that guessing is slow and yet shuts no owner out.
//!
//! Each known browser counts apart, and strangers count together. So does each thing that can come
//! before a code, since an intruder may hold one of those and not the others. Each of those
//! buckets also counts over a long time, for the guesser who stays under the limit.

use std::time::Duration;

use crate::{
    domain::{
        account::{Email, Refusal, User},
        admin::obstacle::Lock,
        base::{Fault, Timestamp, UserId, days, limit::Limit},
        history::EventKind,
    },
    flows::{App, Outcome, Visit},
    store::{Counter, Hit, Tx},
};

/// The account's cap, in buckets.
const FULL_BUCKETS: u32 = 4;

const STRANGERS: &str = "strangers";
const LONGEST_PAUSE: Duration = days(1);

#[derive(Clone, Copy)]
pub enum After {
    FirstFactor,
    ResetLink,
    Session,
}

pub struct Guess {
    bucket: Counter,
    account: Counter,
    /// Whether a miss fills the bucket.
    is_last: bool,
    is_known_browser: bool,
    email: Email,
}

fn counter(user: &UserId, bucket: &str) -> Counter {
    Counter { subject: format!("code:{user}"), bucket: bucket.to_owned() }
}

fn cap(app: &App) -> Limit {
    app.settings.limits.wrong_codes.times(FULL_BUCKETS)
}

fn over_time(counter: &Counter) -> Counter {
    Counter { subject: counter.subject.clone(), bucket: format!("{} over time", counter.bucket) }
}

/// `user` must be locked. A bucket without a miss has one try even at the cap: that is the owner's.
pub async fn admit(app: &App, tx: &Tx, visit: &Visit, user: &User, after: After) -> Outcome<Guess> {
    let (browser, now) = (visit.browser.digest(), visit.caller.now);
    let is_known_browser = tx.knows_browser(&user.email, browser).await?;
    let whose = match is_known_browser {
        true => hex::encode(browser.0),
        false => STRANGERS.to_owned(),
    };
    let after = match after {
        After::FirstFactor => "sign-in",
        After::ResetLink => "reset",
        After::Session => "session",
    };
    let (bucket, account) =
        (counter(&user.id, &format!("{after} {whose}")), counter(&user.id, "all"));
    if let Some((misses, until)) = tx.hits(&account, now).await?
        && misses >= i64::from(cap(app).count)
        && tx.hits(&bucket, now).await?.is_some()
    {
        return Err(Refusal::CodesLocked(until.since(now)).into());
    }
    match tx.count(&bucket, app.settings.limits.wrong_codes, true, now).await? {
        Hit::TooMany { until } => Err(Refusal::CodesLocked(until.since(now)).into()),
        Hit::Allowed { is_last } => {
            Ok(Guess { bucket, account, is_last, is_known_browser, email: user.email.clone() })
        }
    }
}

impl Guess {
    /// Among strangers the owner's right code says nothing about who gave the wrong ones.
    pub async fn was_right(&self, tx: &Tx) -> Result<(), Fault> {
        if self.is_known_browser {
            tx.clear_counter(&over_time(&self.bucket)).await?;
        }
        tx.clear_counter(&self.bucket).await
    }

    /// Returns what the owner has to be told, if anything.
    pub async fn was_wrong(
        &self,
        app: &App,
        tx: &Tx,
        visit: &Visit,
    ) -> Result<Option<EventKind>, Fault> {
        let (limits, now) = (&app.settings.limits, visit.caller.now);
        let (short, long) = (limits.wrong_codes, limits.wrong_codes_over_time);
        tx.count(&self.account, cap(app), true, now).await?;
        let (misses, _) = tx.add_hit(&over_time(&self.bucket), long, false, now).await?;
        if let Ok(beyond) = u32::try_from(misses - i64::from(long.count)) {
            let pause = short.window.saturating_mul(2_u32.saturating_pow(beyond));
            tx.lock_counter(&self.bucket, short, now + pause.min(LONGEST_PAUSE.max(short.window)))
                .await?;
        }
        tx.note_lock(&self.bucket, short, &self.email).await?;
        let (in_all, _) = tx.add_hit(&over_time(&self.account), long, false, now).await?;
        Ok(match self.is_last {
            true => Some(EventKind::CodesLocked),
            false => (in_all % i64::from(long.count) == 0).then_some(EventKind::CodesGuessed),
        })
    }
}

pub async fn clear(tx: &Tx, user: &UserId) -> Result<(), Fault> {
    tx.clear_all_buckets(&counter(user, "")).await
}

pub async fn locks_on(app: &App, user: &UserId, now: Timestamp) -> Result<Vec<Lock>, Fault> {
    let locked = app.store.locked_buckets(&counter(user, ""), now).await?;
    let lock = |(bucket, until): (String, _)| Lock {
        is_of_codes: true,
        is_for_new_browsers: bucket.ends_with(STRANGERS),
        until,
    };
    Ok(locked.into_iter().map(lock).collect())
}
