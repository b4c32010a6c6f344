//! Signing in. Each file proves one thing and hands over to `advance`, which asks
//! `domain::next_step` what comes next. Only its last step, `finish`, issues codes.

pub mod approve;
pub mod choices;
pub mod code;
pub mod confirm;
pub mod device;
pub mod passkey;
pub mod password;
pub mod reset;
pub mod sign_up;
pub mod sign_up_code;
pub(super) mod straight_through;
pub mod unlock;
pub mod upstream;
pub mod upstream_account;
pub mod verify_again;

mod advance;
mod consent;
mod finish;
mod issue_code;
mod open_session;
mod progress;
mod registration;
mod situation;
mod tracked_attempt;
mod upstream_link;

pub(super) use advance::advance;
pub use advance::carry_on;
pub use progress::{Next, Progress, Question};
pub use tracked_attempt::{TrackedAttempt, look};
