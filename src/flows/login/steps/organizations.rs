//! The organizations that a sign-in can offer.

use crate::{
    domain::{
        account::User,
        base::{Fault, Timestamp},
        oauth::{AuthorizationRequest, WantedOrganization},
        organization::{Membership, Opening, Organization, Way},
    },
    flows::organization::joining,
    store::Db,
};

#[derive(Default)]
pub struct Choices {
    /// By name.
    pub memberships: Vec<Membership>,
    pub openings: Vec<Opening>,
    /// The named one, if the user is a member and it takes no token for this client.
    pub shut: Option<Organization>,
}

impl Choices {
    /// Of an organization that the client named, only a way in that is open to this user.
    pub(super) async fn load(
        db: &Db,
        user: &User,
        request: &AuthorizationRequest,
        now: Timestamp,
    ) -> Result<Self, Fault> {
        if let Some(WantedOrganization::Named(name)) = &request.organization {
            return Ok(Self {
                openings: Vec::from_iter(joining::opening(db, user, name, now).await?),
                shut: db.membership(&user.id, name).await?.map(|held| held.organization),
                ..Self::default()
            });
        }
        let mut memberships = db.memberships_of(&user.id).await?;
        memberships.retain(|held| held.is_open_to(&request.client_id));
        memberships.sort_by_cached_key(|held| held.organization.name.as_str().to_lowercase());
        Ok(Self { memberships, openings: joining::openings(db, user, now).await?, shut: None })
    }

    /// The one choice, if no invitation waits beside it.
    pub(super) fn only(mut self) -> Option<Membership> {
        let is_invited = self.openings.iter().any(|opening| matches!(opening.way, Way::Invited(_)));
        self.memberships.pop().filter(|_| self.memberships.is_empty() && !is_invited)
    }
}
