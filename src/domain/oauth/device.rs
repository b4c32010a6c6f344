//! A device's request, which its user answers in a browser somewhere else (RFC 8628).

use std::{fmt, time::Duration};

use serde::{Deserialize, Serialize};

use crate::domain::base::{ClientId, Digest, Timestamp, minutes};

pub const LIFETIME: Duration = minutes(10);
pub const FIRST_INTERVAL: Duration = Duration::from_secs(5);
const SLOWER_BY: Duration = Duration::from_secs(5);
const LONGEST_INTERVAL: Duration = minutes(1);
/// A poll that was held up on its way makes the next one seem early.
const JITTER: Duration = Duration::from_millis(500);

/// No vowels, so no words, and nothing that looks like a digit (§6.1).
const LETTERS: &[u8; 20] = b"BCDFGHJKLMNPQRSTVWXZ";
const LENGTH: usize = 8;

/// What the user types. Shown as `WDJB-MJHT`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UserCode(String);

impl UserCode {
    pub fn from_random(bytes: [u8; 16]) -> Self {
        let (number, base) = (u128::from_be_bytes(bytes), LETTERS.len() as u128);
        let letter = |place| char::from(LETTERS[(number / base.pow(place) % base) as usize]);
        Self((0..LENGTH as u32).map(letter).collect())
    }

    /// In either case, and with any spaces and dashes.
    pub fn parse(typed: &str) -> Option<Self> {
        let code: String = typed.chars().filter(|c| c.is_alphanumeric()).collect();
        let code = code.to_ascii_uppercase();
        (code.len() == LENGTH && code.bytes().all(|byte| LETTERS.contains(&byte)))
            .then_some(Self(code))
    }
}

impl fmt::Display for UserCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (first, second) = self.0.split_at(LENGTH / 2);
        write!(f, "{first}-{second}")
    }
}

/// The device that waits, as the consent page describes it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Device {
    /// Of the code that it polls with.
    pub digest: Digest,
    pub user_code: UserCode,
    pub ip: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum DeviceState {
    Pending,
    Allowed,
    Denied,
}

/// A request as its polls see it.
pub struct Polling {
    pub client_id: ClientId,
    pub state: DeviceState,
    pub interval: Duration,
    pub polled_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

impl Polling {
    pub fn has_expired(&self, now: Timestamp) -> bool {
        now.since(self.created_at) >= LIFETIME
    }

    pub fn is_too_soon(&self, now: Timestamp) -> bool {
        self.polled_at.is_some_and(|last| now.since(last) + JITTER < self.interval)
    }

    /// False if that changes nothing, so that a flood of polls ends up writing nothing (§3.5).
    pub fn note_poll(&mut self, now: Timestamp) -> bool {
        if !self.is_too_soon(now) {
            self.polled_at = Some(now);
        } else if self.interval < LONGEST_INTERVAL {
            self.interval += SLOWER_BY;
        } else {
            return false;
        }
        true
    }
}
