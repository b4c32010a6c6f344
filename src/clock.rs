//! The only place that reads the time.

use std::{
    sync::{
        Arc, LazyLock,
        atomic::{AtomicI64, AtomicU64, Ordering::Relaxed},
    },
    time::{Duration, Instant, SystemTime, UNIX_EPOCH},
};

use crate::domain::base::Timestamp;

static START: LazyLock<Instant> = LazyLock::new(Instant::now);

#[derive(Clone, Default)]
pub struct Clock {
    passed_millis: Arc<AtomicU64>,
    wrong_by_millis: Arc<AtomicI64>,
}

#[derive(Clone, Copy)]
pub(crate) struct Reading {
    pub now: Timestamp,
    /// The same, but for the time that a test has let pass. Other clocks are compared with this.
    pub system: Timestamp,
    /// When this process started, by that reading. It moves only when the clock is set.
    pub start: Timestamp,
}

impl Clock {
    pub(crate) fn now(&self) -> Timestamp {
        self.system() + self.passed()
    }

    pub(crate) fn read(&self) -> Reading {
        let (system, running) = (self.system(), START.elapsed());
        Reading { now: system + self.passed(), system, start: system - running }
    }

    #[expect(clippy::disallowed_methods, reason = "this is the edge")]
    fn system(&self) -> Timestamp {
        let system = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        Timestamp(self.wrong_by_millis.load(Relaxed)) + system
    }

    fn passed(&self) -> Duration {
        Duration::from_millis(self.passed_millis.load(Relaxed))
    }
}

/// For tests. Nothing in the binary calls these.
impl Clock {
    pub fn since_epoch(&self) -> Duration {
        self.now().since(Timestamp(0))
    }

    /// As if that much time had passed, for the database too.
    pub fn advance(&self, by: Duration) {
        self.passed_millis.fetch_add(u64::try_from(by.as_millis()).unwrap_or(u64::MAX), Relaxed);
    }

    /// As if someone had set this machine's clock, and no other.
    pub fn set_wrong_by(&self, seconds: i64) {
        self.wrong_by_millis.store(seconds * 1000, Relaxed);
    }
}
