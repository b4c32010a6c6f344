//! A request for access, and the grant, claims and approval that come of it.

pub mod approval;
pub mod approval_details;
pub mod approval_text;
pub mod authorization;
pub mod claims;
pub mod client_access;
pub mod device;
pub mod dpop;
pub mod grant;
pub mod number_runs;
pub mod return_address;
