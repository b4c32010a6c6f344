//! One use case a file: load, decide, save. A flow owns its transaction.
//!
//! `account`, `admin`, `console`, `login`, `oidc`, `organization`, `recovery` and `background` hold the use
//! cases. `activity`, `checks` and `delivery` hold the steps that they share, and `app` the parts that they work with.

pub mod account;
pub mod activity;
pub mod admin;
mod app;
pub mod background;
mod checks;
pub mod console;
pub mod delivery;
pub mod login;
pub mod oidc;
pub mod organization;
pub mod recovery;

pub use app::{App, providers};
pub use checks::receipts;

use crate::{
    crypto::bearer::{BrowserCookie, SessionCookie},
    domain::{account::Refusal, base::Failure, history::Caller},
};

/// The outcome of something that a person asked for on a page.
pub type Outcome<T> = Result<T, Failure<Refusal>>;

/// One request from a browser.
#[derive(Clone)]
pub struct Visit {
    pub caller: Caller,
    pub browser: BrowserCookie,
    pub session: Option<SessionCookie>,
    /// The challenge of `checks::surge` that a form carries, and its solution.
    pub work: Option<(String, String)>,
}
