//! Anteroom, a self-hosted OpenID Connect provider. This crate is the `anteroom` binary; it has no
//! library interface.
//!
//! Imports go one way: `cli → http → flows → {store, crypto, outbound, user_file} → language → domain`.

/// The commands. They build the parts and hand them their settings.
mod cli;
/// The only place that reads the time.
mod clock;
/// Settings, parsed and checked once.
mod config;
/// Passwords, signing, sealing, passkeys, randomness.
mod crypto;
/// Types and rules. No I/O and no framework.
mod domain;
/// One use case a file: load, decide, save.
mod flows;
/// The only code that knows HTTP.
mod http;
/// What pages and mail say, in each language.
mod language;
/// The only code that calls out.
mod outbound;
/// Files that only their owner can read.
mod private_files;
/// The only code that speaks SQL.
mod store;
/// The files of `user import` and `user export`.
mod user_file;

#[cfg(test)]
mod properties;

#[doc(hidden)]
pub use cli::main;

/// For this repository's own tests, which need a server with a clock that they can move. It is no
/// part of any release's interface.
#[doc(hidden)]
pub mod testing {
    pub use crate::{
        cli::server::Server, clock::Clock, domain::history::EventKind,
        flows::admin::users::quick_actions::QUICK_ACTIONS,
    };
}
