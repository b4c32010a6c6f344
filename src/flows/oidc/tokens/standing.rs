//! What introspection says of organizations.

use serde::Serialize;

use crate::{
    domain::{
        account::{Level, Name},
        base::{Code, Fault, Metadata, OAuthError, OrganizationId, Params},
        client::Client,
        oauth::GrantSnapshot,
        organization::{HeldRoles, MAX_SLUG_BYTES, Membership, Organization, OrganizationClaims},
    },
    flows::{App, organization::members},
};

/// Our own parameters, by which an app that keeps one grant learns of each of its user's firms.
#[derive(Clone, Copy)]
pub struct Question<'a> {
    pub named: Option<&'a str>,
    wants_list: bool,
}

#[derive(Default, Serialize)]
pub struct Standing {
    #[serde(flatten)]
    claims: Option<Box<OrganizationClaims>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    org_name: Option<Name>,
    #[serde(skip_serializing_if = "Option::is_none")]
    org_metadata: Option<Metadata>,
    /// In place of the claims, for a member whose sign-in falls short of the policy.
    #[serde(skip_serializing_if = "Option::is_none")]
    org_required_acr: Option<Level>,
    #[serde(skip_serializing_if = "Option::is_none")]
    organizations: Option<Vec<Listing>>,
}

/// It has no roles, so that nobody takes it for leave to enter.
#[derive(Serialize)]
struct Listing {
    id: OrganizationId,
    slug: String,
    name: Name,
}

impl<'a> Question<'a> {
    pub fn in_request(params: &'a Params) -> Result<Self, OAuthError> {
        let named = params.get("organization");
        if named.is_some_and(|name| name.len() > MAX_SLUG_BYTES) {
            return Err(Code::InvalidRequest.because("organization is at most 64 bytes"));
        }
        Ok(Self { named, wants_list: params.text("list_organizations") == "true" })
    }

    /// For a token that is for one organization. None if another was named, where it is not active.
    pub fn about(
        self,
        asker: &Client,
        organization: &Organization,
        roles: &HeldRoles,
    ) -> Option<Standing> {
        self.named.is_none_or(|name| organization.goes_by(name)).then(|| Standing {
            claims: Some(OrganizationClaims::of(organization, roles)),
            org_name: Some(organization.name.clone()),
            org_metadata: organization.metadata.if_any().filter(|_| asker.is_first_party()),
            ..Standing::default()
        })
    }

    /// Of a grant that is for none, only its own client learns more, and only a first party.
    pub async fn about_grant(
        self,
        app: &App,
        asker: &Client,
        snapshot: &GrantSnapshot,
    ) -> Result<Option<Standing>, Fault> {
        if let Some(Membership { organization, roles, .. }) = snapshot.own_membership() {
            return Ok(self.about(asker, organization, roles));
        }
        if snapshot.grant.client_id != asker.id || !asker.is_first_party() {
            return Ok(Some(Standing::default()));
        }
        let level = snapshot.grant.terms.authentication.level();
        let mut standing =
            match snapshot.membership.as_deref().filter(|held| held.is_open_to(&asker.id)) {
                Some(held) if held.admits(&asker.id, level) => {
                    self.about(asker, &held.organization, &held.roles).unwrap_or_default()
                }
                Some(held) => Standing {
                    org_required_acr: Some(held.organization.policy.min_acr),
                    ..Standing::default()
                },
                None => Standing::default(),
            };
        if self.wants_list {
            let all = Box::pin(members::memberships_of(app, &snapshot.user.id)).await?;
            let open = all.into_iter().map(|held| held.organization).filter(|one| !one.disabled);
            standing.organizations = Some(
                open.map(|Organization { id, slug, name, .. }| Listing { id, slug, name })
                    .collect(),
            );
        }
        Ok(Some(standing))
    }
}
