//! Telling the rows about organizations from a user's, whichever system wrote them.

use serde_json::Value;

use crate::user_file::cells::Cells;

#[derive(Clone, Copy)]
pub enum Kind {
    Role,
    Organization,
    Member,
    Invitation,
}

impl Kind {
    /// None for a row that may be a user's. Clerk's API and our export name each row's kind.
    pub fn of(row: Cells) -> Option<Self> {
        let is_short = |most| row.0.len() <= most && !row.has("email");
        match row.0.get("object").and_then(Value::as_str) {
            Some("organization_role") => Some(Self::Role),
            Some("organization") => Some(Self::Organization),
            Some("organization_membership") => Some(Self::Member),
            Some("organization_invitation") => Some(Self::Invitation),
            _ if is_short(6) && row.has_all(&["organizationId", "userId", "role"]) => {
                Some(Self::Member)
            }
            _ if is_short(20) && row.has_all(&["slug", "logo", "id", "name"]) => {
                Some(Self::Organization)
            }
            _ if row.has_all(&["inviterId", "organizationId", "status"]) => Some(Self::Invitation),
            _ => None,
        }
    }
}
