//! The Rust suite: real HTTP, SMTP and databases on loopback, a folder for each subject.
//!
//! It runs on SQLite. With `ANTEROOM_TEST_POSTGRES` naming a throwaway server it runs on
//! PostgreSQL instead, on two replicas that take requests in turn.

mod support;

mod account;
mod admin;
mod agents;
mod approvals;
mod console;
mod import;
mod operations;
mod organizations;
mod pages;
mod project;
mod protocol;
mod providers;
mod recovery;
mod safeguards;
mod sign_in;
