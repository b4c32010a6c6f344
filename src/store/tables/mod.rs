//! The queries, a file for each table or subject. Each adds its reads to `Db` and its writes to `Tx`.

mod admin_keys;
mod api_keys;
mod attempts;
mod challenges;
mod clients;
mod consents;
mod counters;
mod deployment;
mod events;
mod factors;
mod factors_in_bulk;
mod grants;
mod held_notices;
mod kept_identities;
mod links;
mod mail_records;
mod operators;
mod outbox;
mod past_addresses;
mod recovery_requests;
mod sealed;
mod sessions;
mod signing_keys;
mod sweep;
mod user_search;
mod users;
mod webhook_deliveries;
mod webhooks;

pub use counters::{Counter, Hit};
pub use events::{EventFilter, StoredEvent};
pub use grants::GrantKey;
pub use held_notices::HeldNotice;
pub use mail_records::MailTry;
pub use outbox::{Job, Queue};
pub use sealed::SealedTable;
pub use user_search::SearchPosition;
