//! What the new users will be, for an operator to hold against the old system.

use std::collections::BTreeMap;

use crate::{
    domain::upstream::GOOGLE,
    user_file::{ImportedUser, Place, Silence, Source, Verified},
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
    /// What these are is known only at the end of the file.
    blank: u64,
    absent: u64,
    /// For each cost of hash, how many have it and where the first is.
    costs: BTreeMap<String, (u64, Place)>,
}

impl Summary {
    pub(super) fn add(&mut self, user: &ImportedUser, is_disabled: bool, place: Place) {
        self.new += 1;
        self.unverified += u64::from(user.verified == Verified::No);
        self.blank += u64::from(user.verified == Verified::Blank);
        self.absent += u64::from(user.verified == Verified::Absent);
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

    pub(super) fn settle(&mut self, silence: Silence) {
        for (kind, count) in
            [(Verified::Blank, &mut self.blank), (Verified::Absent, &mut self.absent)]
        {
            if !silence.is_verified(kind) {
                self.unverified += std::mem::take(count);
            }
        }
    }

    pub(super) fn notes(&self, source: &Source) -> Vec<String> {
        let hashes = |(cost, (count, place)): (_, &(u64, Place))| {
            format!("Hashes of the kind {cost}: {count}, the first on {}.", source.describe(*place))
        };
        let unsaid = self.blank + self.absent;
        let note = format!("Users who count as verified because the file does not say: {unsaid}.");
        let nobody = "No user is verified. If the old system never checked addresses, --ignore-field with \
            that field's name counts them as verified.";
        let is_nobody = self.new > 1 && self.unverified == self.new;
        let notes = self.costs.iter().map(hashes).chain((unsaid > 0).then_some(note));
        notes.chain(is_nobody.then(|| nobody.to_owned())).collect()
    }
}
