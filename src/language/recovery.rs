//! The words for a request that waits, shared by its pages and its mail.

use std::borrow::Borrow;

use super::{Phrase, Words};
use crate::domain::account::recovery::{Loss, RecoveryRequest, Remedy};

impl Words {
    /// It completes "a request to …".
    pub fn aim(&self, loss: impl Borrow<Loss>) -> Phrase {
        match loss.borrow() {
            Loss::Mailbox => self.say("aim-mailbox"),
            Loss::Passkeys => self.say("aim-passkeys"),
            Loss::Authenticator => self.say("aim-authenticator"),
            Loss::Device => self.say("aim-device"),
        }
    }

    /// The loss's aim, with the new address.
    pub fn remedy(&self, remedy: &Remedy) -> Phrase {
        match remedy.new_email() {
            Some(email) => self.say("aim-new-address").with("email", email.shown()),
            None => self.aim(remedy.loss()),
        }
    }

    /// For an owner who did not ask.
    pub fn warning(&self, loss: impl Borrow<Loss>, still_waits: bool) -> Phrase {
        let danger = match loss.borrow() {
            Loss::Mailbox => self.say("danger-mailbox"),
            Loss::Passkeys | Loss::Device => self.say("danger-passkeys"),
            Loss::Authenticator => self.say("danger-authenticator"),
        };
        self.warning_of(danger, still_waits)
    }

    /// The same, by what it took to make this request.
    pub fn advice(&self, request: &RecoveryRequest, still_waits: bool) -> Phrase {
        let mailbox_is_read = || self.say("danger-passkeys");
        match request {
            RecoveryRequest { by_report: true, .. } if still_waits => {
                self.say("warning-reported").with("danger", mailbox_is_read())
            }
            RecoveryRequest { by_report: true, .. } => self.warning_of(mailbox_is_read(), false),
            _ if request.is_by_operator() => {
                self.warning_of(self.say("danger-support"), still_waits)
            }
            _ => self.warning(request.loss(), still_waits),
        }
    }

    fn warning_of(&self, danger: Phrase, still_waits: bool) -> Phrase {
        let warning = match still_waits {
            true => self.say("warning-cancel"),
            false => self.say("warning-over"),
        };
        warning.with("danger", danger)
    }
}
