//! What everything else is made of: ids, time, addresses and failures.

pub mod actor;
pub mod address;
pub mod clock_jump;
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
