//! Who may use the console.

use std::time::Duration;

use strum::IntoStaticStr;

use super::{action::Proof, permission::Authority, role::Role};
use crate::domain::{
    account::{Authentication, Credential, Factors, RECENT, User},
    base::{Timestamp, UserId, days, minutes},
};

pub const MAX_OPERATORS: usize = 200;
pub const ENROLMENT_LIFETIME: Duration = days(3);
const IDLE: Duration = minutes(30);

pub struct Operator {
    pub user: User,
    pub role: Role,
    pub created_at: Timestamp,
    pub suspended_at: Option<Timestamp>,
    /// Whether a passkey of theirs opens the console, and whether their authenticator does.
    pub has_marked_passkey: bool,
    pub has_marked_code: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum OperatorState {
    Active,
    /// No factor of theirs opens the console.
    NotEnrolled,
    Suspended,
}

impl Operator {
    pub fn state(&self, passkeys_enabled: bool) -> OperatorState {
        let is_enrolled =
            if passkeys_enabled { self.has_marked_passkey } else { self.has_marked_code };
        match self.suspended_at {
            Some(_) => OperatorState::Suspended,
            None if is_enrolled => OperatorState::Active,
            None => OperatorState::NotEnrolled,
        }
    }

    pub fn is_acting_admin(&self) -> bool {
        self.role == Role::Admin && self.may_act()
    }

    pub fn authority(&self, proof: &ConsoleProof, now: Timestamp) -> Authority {
        if !self.may_act() {
            return Authority::None;
        }
        Authority::Operator {
            id: self.user.id.clone(),
            role: self.role,
            proof: proof.strength(now),
        }
    }

    fn may_act(&self) -> bool {
        self.suspended_at.is_none() && self.user.in_good_standing()
    }
}

/// An admin who is suspended, disabled or not enrolled is no successor to one who is better off.
pub fn is_last_admin(id: &UserId, operators: &[Operator]) -> bool {
    let standing = |one: &Operator| (one.may_act(), one.has_marked_passkey || one.has_marked_code);
    let admins = || operators.iter().filter(|operator| operator.role == Role::Admin);
    let Some(own) = admins().find(|admin| admin.user.id == *id) else { return false };
    !admins().any(|other| other.user.id != *id && standing(other) >= standing(own))
}

/// What a session has to show for the console.
pub struct ConsoleProof<'a> {
    pub authentication: &'a Authentication,
    pub factors: Factors,
    /// The factors that the role works with.
    pub marked: Vec<Credential>,
    pub passkeys_enabled: bool,
    /// Using the account's other apps does not keep the console open.
    pub console_used_at: Option<Timestamp>,
}

impl ConsoleProof<'_> {
    fn strength(&self, now: Timestamp) -> Option<Proof> {
        let opens =
            |factor: &Credential| self.is_of_the_kind(factor) && self.marked.contains(factor);
        let proved_at = self.authentication.last_shown(opens)?;
        if now.since(proved_at) <= RECENT {
            return Some(Proof::Fresh);
        }
        let active_at = proved_at.max(self.console_used_at.unwrap_or(proved_at));
        (now.since(active_at) < IDLE).then_some(Proof::Open)
    }

    /// The factor that has just been shown, and that the role does not work with.
    pub fn to_enrol(&self, now: Timestamp) -> Option<&Credential> {
        let fresh = self.authentication.shown_since(now - RECENT);
        fresh
            .filter(|factor| self.is_of_the_kind(factor) && !self.marked.contains(factor))
            .max_by_key(|factor| self.authentication.last_shown(|one| one == *factor))
            .filter(|_| self.factors.lacking_for_console(self.passkeys_enabled).is_none())
    }

    fn is_of_the_kind(&self, factor: &Credential) -> bool {
        match self.passkeys_enabled {
            true => matches!(factor, Credential::Passkey(_)),
            false => *factor == Credential::Code,
        }
    }
}
