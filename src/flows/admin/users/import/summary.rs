//! What the new users will be, for an operator to hold against the old system.

use std::collections::BTreeMap;

use crate::{
    domain::account::GOOGLE,
    user_file::{ImportedUser, Place, Source},
};

#[derive(Default)]
pub struct Summary {
    pub new: u64,
    pub unverified: u64,
    pub disabled: u64,
    pub without_password: u64,
    pub with_second_factor: u64,
    pub second_factor_lost: u64,
    pub google_links: u64,
    pub kept_links: u64,
    /// Those of whom the file does not say it.
    taken_as_verified: u64,
    taken_as_unverified: u64,
    taken_as_disabled: u64,
    /// For each cost of hash, how many have it and where the first is.
    costs: BTreeMap<String, (u64, Place)>,
}

impl Summary {
    pub(super) fn add(&mut self, user: &ImportedUser, is_disabled: bool, place: Place) {
        self.new += 1;
        self.unverified += u64::from(!user.verified);
        self.taken_as_verified += u64::from(user.is_verified_unsaid && user.verified);
        self.taken_as_unverified += u64::from(user.is_verified_unsaid && !user.verified);
        self.taken_as_disabled += u64::from(user.is_bar_unsaid);
        self.disabled += u64::from(is_disabled);
        self.without_password += u64::from(user.password.is_none());
        self.with_second_factor += u64::from(user.factors.totp.is_some());
        self.second_factor_lost += u64::from(user.loses_second_factor());
        let (linked, kept) = (&user.factors.identities, &user.factors.kept_identities);
        let at_google = linked.iter().filter(|link| link.provider == GOOGLE).count();
        self.google_links += at_google as u64;
        self.kept_links += (linked.len() - at_google + kept.len()) as u64;
        if let Some(hash) = &user.password {
            self.costs.entry(hash.cost().to_owned()).or_insert((0, place)).0 += 1;
        }
    }

    pub(super) fn notes(&self, source: &Source) -> Vec<String> {
        let hashes = |(cost, (count, place)): (_, &(u64, Place))| {
            format!("Hashes of the kind {cost}: {count}, the first on {}.", source.describe(*place))
        };
        let unsaid = [
            ("verified because the file does not say", self.taken_as_verified),
            ("unverified because their field is empty", self.taken_as_unverified),
            ("disabled because a field that lets others in is empty", self.taken_as_disabled),
        ];
        let unsaid = (unsaid.into_iter().filter(|(_, count)| *count > 0))
            .map(|(what, count)| format!("Users who count as {what}: {count}."));
        let nobody = "No user is verified. If the old system never checked addresses, --ignore-field with \
            that field's name counts them as verified.";
        let is_nobody = self.new > 1 && self.unverified == self.new;
        let notes = self.costs.iter().map(hashes).chain(unsaid);
        notes.chain(is_nobody.then(|| nobody.to_owned())).collect()
    }
}
