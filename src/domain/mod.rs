//! Types and rules. No I/O and no framework; the time is always an argument.

pub mod account;
pub mod admin;
pub mod base;
pub mod client;
pub mod history;
pub mod mail;
pub mod oauth;
pub mod organization;
pub mod sign_in;
