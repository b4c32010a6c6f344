//! What was changed in an organization, kept so that securing an account can undo it.

use serde::{Deserialize, Serialize};

use super::{mail_domain::Joining, record::Policy};
use crate::domain::{
    account::{Email, Name},
    base::{Timestamp, UserId},
};

/// Stored as JSON, so nothing here is ever renamed.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Change {
    /// No roles means no membership.
    Roles {
        user: UserId,
        before: Vec<String>,
        after: Vec<String>,
    },
    Name {
        before: Name,
    },
    Policy {
        before: Policy,
    },
    /// None if it was not claimed.
    Domain {
        name: String,
        before: Option<Joining>,
    },
    InvitationEnded {
        email: Email,
        sent_at: Timestamp,
    },
}

#[derive(Clone, Debug)]
pub struct NotedChange {
    pub id: String,
    /// Who answers for it. For someone who joins, that is whoever let them.
    pub by: Option<UserId>,
    /// For someone who joins, when they were let.
    pub decided_at: Timestamp,
    pub change: Change,
}

/// What securing an account is to do in one organization.
#[derive(Default)]
pub struct Undoing {
    /// The intruded user, and those to whom the intruder gave a role, directly or through others.
    pub suspects: Vec<UserId>,
    /// The ids of their changes.
    pub traced: Vec<String>,
    /// For each thing that they changed, the first such change.
    pub firsts: Vec<First>,
}

pub struct First {
    pub change: Change,
    /// Someone else has decided on the same thing since the last of them.
    pub is_superseded: bool,
}

impl Change {
    fn is_about_the_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Roles { user, .. }, Self::Roles { user: other, .. }) => user == other,
            (Self::Domain { name, .. }, Self::Domain { name: other, .. }) => name == other,
            (Self::InvitationEnded { email, .. }, Self::InvitationEnded { email: other, .. }) => {
                email == other
            }
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

/// `changes` are one organization's, oldest first.
pub fn trace(changes: Vec<NotedChange>, intruded: &UserId, since: Timestamp) -> Undoing {
    let mut undoing = Undoing { suspects: vec![intruded.clone()], ..Undoing::default() };
    for NotedChange { id, by, decided_at, change } in changes {
        let is_suspect =
            decided_at >= since && by.is_some_and(|user| undoing.suspects.contains(&user));
        if is_suspect {
            undoing.traced.push(id);
            if let Change::Roles { user, before, after } = &change
                && after.iter().any(|role| !before.contains(role))
            {
                undoing.suspects.push(user.clone());
            }
        }
        match undoing.firsts.iter_mut().find(|first| first.change.is_about_the_same_as(&change)) {
            Some(first) => first.is_superseded = !is_suspect,
            None if is_suspect => undoing.firsts.push(First { change, is_superseded: false }),
            None => {}
        }
    }
    undoing
}

/// The roles that a member is left with. What the intruder took away comes back only if nobody else
/// has decided on that member since.
pub fn roles_after_undoing(before: &[String], now: &[String], is_superseded: bool) -> Vec<String> {
    let kept =
        Vec::from_iter(before.iter().filter(|role| !is_superseded || now.contains(role)).cloned());
    if kept.is_empty() && !before.is_empty() { now.to_vec() } else { kept }
}
