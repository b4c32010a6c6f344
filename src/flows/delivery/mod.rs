//! Telling users and clients: mail, mailed links, logout notices and webhooks. All go through the outbox.

pub mod links;
pub mod mail;
pub mod merged_notices;
pub mod notices;
pub mod outbox;
pub mod webhooks;
