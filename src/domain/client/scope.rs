//! Scopes (RFC 6749 §3.3).

use std::{collections::BTreeSet, fmt};

use serde::{Deserialize, Serialize};

/// It asks for a token for an organization of the user's choice.
pub const ORGANIZATION: &str = "organization";
pub const STANDARD: [&str; 6] = ["openid", "profile", "email", "roles", "groups", "offline_access"];

/// A set that keeps the order in which it was asked for.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scopes(Vec<String>);

impl Scopes {
    pub fn parse(text: &str) -> Self {
        text.split(' ').filter(|scope| !scope.is_empty()).collect()
    }

    pub fn has(&self, scope: &str) -> bool {
        self.iter().any(|held| held == scope)
    }

    pub fn covers(&self, other: &Self) -> bool {
        other.iter().all(|scope| self.has(scope))
    }

    /// `offline_access` only says for how long.
    pub fn allow_something(&self) -> bool {
        self.iter().any(|scope| scope != "offline_access")
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }
}

impl<S: AsRef<str>> FromIterator<S> for Scopes {
    fn from_iter<I: IntoIterator<Item = S>>(scopes: I) -> Self {
        let (given, mut seen) = (Vec::from_iter(scopes), BTreeSet::new());
        let distinct = given.iter().map(S::as_ref).filter(|scope| seen.insert(*scope));
        Self(distinct.map(str::to_owned).collect())
    }
}

impl fmt::Display for Scopes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.join(" "))
    }
}

pub fn is_scope(scope: &str) -> bool {
    (1..=100).contains(&scope.len())
        && scope.chars().all(|c| c.is_ascii_graphic() && c != '"' && c != '\\')
}

/// Whether a client may declare this as a scope of its own. Stored clients may have `groups`.
pub fn is_custom_scope(scope: &str) -> bool {
    is_scope(scope) && (scope == "groups" || !STANDARD.contains(&scope))
}
