//! The words for a request that waits, shared by its pages and its mail.

use std::borrow::Borrow;

use super::{Phrase, Words};
use crate::domain::recovery::{Loss, Remedy};

impl Words {
    /// It completes "a request to …".
    pub fn aim(&self, loss: impl Borrow<Loss>) -> Phrase {
        match loss.borrow() {
            Loss::Mailbox => self.say("aim-mailbox"),
            Loss::Passkeys => self.say("aim-passkeys"),
            Loss::Authenticator => self.say("aim-authenticator"),
        }
    }

    /// The loss's aim, with the new address.
    pub fn remedy(&self, remedy: &Remedy) -> Phrase {
        match remedy.new_email() {
            Some(email) => self.say("aim-new-address").with("email", email),
            None => self.aim(remedy.loss()),
        }
    }

    /// For an owner who did not ask.
    pub fn warning(&self, loss: impl Borrow<Loss>, still_waits: bool) -> Phrase {
        let danger = match loss.borrow() {
            Loss::Mailbox => self.say("danger-mailbox"),
            Loss::Passkeys => self.say("danger-passkeys"),
            Loss::Authenticator => self.say("danger-authenticator"),
        };
        let warning = match still_waits {
            true => self.say("warning-cancel"),
            false => self.say("warning-over"),
        };
        warning.with("danger", danger)
    }
}
