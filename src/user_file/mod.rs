//! The files that users are imported from and exported to.
//!
//! `text` turns a file into records, as a stream. `source` tells which of the `systems` wrote
//! them. For each user, `fields` finds the members that any file may have, the system adds what
//! only it knows, `row` makes a user of both, and `status` watches what is left over.

mod cells;
mod dates;
pub mod factors;
mod fields;
mod hashes;
mod mapping;
pub mod organizations;
mod row;

mod source;
mod status;
mod systems;
mod text;
mod users;
mod values;

use serde_json::{Map, Value};

use crate::domain::base::Timestamp;

pub use dates::{DateOrder, parse as parse_date};
pub use hashes::FirebaseConfig;
pub use mapping::{Field, Named};
pub use row::ImportedUser;
pub use source::{Place, Source};
pub use status::{Assumption, Silence};
pub use systems::{System, anteroom::Exported, firebase::parse_hash_config};
pub use users::Users;

pub struct Options {
    /// None to tell by the files' shape.
    pub system: Option<&'static System>,
    pub named: Vec<Named>,
    /// Fields to read the users without.
    pub ignored: Vec<String>,
    pub assumed: Vec<Assumption>,
    pub encoding: Option<&'static encoding_rs::Encoding>,
    pub date_order: Option<DateOrder>,
    pub all_unverified: bool,
    pub drop_unusable_hashes: bool,
    pub firebase: Option<FirebaseConfig>,
    pub google_issuer: String,
    /// Bans that ended before this are over.
    pub now: Timestamp,
}

/// The import as a whole cannot go on, so skipping rows would not help.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unreadable(pub String);

impl From<std::io::Error> for Unreadable {
    fn from(error: std::io::Error) -> Self {
        Self(format!("cannot read the file: {error}"))
    }
}

type Record = Map<String, Value>;

/// A member that stands for a field.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub field: Field,
    pub name: &'a str,
    pub value: &'a serde_json::Value,
    /// The values that mean yes, if a flag lists them.
    pub words: Option<&'a [String]>,
}
