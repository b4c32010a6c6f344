//! A botnet passes every limit by IP, and has us mail strangers. While far more mail is asked for
//! than gets confirmed, each request costs its browser a proof of work (ALTCHA), or a wait.

use std::{collections::BTreeMap, time::Duration};

use altcha::{Challenge, CreateChallengeOptions, Solution, VerifySolutionOptions};
use serde_json::json;
use strum::IntoStaticStr;

use crate::{
    crypto::sha256,
    domain::{
        account::Refusal,
        base::{Fault, Timestamp, limit::Limit, minutes},
        history::EventKind,
    },
    flows::{App, Outcome, Visit},
    store::{Counter, Hit, Tx},
};

const ASKED_PER_CONFIRMED: i64 = 5;
/// On average 4,096 keys of 1,000 rounds each. Checking takes one.
const KEY_PREFIX: &str = "000";
const ROUNDS: u32 = 1000;
const WAIT: Duration = minutes(1);
const LIFETIME: Duration = minutes(10);

#[derive(Clone, Copy, IntoStaticStr)]
#[strum(const_into_str)]
pub enum Asking {
    SignUp,
    Reset,
}

impl Asking {
    fn confirmed_by(self) -> &'static [EventKind] {
        match self {
            Self::SignUp => &[EventKind::UserCreated, EventKind::WaitlistJoined],
            Self::Reset => &[EventKind::PasswordReset],
        }
    }

    fn counter(self, bucket: impl ToString) -> Counter {
        Counter { subject: format!("surge:{}", self.into_str()), bucket: bucket.to_string() }
    }
}

/// Counts every request, whether or not its address has an account. Call it last before the commit:
/// all requests share its rows.
pub async fn admit(app: &App, tx: &Tx, visit: &Visit, asking: Asking) -> Outcome<()> {
    let (limit, now) = (app.settings.limits.unconfirmed, visit.caller.now);
    // This period and the one before, so that no surge is forgotten on the hour.
    let length = i64::try_from(limit.window.as_millis()).unwrap_or(i64::MAX).max(1);
    let period = now.0 / length;
    let kept = Limit { window: limit.window * 2, ..limit };
    let earlier = tx.hits(&asking.counter(period - 1), now).await?.map_or(0, |(hits, _)| hits);
    let asked = earlier + tx.add_hit(&asking.counter(period), kept, false, now).await?.0;
    if asked <= i64::from(limit.count) {
        return Ok(());
    }
    let (since, mut lacking) = (Timestamp((period - 1) * length), asked / ASKED_PER_CONFIRMED + 1);
    for kind in asking.confirmed_by() {
        lacking -= tx.count_recent_events(*kind, since, lacking).await?;
    }
    if lacking == 0 { Ok(()) } else { check_work(app, tx, visit, asking).await }
}

async fn check_work(app: &App, tx: &Tx, visit: &Visit, asking: Asking) -> Outcome<()> {
    // A challenge is good for one browser and one kind of mail.
    let key =
        app.vault.pseudonym(&format!("work {} {}", asking.into_str(), visit.browser.expose()));
    let now = visit.caller.now;
    if let Some((sent, solution)) = &visit.work
        && let Some(answer) = Answer::read(sent, solution, &key)
            .filter(|answer| now.since(answer.issued_at) < LIFETIME)
    {
        let left = WAIT.saturating_sub(now.since(answer.issued_at));
        if !answer.is_solved && !left.is_zero() {
            return Err(Refusal::WorkNeeded(sent.clone(), left).into());
        }
        if tx.spend_token(sha256(format!("work {}", answer.nonce)), now + LIFETIME).await? {
            return if answer.is_solved { Ok(()) } else { count_wait(app, tx, asking, now).await };
        }
    }
    let challenge = altcha::create_challenge(CreateChallengeOptions {
        cost: ROUNDS,
        key_prefix: KEY_PREFIX.to_owned(),
        data: Some(BTreeMap::from([("issuedAt".to_owned(), json!(now))])),
        hmac_signature_secret: Some(key),
        ..CreateChallengeOptions::default()
    });
    Err(Refusal::WorkNeeded(json!(challenge.map_err(Fault::internal)?).to_string(), WAIT).into())
}

/// Waiting costs a botnet nothing, so all who wait share one limit.
async fn count_wait(app: &App, tx: &Tx, asking: Asking, now: Timestamp) -> Outcome<()> {
    match tx.count(&asking.counter("waited"), app.settings.limits.unconfirmed, false, now).await? {
        Hit::Allowed { .. } => Ok(()),
        Hit::TooMany { until } => Err(Refusal::RateLimited(until.since(now)).into()),
    }
}

struct Answer {
    nonce: String,
    issued_at: Timestamp,
    is_solved: bool,
}

impl Answer {
    /// None unless the challenge is ours.
    fn read(challenge: &str, solution: &str, key: &str) -> Option<Self> {
        let challenge: Challenge = serde_json::from_str(challenge).ok()?;
        let none = Solution { counter: 0, derived_key: String::new(), time: None };
        let solution = serde_json::from_str(solution).unwrap_or(none);
        let verdict =
            altcha::verify_solution(VerifySolutionOptions::new(&challenge, &solution, key)).ok()?;
        let issued_at = Timestamp(challenge.parameters.data?.get("issuedAt")?.as_i64()?);
        let answer =
            Self { nonce: challenge.parameters.nonce, issued_at, is_solved: verdict.verified };
        (verdict.invalid_signature == Some(false)).then_some(answer)
    }
}
