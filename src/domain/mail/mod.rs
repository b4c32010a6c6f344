//! What is mailed, and what became of it.

pub mod link;
pub mod mail_record;
pub mod mail_template;
