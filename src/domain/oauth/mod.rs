//! A request for access, and the grant, claims and approval that come of it.

pub mod approval;
pub mod approval_details;
pub mod approval_text;
mod authorization;
pub mod claims;
mod client_access;
pub mod device;
pub mod dpop;
mod grant;
pub mod number_runs;
mod return_address;

pub use self::{authorization::*, client_access::*, grant::*, return_address::*};
