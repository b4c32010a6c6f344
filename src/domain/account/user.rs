//! Accounts.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};

use super::{
    email::Email,
    name::{Name, NameParts},
    password::PasswordHash,
};
use crate::domain::base::{Metadata, Timestamp, UserId, language::Preference};

#[derive(Clone, Debug)]
pub struct User {
    pub id: UserId,
    pub email: Email,
    pub name: Name,
    /// Of that name. `rename` keeps them so.
    pub name_parts: NameParts,
    pub password: Option<PasswordHash>,
    pub email_verified: bool,
    pub disabled: bool,
    /// A claim for apps. Roles open nothing at Anteroom.
    pub roles: Vec<String>,
    /// A claim for first-party apps. The user can write neither this nor the private one.
    pub metadata: Metadata,
    pub private_metadata: Metadata,
    /// The oldest first.
    pub accepted_terms: Vec<AcceptedTerms>,
    /// Notices go out in it. None until the first sign-in in a browser that names one of ours.
    pub language: Option<Preference>,
    /// Rises whenever access is withdrawn, which voids every half-finished sign-in.
    pub epoch: i64,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AcceptedTerms {
    pub version: String,
    pub accepted_at: DateTime<Utc>,
}

impl User {
    /// A verified account with no way in yet.
    pub fn new(id: UserId, email: Email, name: Name, now: Timestamp) -> Self {
        Self {
            id,
            email,
            name,
            name_parts: NameParts::default(),
            password: None,
            email_verified: true,
            disabled: false,
            roles: Vec::new(),
            accepted_terms: Vec::new(),
            metadata: Metadata::default(),
            private_metadata: Metadata::default(),
            language: None,
            epoch: 0,
            created_at: now,
            updated_at: now,
        }
    }

    /// The parts of the old name go with it, or apps would go on showing them.
    pub fn rename(&mut self, name: Name) {
        if name != self.name {
            (self.name, self.name_parts) = (name, NameParts::default());
        }
    }

    pub fn owes_terms(&self, version: Option<&str>) -> bool {
        version
            .is_some_and(|due| self.accepted_terms.iter().all(|accepted| accepted.version != due))
    }

    /// Whether any session, token or key of this user may be honoured.
    pub fn in_good_standing(&self) -> bool {
        self.email_verified && !self.disabled
    }
}

/// Roles travel in every token and from there into cookies, so they are few and short.
pub fn parse_roles(given: &[String]) -> Result<Vec<String>, String> {
    let mut roles = given.to_vec();
    roles.sort();
    roles.dedup();
    let is_role = |role: &String| {
        (1..=64).contains(&role.len())
            && role.trim() == role
            && !role.contains(|c: char| c.is_control() || c == ',')
    };
    if roles.len() <= 32 && roles.iter().all(is_role) {
        Ok(roles)
    } else {
        Err("a user has at most 32 roles, each of 1 to 64 bytes with no comma and no space around it"
            .to_owned())
    }
}
