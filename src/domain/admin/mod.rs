//! Operators, what they may do, and what they are shown.

pub mod action;
pub mod admin_key;
pub mod lasting_change;
pub mod obstacle;
pub mod operator;
pub mod permission;
pub mod role;
pub mod webhook;
