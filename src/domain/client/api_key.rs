//! Personal API keys: a user's standing permission for their own scripts to call one app.

use super::{Client, scope::Scopes};
use crate::domain::{
    account::{Authentication, Credential, Level, Name},
    base::{ClientId, Timestamp, UserId},
    organization::MembershipTie,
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
    pub membership: Option<MembershipTie>,
    /// Of the sign-in that made it.
    pub level: Level,
    /// None for a key from before schema 3.
    pub authentication: Option<Authentication>,
    pub created_at: Timestamp,
    pub expires_at: Timestamp,
    pub last_used_at: Option<Timestamp>,
}

impl ApiKey {
    pub fn came_of(&self, credential: &Credential) -> bool {
        self.authentication.as_ref().is_none_or(|known| known.came_of(credential))
    }

    pub fn is_strong_enough_for(&self, client: &Client) -> bool {
        self.level >= client.settings.min_acr
    }
}
