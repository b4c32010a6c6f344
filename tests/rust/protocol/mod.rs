//! OAuth and OpenID Connect, as clients see them.

mod authorization;
mod client_authentication;
mod codes;
mod conformance;
mod consent;
mod device;
mod dpop_proofs;
mod dpop_tokens;
mod fapi_rows;
mod fapi_settings;
mod logout;
mod machine_clients;
mod origins;
mod pushed_requests;
mod real_apps;
mod redirect_addresses;
mod refresh;
mod resources;
