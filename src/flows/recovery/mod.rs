//! Getting an account back, from an intruder or after a loss.

pub mod cancel;
pub mod due;
pub mod request;
pub mod rescue;
