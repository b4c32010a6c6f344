//! The only code that speaks SQL. Each query is written once and runs on SQLite and PostgreSQL.
//!
//! Reads are methods of `Db`, which both `Store` and `Tx` dereference to. Writes are methods of
//! `Tx` alone. A transaction that changes anything of a user's locks that user first, which
//! orders it against a reset and rules out deadlocks.

mod admin_keys;
mod api_keys;
mod attempts;
mod challenges;
mod clients;
mod connection;
mod consents;
mod copy;
mod counters;
mod events;
mod exchanges;
mod factors;
mod faults;
mod grants;
mod links;
mod migrate;
mod outbox;
mod query;
mod readers;
mod sealed;
mod sessions;
mod signing_keys;
mod sqlite;
mod sweep;
mod transaction;
mod turn;
mod user_search;
mod users;
mod value;
mod writer;

pub use connection::{Db, Location, Store};
pub use copy::back_up;
pub use counters::{Counter, Hit};
pub use events::{EventFilter, StoredEvent};
pub use grants::GrantKey;
pub use outbox::{Job, Lane};
pub use query::MAX_KEYS;
pub use sealed::SealedTable;
pub use transaction::Tx;
pub use user_search::SearchPosition;

type Result<T> = std::result::Result<T, crate::domain::failure::Fault>;
