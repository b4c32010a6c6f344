//! What a server does without being asked.

pub mod clock_jump;
pub mod maintenance;
pub mod outbox_worker;
pub mod rounds;
mod senders;
pub mod statistics;
mod webhook_try;
