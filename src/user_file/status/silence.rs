//! What it means that a field which lets a user in is empty or missing. Some tools write false
//! that way, so it means no in a file where another row says yes.

use super::admits;
use crate::user_file::{Field, Options, cells::same_name, fields::Found, values};

#[derive(Clone, Default)]
pub struct Silence {
    pub(in crate::user_file) is_unverified: bool,
    /// The fields for "not disabled" in which some row says yes.
    active_fields: Vec<String>,
}

impl Silence {
    /// Whether this row changes what silence means. `marks_all` is for a file that is known to mark
    /// every verified user.
    pub(in crate::user_file) fn learn(
        &mut self,
        found: &Found,
        marks_all: bool,
        options: &Options,
    ) -> bool {
        let before = (self.is_unverified, self.active_fields.len());
        let says_yes = |member| admits(member, options) == Ok(Some(true));
        self.is_unverified = self.is_unverified
            || found.all(Field::Verified).any(|member| marks_all || says_yes(member));
        for member in found.all(Field::Active).filter(|member| member.words.is_none()) {
            let is_known = self.active_fields.iter().any(|name| same_name(name, member.name));
            if !is_known && says_yes(member) {
                self.active_fields.push(member.name.to_owned());
            }
        }
        before != (self.is_unverified, self.active_fields.len())
    }

    pub(in crate::user_file) fn disables(&self, found: &Found) -> bool {
        self.active_fields.iter().any(|name| {
            let mut members = found.all(Field::Active).filter(|it| same_name(it.name, name));
            members.all(|member| values::is_empty(member.value))
        })
    }
}
