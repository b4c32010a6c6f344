//! Whether this machine's clock agrees with the database's, and so with every other replica's.

use std::{
    sync::atomic::{AtomicI64, Ordering::Relaxed},
    time::{Duration, Instant},
};

use crate::{
    clock::{Clock, Reading},
    domain::base::Fault,
    store::Db,
};

/// Two replicas may differ by twice this, which is less than a delivery's lease or a code lasts.
const TOLERANCE: Duration = Duration::from_secs(10);
/// A clock that has moved by more has been set.
const DRIFT_MILLIS: u64 = 1000;

#[derive(Default)]
pub struct ClockCheck {
    /// `Reading::start` when the two last agreed, or 0.
    agreed: AtomicI64,
}

impl ClockCheck {
    /// It costs no query unless this clock has been set since the last comparison.
    pub async fn read(&self, clock: &Clock, db: &Db) -> Result<Reading, Fault> {
        let reading = clock.read();
        match reading.start.0.abs_diff(self.agreed.load(Relaxed)) < DRIFT_MILLIS {
            true => Ok(reading),
            false => Box::pin(self.compare(clock, db)).await,
        }
    }

    /// Also notices that the database's clock has been set.
    pub async fn compare(&self, clock: &Clock, db: &Db) -> Result<Reading, Fault> {
        let (asked, ours) = (Instant::now(), clock.read());
        let theirs = db.time().await?.unwrap_or(ours.system);
        let (ahead, behind) =
            (ours.system.since(theirs), theirs.since(ours.system + asked.elapsed()));
        if ahead.max(behind) <= TOLERANCE {
            self.agreed.store(ours.start.0, Relaxed);
            return Ok(ours);
        }
        self.agreed.store(0, Relaxed);
        Err(Fault::Unfit(format!(
            "this machine's clock says {} and the database's says {}; keep both in step with NTP",
            ours.system.rfc3339(),
            theirs.rfc3339()
        )))
    }
}
