//! Personal API keys: a user's standing permission for their own scripts to call one app.

use super::{
    authentication::Level,
    client::Client,
    id::{ClientId, UserId},
    name::Name,
    scope::Scopes,
    time::Timestamp,
};

pub const MAX_DAYS: u64 = 365;
pub const MAX_PER_USER: usize = 50;

#[derive(Clone, Debug)]
pub struct ApiKey {
    pub id: String,
    pub user_id: UserId,
    pub client_id: ClientId,
    pub name: Name,
    pub scopes: Scopes,
    /// Of the sign-in that made it.
    pub level: Level,
    pub created_at: Timestamp,
    pub expires_at: Timestamp,
    pub last_used_at: Option<Timestamp>,
}

impl ApiKey {
    pub fn is_strong_enough_for(&self, client: &Client) -> bool {
        self.level >= client.settings.min_acr
    }
}
