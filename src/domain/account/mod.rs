//! A user, what they can show, and who may change that.

pub mod authentication;
pub mod change_rule;
pub(super) mod common_passwords;
pub mod credential;
pub mod email;
pub mod factor;
pub mod name;
pub mod name_key;
pub mod password;
pub mod recovery;
pub mod refusal;
pub mod session;
pub mod upstream;
pub mod user;
