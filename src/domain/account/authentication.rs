//! What a person proved, and when: the source of `amr`, `acr` and `auth_time`.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use super::credential::Credential;
use crate::domain::base::{Timestamp, minutes, names::expected};

/// How old an authentication may be when something sensitive is done.
pub const RECENT: Duration = minutes(5);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    Password,
    Upstream,
    /// A link that we mailed.
    Email,
    /// A TOTP or recovery code. Only ever added to another method.
    Code,
    Passkey,
}

impl Method {
    fn of(credential: &Credential) -> Self {
        match credential {
            Credential::Password => Self::Password,
            Credential::Upstream(_) => Self::Upstream,
            Credential::Mailbox(_) => Self::Email,
            Credential::Code => Self::Code,
            Credential::Passkey(_) => Self::Passkey,
        }
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    IntoStaticStr,
    EnumString,
    VariantArray,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "snake_case", const_into_str)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum Level {
    #[default]
    Pwd,
    Mfa,
    Phr,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Authentication {
    pub methods: Vec<Method>,
    /// The time of the *first* method, so that every method is at least this recent.
    pub at: Timestamp,
    /// Each credential that the session has shown, with the last time. No claim comes of it, and it
    /// outlasts a new sign-in. Schema 2 stored none.
    #[serde(default)]
    shown: Vec<(Credential, Timestamp)>,
}

impl Authentication {
    pub fn by(credential: Credential, at: Timestamp) -> Self {
        Self { methods: Vec::new(), at, shown: Vec::new() }.and(credential, at)
    }

    pub fn and(mut self, credential: Credential, at: Timestamp) -> Self {
        let method = Method::of(&credential);
        if !self.has(method) {
            self.methods.push(method);
        }
        self.showing(credential, at)
    }

    /// Notes the credential, and leaves the claims as they are.
    pub fn showing(mut self, credential: Credential, at: Timestamp) -> Self {
        match self.shown.iter_mut().find(|(shown, _)| *shown == credential) {
            Some((_, last)) => *last = at.max(*last),
            None => self.shown.push((credential, at)),
        }
        self
    }

    /// Notes all that `other` has shown.
    pub fn showing_all_of(self, other: &Self) -> Self {
        let shown = other.shown.iter().cloned();
        shown.fold(self, |so_far, (credential, at)| so_far.showing(credential, at))
    }

    pub fn shown_since(&self, since: Timestamp) -> impl Iterator<Item = &Credential> {
        self.shown.iter().filter(move |(_, at)| *at >= since).map(|(credential, _)| credential)
    }

    pub fn last_shown(&self, is_it: impl Fn(&Credential) -> bool) -> Option<Timestamp> {
        self.shown.iter().filter(|(credential, _)| is_it(credential)).map(|(_, at)| *at).max()
    }

    /// The level that a passkey or a code gave goes with it, unless another of its kind was shown.
    pub fn forget(&mut self, credential: &Credential) {
        self.shown.retain(|(shown, _)| shown != credential);
        let method = Method::of(credential);
        let has_other = self.shown_since(self.at).any(|shown| Method::of(shown) == method);
        if matches!(method, Method::Passkey | Method::Code) && !has_other {
            self.methods.retain(|used| *used != method);
        }
    }

    /// A method whose credential was not noted may have used any of its kind.
    pub fn came_of(&self, credential: &Credential) -> bool {
        let method = Method::of(credential);
        let is_noted = self.shown.iter().any(|(shown, _)| Method::of(shown) == method);
        self.shown.iter().any(|(shown, _)| shown == credential) || self.has(method) && !is_noted
    }

    pub fn has(&self, method: Method) -> bool {
        self.methods.contains(&method)
    }

    pub fn level(&self) -> Level {
        if self.has(Method::Passkey) {
            Level::Phr
        } else if self.has(Method::Code) {
            Level::Mfa
        } else {
            Level::Pwd
        }
    }

    /// A provider answers without asking anything when its own cookie is there, so a round trip alone
    /// does not show that the owner is present.
    pub fn shows_presence(&self) -> bool {
        self.methods.iter().any(|method| *method != Method::Upstream)
    }

    /// The id of the provider that was shown last.
    pub fn provider(&self) -> Option<&str> {
        let providers = self.shown.iter().filter_map(|(credential, at)| match credential {
            Credential::Upstream(account) => Some((at, account.provider.as_str())),
            _ => None,
        });
        providers.max().map(|(_, id)| id)
    }

    /// RFC 8176 values, and `fed` and `email` for the two methods that it has none for.
    pub fn amr(&self) -> Vec<&'static str> {
        let named = self.methods.iter().flat_map(|method| match method {
            Method::Password => &["pwd"][..],
            Method::Upstream => &["fed"],
            Method::Email => &["email"],
            Method::Code => &["otp"],
            Method::Passkey => &["swk", "user"],
        });
        named.copied().chain((self.level() >= Level::Mfa).then_some("mfa")).collect()
    }
}
