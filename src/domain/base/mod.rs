//! What everything else is made of: ids, time, addresses and failures.

mod actor;
pub mod address;
pub mod clock_jump;
mod failure;
mod id;
mod issuer;
pub mod language;
pub mod limit;
mod metadata;
pub mod names;
mod oauth_error;
mod params;
pub mod statistics;
mod time;

pub use self::{
    actor::*, failure::*, id::*, issuer::*, metadata::*, oauth_error::*, params::*, time::*,
};
