//! What a firm must be like after each act, as the manual has it.

use std::collections::{BTreeMap, BTreeSet};

use super::moves::Act;

pub type Roles = BTreeSet<&'static str>;

/// The others have shown a password and their mailbox.
pub const WITH_PASSKEY: [usize; 4] = [0, 1, 2, 4];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Firm {
    pub members: BTreeMap<usize, Roles>,
    /// By the invited, each with its role and its inviter.
    pub invitations: BTreeMap<usize, (&'static str, usize)>,
    pub demands_second_factor: bool,
    /// Who has an address at the domain by which people may join.
    pub at_its_domain: Vec<usize>,
    barred: BTreeSet<usize>,
    /// Everyone who has left or been removed, as often as they have.
    partings: Vec<usize>,
}

impl Firm {
    pub fn of(members: [(usize, &'static str); 3], at_its_domain: &[usize]) -> Self {
        let members = members.map(|(player, role)| (player, [role].into())).into();
        Self { members, at_its_domain: at_its_domain.to_vec(), ..Self::default() }
    }

    /// Which of the player's memberships they are in, if its policy lets their sign-in through.
    pub fn admits(&self, player: usize) -> Option<usize> {
        let meets_policy = !self.demands_second_factor || WITH_PASSKEY.contains(&player);
        (meets_policy && self.members.contains_key(&player))
            .then(|| self.partings.iter().filter(|one| **one == player).count())
    }

    fn is(&self, player: usize, role: &str) -> bool {
        self.members.get(&player).is_some_and(|roles| roles.contains(role))
    }

    pub fn manages(&self, player: usize) -> bool {
        self.admits(player).is_some() && (self.is(player, "owner") || self.is(player, "admin"))
    }

    pub fn governs(&self, player: usize) -> bool {
        self.manages(player) && self.is(player, "owner")
    }

    fn may_give(&self, player: usize, role: &str) -> bool {
        self.is(player, "owner")
            || self.is(player, "admin")
                && role != "owner"
                && (role != "payer" || self.is(player, role))
    }

    pub fn has_an_owner(&self) -> bool {
        self.members.values().any(|roles| roles.contains("owner"))
    }

    fn part_with(&mut self, player: usize) {
        self.partings.extend(self.members.remove(&player).map(|_| player));
    }

    /// An act that is not allowed changes nothing.
    pub fn after(&self, player: usize, act: Act) -> Self {
        let mut next = self.clone();
        let is_member = |other| self.members.contains_key(&other);
        let may_touch = |other| {
            self.manages(player)
                && is_member(other)
                && (self.governs(player) || !self.is(other, "owner"))
        };
        let may_replace = |other| {
            self.invitations.get(&other).is_none_or(|(role, _)| self.may_give(player, role))
        };
        match act {
            Act::Invite(other, role)
                if self.manages(player)
                    && self.may_give(player, role)
                    && !is_member(other)
                    && may_replace(other) =>
            {
                next.invitations.insert(other, (role, player));
            }
            Act::Revoke(other) if self.manages(player) => drop(next.invitations.remove(&other)),
            Act::Join if !is_member(player) => {
                let by_domain = (self.at_its_domain.contains(&player)
                    && !self.barred.contains(&player))
                .then_some("member");
                if let Some(role) =
                    next.invitations.remove(&player).map(|(role, _)| role).or(by_domain)
                {
                    next.members.insert(player, [role].into());
                    next.barred.remove(&player);
                }
            }
            Act::SetRole(other, role)
                if may_touch(other) && (self.may_give(player, role) || self.is(other, role)) =>
            {
                next.members.insert(other, [role].into());
            }
            Act::Remove(other) if may_touch(other) => {
                next.part_with(other);
                next.barred.extend((other != player).then_some(other));
            }
            Act::Leave => next.part_with(player),
            Act::HandOver(other) if self.governs(player) && is_member(other) && other != player => {
                for (one, gained, lost) in [(other, "owner", "member"), (player, "admin", "owner")]
                {
                    let roles = next.members.get_mut(&one).unwrap();
                    roles.remove(lost);
                    roles.insert(gained);
                }
            }
            Act::DemandSecondFactor(demands)
                if self.governs(player) && (!demands || WITH_PASSKEY.contains(&player)) =>
            {
                next.demands_second_factor = demands;
            }
            _ => {}
        }
        let rights = next.clone();
        next.invitations.retain(|_, (role, inviter)| rights.may_give(*inviter, role));
        if next.has_an_owner() { next } else { self.clone() }
    }
}
