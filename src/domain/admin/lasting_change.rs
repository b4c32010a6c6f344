//! What operators did that gives lasting access, kept so that securing an account can undo it.

use strum::{EnumString, IntoStaticStr};

use crate::domain::base::{Timestamp, UserId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, EnumString)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum Change {
    RoleRaised,
    EnrolmentOffered,
    KeyMade,
    KeyTakenOver,
    WebhookMade,
    WebhookChanged,
    ClientMade,
    ClientChanged,
}

#[derive(Clone, Debug)]
pub struct LastingChange {
    pub id: String,
    pub at: Timestamp,
    /// The operator, or the owner of the key.
    pub by_user: Option<UserId>,
    pub by_key: Option<String>,
    pub change: Change,
    /// The id of the user, key, webhook or client.
    pub subject: String,
    /// The role that the user had, or the owner that the key had.
    pub previous: Option<String>,
}

/// Of `changes`, oldest first, those that may be the doing of whoever had the account `intruded`:
/// a role that it gained, what it did, and what the operators and keys that it made did in turn.
/// The operator who asks is `trusted`, or they would shut themselves out.
pub fn trace(
    mut changes: Vec<LastingChange>,
    intruded: &UserId,
    trusted: Option<&UserId>,
) -> Vec<LastingChange> {
    let (mut users, mut keys) = (vec![intruded.clone()], Vec::new());
    changes.retain(|one| {
        let is_suspect = one.by_user.as_ref().is_some_and(|user| users.contains(user))
            || one.by_key.as_ref().is_some_and(|key| keys.contains(key));
        match one.change {
            Change::RoleRaised if one.subject == intruded.0 => return true,
            Change::RoleRaised | Change::EnrolmentOffered if is_suspect => {
                if trusted.is_some_and(|user| user.0 == one.subject) {
                    return false;
                }
                users.push(UserId(one.subject.clone()));
            }
            Change::KeyMade if is_suspect => keys.push(one.subject.clone()),
            _ => {}
        }
        is_suspect
    });
    changes
}
