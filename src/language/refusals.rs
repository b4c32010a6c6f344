//! Why a request was turned down, in the words that a person reads.

use std::fmt;

use super::{Phrase, Words};
use crate::domain::account::{BadPassword, Objection, Refusal};

impl Words {
    pub fn refusal(&self, refusal: &Refusal) -> Phrase {
        use Refusal::*;
        match refusal {
            InvalidEmail => self.say("refused-invalid-email"),
            EmailTaken => self.say("refused-email-taken"),
            EmailUnchanged => self.say("refused-email-unchanged"),
            InvalidName => self.say("refused-invalid-name"),
            Password(BadPassword::TooShort(count)) => {
                self.say("refused-password-too-short").count(count)
            }
            Password(BadPassword::TooLong(count)) => {
                self.say("refused-password-too-long").count(count)
            }
            Password(BadPassword::Guessable) => self.say("refused-password-guessable"),
            Password(BadPassword::Common) => self.say("refused-password-common"),
            Password(BadPassword::Breached) => self.say("refused-password-breached"),
            Password(BadPassword::Mismatch) => self.say("refused-password-mismatch"),
            WrongCredentials => self.say("refused-wrong-credentials"),
            Locked(wait) => self.say("refused-locked").with("duration", self.duration(wait)),
            RateLimited(wait) | WorkNeeded(_, wait) => {
                self.say("refused-rate-limited").with("duration", self.duration(wait))
            }
            WrongCode => self.say("refused-wrong-code"),
            CodesLocked(wait) => {
                self.say("refused-codes-locked").with("duration", self.duration(wait))
            }
            ResetLapsed => self.say("refused-reset-lapsed"),
            WrongMailedCode => self.say("refused-wrong-mailed-code"),
            MailedCodeGone => self.say("refused-mailed-code-gone"),
            WrongDeviceCode => self.say("refused-wrong-device-code"),
            DeviceCodeGone => self.say("refused-device-code-gone"),
            LinkExpired => self.say("refused-link-expired"),
            WrongBrowser => self.say("refused-wrong-browser"),
            AnotherAccount => self.say("refused-another-account"),
            AnotherUser => self.say("refused-another-user"),
            AccountDisabled => self.say("refused-account-disabled"),
            SignUpClosed => self.say("refused-sign-up-closed"),
            DomainBarred => self.say("refused-domain-barred"),
            ThrowawayDomain => self.say("refused-throwaway-domain"),
            Stale => self.say("refused-stale"),
            PageOutdated => self.say("refused-page-outdated"),
            NotApproved => self.say("refused-not-approved"),
            AlreadyOn => self.say("refused-already-on"),
            CodesReplaced => self.say("refused-codes-replaced"),
            PasskeyRejected => self.say("refused-passkey-rejected"),
            UpstreamCancelled(provider) => {
                self.say("refused-upstream-cancelled").with("provider", provider)
            }
            UpstreamDenied(provider) => {
                self.say("refused-upstream-denied").with("provider", provider)
            }
            UpstreamFailed(provider) => {
                self.say("refused-upstream-failed").with("provider", provider)
            }
            UpstreamTaken(provider) => {
                self.say("refused-upstream-taken").with("provider", provider)
            }
            LastWayIn => self.say("refused-last-way-in"),
            LastAdmin => self.say("refused-last-admin"),
            TooMany => self.say("refused-too-many"),
            InvalidScopes => self.say("refused-invalid-scopes"),
            InvalidExpiry => self.say("refused-invalid-expiry"),
            LevelTooLow => self.say("refused-level-too-low"),
            NothingToWaitFor => self.say("refused-nothing-to-wait-for"),
            AlreadyWaiting => self.say("refused-already-waiting"),
            NoLongerWaiting => self.say("refused-no-longer-waiting"),
            NotFound => self.say("refused-not-found"),
            SignedOut => self.say("refused-signed-out"),
            Unconfirmed(_) => self.say("refused-unconfirmed"),
            Organization(objection) => self.objection(objection),
        }
    }

    fn objection(&self, objection: &Objection) -> Phrase {
        use Objection::*;
        match objection {
            Unknown => self.say("org-no-access-lead"),
            Disabled => self.say("org-is-disabled"),
            RoleTooLow => self.say("refused-org-role-too-low"),
            RoleNotYours => self.say("refused-org-role-not-yours"),
            RoleCount => self.say("refused-org-role-count"),
            LastOwner => self.say("refused-org-last-owner"),
            LastOwnerOf(name) => self.say("refused-org-last-owner-of").with("organization", name),
            NoOpening => self.say("refused-org-no-opening"),
            NoAddress(text) => self.say("refused-org-no-address").with("text", text),
            AddressBarred(email) => self.say("refused-org-address-barred").with("email", email),
            AddressCount => self.say("refused-org-address-count"),
            Full => self.say("refused-org-full"),
            InvalidDomain => self.say("refused-org-invalid-domain"),
            PublicDomain => self.say("refused-org-public-domain"),
            DomainTaken => self.say("refused-org-domain-taken"),
            RecordMissing => self.say("refused-org-record-missing"),
            DnsUnavailable => self.say("refused-org-dns-unavailable"),
            PasskeysOff => self.say("refused-org-passkeys-off"),
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Words::for_operators().refusal(self).fmt(f)
    }
}

impl std::error::Error for Refusal {}
