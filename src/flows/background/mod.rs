//! What a server does without being asked.

pub mod courier;
pub mod maintenance;
mod senders;
mod webhook_try;
