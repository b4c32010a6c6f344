//! The protocol endpoints' use cases.

pub mod authorize;
pub mod client_auth;
pub mod introspect;
pub mod logout;
pub mod refusals;
pub mod revoke;
pub mod token;
pub mod userinfo;

mod access_token;
mod issuing;
mod last_use;
mod machine_token;
mod redeem_code;
mod refresh;

use crate::domain::{failure::Failure, oauth_error::OAuthError};

pub type Answer<T> = Result<T, Failure<OAuthError>>;
