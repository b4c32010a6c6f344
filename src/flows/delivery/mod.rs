//! Telling users and clients: mail, mailed links and logout notices. All go through the outbox.

pub mod links;
pub mod mail;
pub mod merged_notices;
pub mod notices;
pub mod outbox;
