//! The parts of the admin API to which a key can be confined.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::domain::base::names::expected;

/// None reaches clients, keys, webhooks or an operator's ways in, any of which leads to all the rest.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    IntoStaticStr,
    EnumString,
    VariantArray,
)]
#[serde(into = "&str", try_from = "String")]
#[strum(const_into_str, parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum KeyScope {
    #[strum(serialize = "users:read")]
    ReadUsers,
    #[strum(serialize = "users:invite")]
    Invite,
    #[strum(serialize = "users:metadata")]
    SetMetadata,
    /// It includes the three above.
    #[strum(serialize = "users:write")]
    WriteUsers,
    #[strum(serialize = "organizations:read")]
    ReadOrganizations,
    /// It includes the one above.
    #[strum(serialize = "organizations:write")]
    WriteOrganizations,
    #[strum(serialize = "events:read")]
    ReadEvents,
}

impl TryFrom<String> for KeyScope {
    type Error = String;
    fn try_from(name: String) -> Result<Self, String> {
        name.parse()
    }
}

impl KeyScope {
    pub fn includes(self, other: Self) -> bool {
        use KeyScope::*;
        self == other
            || matches!(
                (self, other),
                (WriteUsers, ReadUsers | Invite | SetMetadata)
                    | (WriteOrganizations, ReadOrganizations)
            )
    }

    pub fn list(scopes: &[Self]) -> String {
        Vec::from_iter(scopes.iter().map(Self::into_str)).join(", ")
    }
}
