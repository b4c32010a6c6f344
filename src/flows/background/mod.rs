//! What a server does without being asked.

pub mod clock_jump;
pub mod maintenance;
pub mod outbox_worker;
mod senders;
pub mod statistics;
mod webhook_try;
