//! Reading, checking and ending the tokens that have been issued.

pub(super) mod access_token;
pub mod dpop;
pub mod introspect;
pub mod revoke;
pub mod spend_approval;
mod standing;
pub mod userinfo;
