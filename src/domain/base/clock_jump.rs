//! When to believe a clock that has jumped ahead. A long stop looks the same, and is treated so.

use std::time::Duration;

use super::time::{Timestamp, days, hours, minutes};

const NOTE_EVERY: Duration = minutes(10);
const LEAST_JUMP: Duration = hours(1);
/// A jump is doubted for as long as it is wide, up to this.
const LONGEST_DOUBT: Duration = days(1);
/// This far past a doubted time, it has jumped again.
const SECOND_JUMP: Duration = days(30);

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Timeline {
    pub believed: Option<Timestamp>,
    /// While this is set, nothing is deleted or carried out because of its age.
    pub jumped_to: Option<Timestamp>,
}

impl Timeline {
    pub fn at(self, now: Timestamp) -> Self {
        let believing = Self { believed: Some(now), jumped_to: None };
        let Some(believed) = self.believed else { return believing };
        match self.jumped_to {
            None if (believed..believed + NOTE_EVERY).contains(&now) => self,
            _ if now.since(believed) <= LEAST_JUMP => believing,
            Some(first) if (first - LEAST_JUMP..first + SECOND_JUMP).contains(&now) => {
                let doubt = first.since(believed).min(LONGEST_DOUBT);
                if now.since(first) < doubt { self } else { believing }
            }
            _ => Self { jumped_to: Some(now), ..self },
        }
    }
}
