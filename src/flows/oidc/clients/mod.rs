//! Which client is calling, and how one that nobody registered becomes known.

pub mod client_auth;
pub(super) mod client_signature;
pub mod dynamic_clients;
pub mod fetch;
pub mod refusals;
