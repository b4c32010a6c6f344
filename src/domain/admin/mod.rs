//! Operators, what they may do, and what they are shown.

mod action;
pub mod admin_key;
mod key_scope;
pub mod lasting_change;
pub mod obstacle;
pub mod operator;
mod organization_obstacle;
pub mod permission;
mod role;
pub mod webhook;

pub use self::{action::*, key_scope::*, role::*};
