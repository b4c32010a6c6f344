//! The token endpoint, with a file for each grant.

pub mod device;
pub(super) mod issuing;
pub(super) mod last_use;
pub(super) mod machine_token;
pub(super) mod redeem_code;
pub(super) mod refresh;
pub mod token;
