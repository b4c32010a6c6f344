//! What a server does without being asked.

pub mod clock_jump;
pub mod courier;
pub mod maintenance;
mod senders;
pub mod statistics;
mod webhook_try;
