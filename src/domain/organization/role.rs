//! Roles in an organization. They are the deployment's, and the same in every organization.

use std::collections::BTreeSet;

pub const OWNER: &str = "owner";
pub const ADMIN: &str = "admin";
pub const MEMBER: &str = "member";
pub const BUILT_IN: [&str; 3] = [OWNER, ADMIN, MEMBER];

pub const MAX_ROLES: usize = 100;
pub const MAX_ROLES_OF_MEMBER: usize = 10;
/// They travel in tokens.
const MAX_PERMISSION_BYTES: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct MemberRole {
    pub name: String,
    /// The app's. None opens anything at Anteroom.
    pub permissions: BTreeSet<String>,
}

fn is_word(text: &str, max_bytes: usize) -> bool {
    text.len() <= max_bytes
        && text.starts_with(|c: char| c.is_ascii_alphanumeric())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || ":._-/".contains(c))
}

impl MemberRole {
    pub fn parse(
        name: &str,
        permissions: impl IntoIterator<Item = String>,
    ) -> Result<Self, String> {
        let (name, permissions) = (name.to_ascii_lowercase(), BTreeSet::from_iter(permissions));
        if !is_word(&name, 40) {
            return Err("a role is 1 to 40 letters, digits or any of : . _ - /".to_owned());
        }
        if let Some(wrong) = permissions.iter().find(|one| !is_word(one, 100)) {
            return Err(format!(
                "the permission {wrong:?} is not 1 to 100 letters, digits or any of : . _ - /"
            ));
        }
        if permissions.iter().map(|one| one.len() + 1).sum::<usize>() > MAX_PERMISSION_BYTES {
            return Err(format!("a role's permissions are {MAX_PERMISSION_BYTES} bytes at most"));
        }
        Ok(Self { name, permissions })
    }
}

/// Those of one member, by name.
#[derive(Clone, Debug, Default)]
pub struct HeldRoles(pub Vec<MemberRole>);

impl HeldRoles {
    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|role| role.name == name)
    }

    pub fn names(&self) -> Vec<String> {
        self.0.iter().map(|role| role.name.clone()).collect()
    }

    pub fn permissions(&self) -> BTreeSet<&String> {
        self.0.iter().flat_map(|role| &role.permissions).collect()
    }

    pub fn may_give(&self, role: &MemberRole) -> bool {
        let held = self.permissions();
        let holds_all = role.permissions.iter().all(|one| held.contains(one));
        self.has(OWNER) || self.has(ADMIN) && role.name != OWNER && holds_all
    }
}

pub fn includes_owner(roles: &[String]) -> bool {
    roles.iter().any(|role| role == OWNER)
}
