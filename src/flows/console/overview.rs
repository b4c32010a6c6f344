//! The state of the deployment at a glance.

use crate::{
    domain::{
        base::{
            Fault, Timestamp, minutes,
            statistics::{Census, DAY_MILLIS},
        },
        history::EventKind,
        mail::MailRecord,
    },
    flows::{
        App,
        admin::system::{doctor, doctor::Finding},
        background::statistics,
    },
};

const DAYS: i64 = 30;
pub const MAX_STUCK_MAIL: usize = 10;

/// A count for each day, today's last.
pub type Series = Vec<(Timestamp, i64)>;

pub struct Overview {
    pub sign_ins: Series,
    pub failures: Series,
    pub sign_ups: Series,
    /// None until many users have been counted once.
    pub census: Option<Census>,
    pub stuck_mail: Vec<MailRecord>,
    pub findings: Vec<Finding>,
}

pub async fn load(app: &App, now: Timestamp) -> Result<Overview, Fault> {
    let today = now.0.div_euclid(DAY_MILLIS);
    let counts = statistics::daily_counts(app, today - DAYS + 1).await?;
    let series = |kinds: &[EventKind]| {
        let of_kind =
            || counts.iter().filter(|count| kinds.iter().any(|kind| kind.as_str() == count.kind));
        let on = |day| of_kind().filter(|count| count.day == day).map(|count| count.events).sum();
        (today - DAYS + 1..=today).map(|day| (Timestamp(day * DAY_MILLIS), on(day))).collect()
    };
    Ok(Overview {
        sign_ins: series(&[EventKind::SignedIn]),
        failures: series(&[EventKind::SignInFailed, EventKind::CodeFailed]),
        sign_ups: series(&[EventKind::UserCreated]),
        census: statistics::census(app, now).await?,
        stuck_mail: app.store.stuck_mail(now - minutes(5), now, MAX_STUCK_MAIL as i64).await?,
        findings: doctor::glance(app, now).await?,
    })
}
