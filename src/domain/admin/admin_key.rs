//! Keys to the admin API. Nothing else opens it.

use super::{key_scope::KeyScope, operator::Operator};
use crate::domain::{
    account::Name,
    base::{Actor, Timestamp, UserId},
};

#[derive(Clone, Debug)]
pub struct AdminKey {
    pub id: String,
    pub name: Name,
    pub read_only: bool,
    /// None for a key to everything.
    pub scopes: Option<Vec<KeyScope>>,
    pub created_at: Timestamp,
    pub expires_at: Option<Timestamp>,
    /// The admin who made it or took it over. A key from the command line has none.
    pub owner: Option<UserId>,
}

impl AdminKey {
    pub fn as_actor(&self) -> Actor {
        Actor::Key { id: self.id.clone(), name: self.name.to_string() }
    }

    /// A key is worth no more than its owner, whose role is `of_owner`.
    pub fn is_paused(&self, of_owner: Option<&Operator>) -> bool {
        self.owner.is_some() && !of_owner.is_some_and(Operator::is_acting_admin)
    }

    pub fn has_expired(&self, now: Timestamp) -> bool {
        self.expires_at.is_some_and(|end| end <= now)
    }
}
