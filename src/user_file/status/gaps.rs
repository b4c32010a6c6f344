//! What a known system's export does not show. If that could let someone in, the operator has to
//! vouch for it.

use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::{
    domain::base::names::expected,
    user_file::{Field, mapping::Mapping},
};

/// What the operator can say with `--assume`.
#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr, EnumString, VariantArray)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum Assumption {
    NoBans,
    NoSecondFactors,
    RealmEnabled,
}

impl Assumption {
    /// Whether a flag names a field that the operator has added for this.
    pub(in crate::user_file) fn is_mapped(self, mapping: Mapping) -> bool {
        match self {
            Self::NoBans => {
                [Field::Disabled, Field::Active].iter().any(|it| mapping.has_flag_for(*it))
            }
            Self::NoSecondFactors => mapping.has_flag_for(Field::SecondFactor),
            Self::RealmEnabled => false,
        }
    }

    pub(in crate::user_file) fn question(self, cause: &str) -> String {
        let case = match self {
            Self::NoBans => "If nobody is banned",
            Self::NoSecondFactors => "If nobody has such a second factor",
            Self::RealmEnabled => "To let its users in all the same",
        };
        format!("{cause}\n{case}:\n  --assume={}", self.into_str())
    }
}

/// It is open if no table has any of its `members`.
pub struct Gap {
    pub members: &'static str,
    pub text: &'static str,
    /// None if it only loses something, and a note will do.
    pub needs: Option<Assumption>,
}

impl Gap {
    pub const fn note(members: &'static str, text: &'static str) -> Self {
        Self { members, text, needs: None }
    }

    pub const fn bans(members: &'static str, text: &'static str) -> Self {
        Self { members, text, needs: Some(Assumption::NoBans) }
    }

    pub const fn second_factors(members: &'static str, text: &'static str) -> Self {
        Self { members, text, needs: Some(Assumption::NoSecondFactors) }
    }
}
