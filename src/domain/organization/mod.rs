//! Firms: their members, roles, invitations and domains, and who may do what in one.

pub mod change;
mod deed;
mod invitation;
pub mod mail_domain;
mod membership;
mod record;
mod role;

pub use self::{deed::*, invitation::*, membership::*, record::*, role::*};
