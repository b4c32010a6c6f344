//! Who may do what in an organization, and with how much proof. `Deed::is_open_to` and
//! `Deed::proofs` alone say.

use super::{
    membership::Membership,
    record::Policy,
    role::{ADMIN, OWNER},
};
use crate::domain::account::{Objection, Sensitivity};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Deed {
    /// Its name, its policy and one's own roles.
    See,
    Leave,
    LeaveAsOwner,
    /// Its members, invitations, access and activity.
    Oversee,
    Download,
    Rename,
    ManageMembers,
    EndAccess,
    SeeDomains,
    ChangeOwners,
    SetPolicy,
    ManageDomains,
    Delete,
}

impl Deed {
    pub fn is_open_to(
        self,
        Membership { organization, roles, .. }: &Membership,
    ) -> Result<(), Objection> {
        use Deed::*;
        let is_ranked = match self {
            See | Leave | LeaveAsOwner => true,
            Oversee | Download | Rename | ManageMembers | EndAccess => {
                roles.has(ADMIN) || roles.has(OWNER)
            }
            SeeDomains | ChangeOwners | SetPolicy | ManageDomains | Delete => roles.has(OWNER),
        };
        if !is_ranked {
            Err(Objection::RoleTooLow)
        } else if organization.disabled && !matches!(self, See | Leave | LeaveAsOwner | Delete) {
            Err(Objection::Disabled)
        } else {
            Ok(())
        }
    }

    /// A member who cannot meet the policy can still learn of it, and leave.
    pub fn proofs(self, Policy { min_acr, .. }: Policy) -> Vec<Sensitivity> {
        use Deed::*;
        match self {
            See => vec![],
            Leave => vec![Sensitivity::Managing(Default::default())],
            LeaveAsOwner => vec![Sensitivity::FullProof],
            Oversee | SeeDomains => vec![Sensitivity::Policy(min_acr)],
            Download | Rename | ManageMembers | EndAccess => vec![Sensitivity::Managing(min_acr)],
            ChangeOwners | SetPolicy | ManageDomains | Delete => {
                vec![Sensitivity::Policy(min_acr), Sensitivity::FullProof]
            }
        }
    }
}
