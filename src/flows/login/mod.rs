//! Signing in. Each file proves one thing and hands over to `advance`, which asks
//! `domain::next_step` what comes next. Only its last step, `finish`, issues codes.

pub mod methods;
pub mod provider;
pub mod sign_up;
pub mod steps;

pub(super) use steps::advance::advance;
pub use steps::{
    advance::carry_on,
    progress::{Next, Progress, Question},
    tracked_attempt::{TrackedAttempt, look},
};
