//! What pages and mail say, in each language. The messages are Fluent files in `assets/languages`.

mod catalogue;
mod organizations;

mod clients;
mod events;
mod mail;
mod negotiation;
mod recovery;
mod refusals;
mod time;
mod words;

pub use catalogue::{Language, Languages};
pub use clients::Permission;
pub use mail::Wording;
pub use time::Zone;
pub use words::{Phrase, Words};
