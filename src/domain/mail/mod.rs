//! What is mailed, and what became of it.

pub mod link;
mod mail_record;
mod mail_template;

pub use self::{mail_record::*, mail_template::*};
