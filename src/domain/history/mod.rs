//! What happened to an account or to the deployment, and who did it.

pub mod detail;
pub mod event;
