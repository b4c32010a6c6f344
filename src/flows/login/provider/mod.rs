//! Signing in by way of another provider.

pub mod upstream;
pub mod upstream_account;
pub(super) mod upstream_link;
