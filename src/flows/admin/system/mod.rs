//! The deployment as a whole.

pub mod database;
pub mod doctor;
pub mod events;
pub mod signing_keys;
