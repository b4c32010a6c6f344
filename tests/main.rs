//! The Rust suite: real HTTP, SMTP and databases on loopback, a module for each behaviour.
//!
//! It runs on SQLite. With `ANTEROOM_TEST_POSTGRES` naming a throwaway server it runs on
//! PostgreSQL instead, on two replicas that take requests in turn.

mod support;

mod account;
mod admin_api;
mod api_keys;
mod authorization;
mod client_authentication;
mod codes;
mod commands;
mod conformance;
mod consent;
mod docs;
mod enumeration;
mod every_flow;
mod faults;
mod google;
mod import;
mod limits;
mod logout;
mod machine_clients;
mod mail;
mod nextjs;
mod operations;
mod pages;
mod passkeys;
mod passwords;
mod refresh;
mod request_limits;
mod reset;
mod second_factor;
mod sign_in;
mod sign_up;
mod signing_keys;
mod step_up;
mod upgrades;
mod ways_in;
