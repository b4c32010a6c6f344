//! A user, what they can show, and who may change that.

mod authentication;
mod change_rule;
pub(super) mod common_passwords;
mod credential;
mod email;
mod factor;
mod name;
pub mod name_key;
mod password;
pub mod recovery;
mod refusal;
mod session;
mod upstream;
mod user;

pub use self::{
    authentication::*, change_rule::*, credential::*, email::*, factor::*, name::*, password::*,
    refusal::*, session::*, upstream::*, user::*,
};
