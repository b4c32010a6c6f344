//! What operators do, by command or through the API.

mod admin_api;
mod commands;
mod invitations;
mod key_owners;
mod key_scopes;
mod metadata;
mod nextjs;
mod resources;
mod signing_keys;
mod user_search;
mod webhooks;
