//! The figures on the console's overview.

use serde::{Deserialize, Serialize};

use super::time::Timestamp;

pub const DAY_MILLIS: i64 = 86_400_000;

/// How many events of one kind a day had. Days count from 1970, in UTC.
pub struct DailyCount {
    pub day: i64,
    pub kind: String,
    pub events: i64,
}

/// Stored as JSON.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Census {
    pub at: Timestamp,
    pub users: i64,
    pub with_passkey: i64,
    /// A passkey or an authenticator.
    pub protected: i64,
}
