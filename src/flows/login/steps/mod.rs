//! Carrying an attempt from its proof to a session and a code.

pub(super) mod advance;
pub mod choices;
pub(super) mod consent;
pub(super) mod finish;
pub(super) mod issue_code;
pub(super) mod open_session;
pub mod organizations;
pub(super) mod progress;
pub(super) mod situation;
pub(in crate::flows) mod straight_through;
pub(super) mod tracked_attempt;
