//! An account's history, as its owner reads it.

use super::{Phrase, Words};
use crate::domain::{
    account::{email::Email, recovery::Loss},
    history::event::{Event, EventKind},
};

impl Words {
    /// A sentence without its full stop.
    pub fn event(&self, kind: &EventKind) -> String {
        use EventKind::*;
        let phrase = match kind {
            UserCreated => self.say("event-user-created"),
            UserDeleted => self.say("event-user-deleted"),
            EmailVerified => self.say("event-email-verified"),
            EmailUnverified => self.say("event-email-unverified"),
            NameChanged => self.say("event-name-changed"),
            LanguageChanged => self.say("event-language-changed"),
            EmailChanged => self.say("event-email-changed"),
            EmailChangeUndone => self.say("event-email-change-undone"),
            DataDownloaded => self.say("event-data-downloaded"),
            IntrusionReported => self.say("event-intrusion-reported"),
            RecoveryRequested => self.say("event-recovery-requested"),
            RecoveryCancelled => self.say("event-recovery-cancelled"),
            RecoveryCompleted => self.say("event-recovery-completed"),
            SignedIn => self.say("event-signed-in"),
            SignInFailed => self.say("event-sign-in-failed"),
            PasswordsGuessed => self.say("event-passwords-guessed"),
            CodeFailed => self.say("event-code-failed"),
            CodesLocked => self.say("event-codes-locked"),
            CodesGuessed => self.say("event-codes-guessed"),
            SignedOut => self.say("event-signed-out"),
            SessionEnded => self.say("event-session-ended"),
            SignedOutEverywhere => self.say("event-signed-out-everywhere"),
            ResetRequested => self.say("event-reset-requested"),
            PasswordReset => self.say("event-password-reset"),
            PasswordChanged => self.say("event-password-changed"),
            PasswordRemoved => self.say("event-password-removed"),
            PasskeyAdded => self.say("event-passkey-added"),
            PasskeyRenamed => self.say("event-passkey-renamed"),
            PasskeyRemoved => self.say("event-passkey-removed"),
            GoogleLinked => self.say("event-google-linked"),
            GoogleUnlinked => self.say("event-google-unlinked"),
            ProviderLinked => self.say("event-provider-linked"),
            ProviderUnlinked => self.say("event-provider-unlinked"),
            TotpEnabled => self.say("event-totp-enabled"),
            TotpDisabled => self.say("event-totp-disabled"),
            RecoveryCodesReplaced => self.say("event-recovery-codes-replaced"),
            RecoveryCodeUsed => self.say("event-recovery-code-used"),
            ApiKeyCreated => self.say("event-api-key-created"),
            ApiKeyRevoked => self.say("event-api-key-revoked"),
            ConsentGiven => self.say("event-consent-given"),
            ConsentRevoked => self.say("event-consent-revoked"),
            ApprovalGiven => self.say("event-approval-given"),
            CodeReused => self.say("event-code-reused"),
            RefreshTokenReused => self.say("event-refresh-token-reused"),
            UserInvited => self.say("event-user-invited"),
            UserUpdated => self.say("event-user-updated"),
            UserDisabled => self.say("event-user-disabled"),
            UserEnabled => self.say("event-user-enabled"),
            UserSecured => self.say("event-user-secured"),
            UserUnlocked => self.say("event-user-unlocked"),
            RolesChanged => self.say("event-roles-changed"),
            OperatorAdded => self.say("event-operator-added"),
            OperatorEnrolled => self.say("event-operator-enrolled"),
            OperatorRemoved => self.say("event-operator-removed"),
            OperatorSuspended => self.say("event-operator-suspended"),
            UserViewed => self.say("event-user-viewed"),
            // These happen to the deployment, and are in nobody's history.
            UsersImported | UsersExported | ClientCreated | ClientUpdated | ClientDeleted
            | ClientSecretRotated | ResourceCreated | ResourceUpdated | ResourceDeleted
            | AdminKeyCreated | AdminKeyRevoked | KeysRotated | KeysRevoked | SecretChanged
            | UsersSearched | EventsViewed | EventsExported | DoctorRun | WebhookCreated
            | WebhookUpdated | WebhookDeleted | WebhookSecretRotated | WebhookTested
            | WebhookReplayed | AgentBarred | AgentUnbarred | AdminKeyTakenOver
            | DatabaseRestored => {
                return kind.in_third_person().to_owned();
            }
        };
        phrase.into()
    }

    pub fn link_changed(&self, provider: &str, is_linked: bool) -> Phrase {
        let phrase = match is_linked {
            true => self.say("event-named-linked"),
            false => self.say("event-named-unlinked"),
        };
        phrase.with("provider", provider)
    }

    /// Details are stored and published in English. Those that are names stay as they are.
    pub fn detail_of(&self, event: &Event) -> Option<String> {
        let detail = event.detail.as_deref()?;
        let translated = match event.kind {
            EventKind::SignedIn => {
                let both = |first, second| {
                    self.say("detail-both").with("first", first).with("second", second).into()
                };
                detail.split(" and ").map(|method| self.method(method)).reduce(both)
            }
            EventKind::EmailChanged | EventKind::EmailChangeUndone => {
                let addresses = detail.strip_prefix("from ").and_then(|it| it.split_once(" to "));
                addresses.map(|(old, new)| {
                    let [old, new] =
                        [old, new].map(|email| Email::from_stored(email.to_owned()).shown());
                    self.say("detail-moved").with("old", old).with("new", new).into()
                })
            }
            EventKind::SignInFailed => Some(self.say("event-user-disabled").into()),
            EventKind::NameChanged => {
                Some(self.say("detail-earlier-name").with("name", detail).into())
            }
            EventKind::RecoveryRequested
            | EventKind::RecoveryCancelled
            | EventKind::RecoveryCompleted => detail
                .strip_prefix("lost ")
                .and_then(|name| name.parse().ok())
                .map(|loss| self.lost(loss).into()),
            _ => None,
        };
        Some(translated.unwrap_or_else(|| detail.to_owned()))
    }

    fn method(&self, stored: &str) -> String {
        match stored {
            "password" => self.say("detail-password").into(),
            "mailed link" => self.say("detail-mailed-link").into(),
            "code" => self.say("detail-code").into(),
            "passkey" => self.say("detail-passkey").into(),
            provider => provider.to_owned(),
        }
    }

    fn lost(&self, loss: Loss) -> Phrase {
        match loss {
            Loss::Mailbox => self.say("detail-lost-mailbox"),
            Loss::Passkeys => self.say("detail-lost-passkeys"),
            Loss::Authenticator => self.say("detail-lost-authenticator"),
            Loss::Device => self.say("detail-lost-device"),
        }
    }
}
