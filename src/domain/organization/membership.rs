//! A user's place in an organization, and what a token for it says.

use serde::Serialize;

use super::{record::Organization, role::HeldRoles};
use crate::domain::{
    account::{Email, Level, Name, User, name_key},
    base::{ClientId, MembershipId, OrganizationId, Timestamp, UserId},
};

pub const MAX_MEMBERSHIPS: usize = 500;
/// Each is mailed of every grave change.
pub const MAX_OWNERS: usize = 25;

/// With all that a check needs, read at one moment.
#[derive(Clone, Debug)]
pub struct Membership {
    pub id: MembershipId,
    pub organization: Organization,
    pub roles: HeldRoles,
}

/// What ties a grant or an API key to the membership that it ends with.
#[derive(Clone, Debug)]
pub struct MembershipTie {
    pub organization_id: OrganizationId,
    pub id: MembershipId,
}

/// All that a firm sees of a person.
#[derive(Clone, Debug)]
pub struct Member {
    pub user_id: UserId,
    pub email: Email,
    pub name: Name,
    pub roles: Vec<String>,
    pub has_second_factor: bool,
    pub joined_at: Timestamp,
    /// Lists are in this order.
    pub search_key: String,
}

/// Someone with an address at a proved domain, who waits to be let in.
pub struct JoinRequest {
    pub user_id: UserId,
    pub email: Email,
    pub name: Name,
    pub created_at: Timestamp,
}

#[derive(Clone, Debug, Serialize)]
pub struct OrganizationClaims {
    pub org_id: OrganizationId,
    org_slug: String,
    org_roles: Vec<String>,
    org_permissions: Vec<String>,
}

impl OrganizationClaims {
    pub fn of(organization: &Organization, roles: &HeldRoles) -> Box<Self> {
        Box::new(Self {
            org_id: organization.id.clone(),
            org_slug: organization.slug.clone(),
            org_roles: roles.names(),
            org_permissions: roles.permissions().into_iter().cloned().collect(),
        })
    }
}

impl Membership {
    /// Whether the client can get a token for it at all, given a strong enough sign-in.
    pub fn is_open_to(&self, client: &ClientId) -> bool {
        let Organization { disabled, policy, .. } = self.organization;
        !(disabled || policy.bars_agents && client.is_dynamic())
    }

    /// `level` is what the sign-in showed, whatever the account has.
    pub fn admits(&self, client: &ClientId, level: Level) -> bool {
        self.is_open_to(client) && level >= self.organization.policy.min_acr
    }

    pub fn claims(&self) -> Box<OrganizationClaims> {
        OrganizationClaims::of(&self.organization, &self.roles)
    }

    pub fn tie(&self) -> MembershipTie {
        MembershipTie { organization_id: self.organization.id.clone(), id: self.id.clone() }
    }
}

pub fn search_key_of(user: &User) -> String {
    format!("{} {}", name_key::key(user.name.as_str()), user.email)
}
