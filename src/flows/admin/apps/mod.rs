//! What apps register: clients, resources and webhooks.

pub mod clients;
pub mod resources;
pub mod webhooks;
