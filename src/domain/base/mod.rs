//! What everything else is made of: ids, time, addresses, failures and events.

pub mod actor;
pub mod address;
pub mod clock_jump;
pub mod event;
pub mod failure;
pub mod id;
pub mod issuer;
pub mod language;
pub mod limit;
pub mod names;
pub mod oauth_error;
pub mod params;
pub mod statistics;
pub mod time;
