//! An organization's roles and choices, as its members read them.

use std::borrow::Borrow;

use super::{Phrase, Words};
use crate::domain::{
    account::Level,
    organization::{ADMIN, MEMBER, OWNER, mail_domain::Joining},
};

impl Words {
    /// The operator's own roles go by their names.
    pub fn role(&self, name: &str) -> String {
        match name {
            OWNER => self.say("org-owner").into(),
            ADMIN => self.say("org-admin").into(),
            MEMBER => self.say("org-member").into(),
            _ => self.apart(name),
        }
    }

    pub fn roles(&self, names: impl AsRef<[String]>) -> String {
        Vec::from_iter(names.as_ref().iter().map(|name| self.role(name))).join(" · ")
    }

    pub fn demand(&self, level: impl Borrow<Level>) -> Phrase {
        match level.borrow() {
            Level::Pwd => self.say("org-demand-pwd"),
            Level::Mfa => self.say("org-demand-mfa"),
            Level::Phr => self.say("org-demand-phr"),
        }
    }

    pub fn joining(&self, joining: impl Borrow<Joining>) -> Phrase {
        match joining.borrow() {
            Joining::Off => self.say("org-joining-off"),
            Joining::Ask => self.say("org-joining-ask"),
            Joining::Join => self.say("org-joining-join"),
        }
    }
}
