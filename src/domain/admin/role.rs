//! An operator's role. It is apart from the `roles` claim, which is the app's.

use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::domain::base::names::expected;

/// Each may do all that the one before it may.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr, EnumString, VariantArray,
)]
#[strum(serialize_all = "snake_case", const_into_str)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum Role {
    Viewer,
    Support,
    Admin,
}
