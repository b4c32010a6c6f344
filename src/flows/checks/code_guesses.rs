//! Counting wrong two-step codes, so that guessing is slow and yet shuts no owner out.
//!
//! Each known browser counts apart, and strangers count together. So does each thing that can come
//! before a code, since an intruder may hold one of those and not the others.

use crate::{
    domain::{failure::Fault, id::UserId, limit::Limit, refusal::Refusal, user::User},
    flows::{App, Outcome, Visit},
    store::{Counter, Hit, Tx},
};

/// The account's cap, in buckets.
const FULL_BUCKETS: u32 = 4;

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
    pub is_last: bool,
}

fn counter(user: &UserId, bucket: &str) -> Counter {
    Counter { subject: format!("code:{user}"), bucket: bucket.to_owned() }
}

fn cap(app: &App) -> Limit {
    let each = app.settings.limits.wrong_codes;
    Limit { count: each.count.saturating_mul(FULL_BUCKETS), ..each }
}

/// `user` must be locked. A bucket without a miss has one try even at the cap: that is the owner's.
pub async fn admit(app: &App, tx: &Tx, visit: &Visit, user: &User, after: After) -> Outcome<Guess> {
    let (browser, now) = (visit.browser.digest(), visit.caller.now);
    let whose = match tx.knows_browser(&user.email, browser).await? {
        true => hex::encode(browser.0),
        false => "strangers".to_owned(),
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
        return Err(Refusal::RateLimited(until.since(now)).into());
    }
    match tx.count(&bucket, app.settings.limits.wrong_codes, true, now).await? {
        Hit::TooMany { until } => Err(Refusal::RateLimited(until.since(now)).into()),
        Hit::Allowed { is_last } => Ok(Guess { bucket, account, is_last }),
    }
}

impl Guess {
    pub async fn was_right(&self, tx: &Tx) -> Result<(), Fault> {
        tx.clear_counter(&self.bucket).await
    }

    pub async fn was_wrong(&self, app: &App, tx: &Tx, visit: &Visit) -> Result<(), Fault> {
        tx.count(&self.account, cap(app), true, visit.caller.now).await.map(drop)
    }
}

pub async fn clear(tx: &Tx, user: &UserId) -> Result<(), Fault> {
    tx.clear_all_buckets(&counter(user, "")).await
}
