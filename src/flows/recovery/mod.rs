//! Getting an account back, from an intruder or after a loss.

pub mod rescue;
