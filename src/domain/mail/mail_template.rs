//! Every kind of mail. `language/mail.rs` has the words.

use crate::domain::account::{
    Email, Name,
    recovery::{Loss, RecoveryRequest},
};

/// What a notice tells of.
pub struct Change {
    /// A sentence without its full stop. It is in the subject, so it holds nobody's own words.
    pub what: String,
    /// A line for each, such as the name of the passkey.
    pub particulars: Vec<String>,
}

impl From<String> for Change {
    fn from(what: String) -> Self {
        Self { what, particulars: Vec::new() }
    }
}

pub enum MailTemplate {
    /// With a code, if a browser is waiting for one.
    Verify(Option<String>),
    /// For a sign-up whose page takes a code, at an address that has an unverified account.
    VerifyWithoutCode,
    Waitlist,
    Invitation {
        inviter: Option<Name>,
        app: Option<String>,
    },
    OrganizationInvitation {
        organization: Name,
        inviter: Option<Name>,
    },
    /// With the address of the organization's page, if the reader still has one.
    OrganizationNotice {
        organization: Name,
        change: Change,
        page: Option<String>,
    },
    AlreadyRegistered {
        sign_in: String,
        recovery: String,
    },
    Reset,
    Unlock,
    /// With a reset link, unless the account is disabled.
    Secured(Securing),
    ConfirmPresence,
    /// With the provider's name.
    ConfirmUpstream(String),
    ConfirmNewAddress,
    AddressInUse,
    AddressChanged {
        to: Email,
    },
    NewBrowser,
    PasswordsGuessed {
        security: String,
    },
    SecurityChange {
        change: Change,
        recovery: String,
    },
    ByAdministrator(Change),
    /// With the loss whose wait its link would start.
    NewAccess {
        change: Change,
        wait: Option<Loss>,
    },
    FirstPasskey(Change),
    /// A sentence or two for each kind of notice.
    Merged(Vec<String>),
    AccountDeleted,
    ConfirmRecovery(Loss),
    /// `asked_from` describes the browser and its address.
    Recovery {
        request: RecoveryRequest,
        news: RecoveryNews,
        asked_from: String,
        /// Where to go on, if it has been carried out and the account has no password.
        reset: Option<String>,
    },
}

#[derive(Clone, Copy)]
pub enum RecoveryNews {
    Requested,
    Postponed,
    Reminder,
    CarriedOut,
    Cancelled(Cancellation),
}

#[derive(Clone, Copy)]
pub enum Cancellation {
    BySession,
    ByLink,
    ByAdministrator,
    AccountChanged,
    LostThingUsed,
    AddressTaken,
}

/// What has signed everyone out and removed the password.
#[derive(Clone, Copy)]
pub enum Securing {
    Link,
    LinkThatRemovesPasskeys,
    Administrator,
}

impl MailTemplate {
    /// Whether someone is looking at their inbox for it.
    pub fn is_awaited(&self) -> bool {
        use MailTemplate::*;
        match self {
            Verify(_)
            | VerifyWithoutCode
            | Waitlist
            | AlreadyRegistered { .. }
            | Reset
            | Unlock
            | Secured(_)
            | ConfirmPresence
            | ConfirmUpstream(_)
            | ConfirmNewAddress
            | AddressInUse
            | ConfirmRecovery(_) => true,
            Invitation { .. }
            | OrganizationInvitation { .. }
            | OrganizationNotice { .. }
            | AddressChanged { .. }
            | NewBrowser
            | PasswordsGuessed { .. }
            | SecurityChange { .. }
            | ByAdministrator(_)
            | NewAccess { .. }
            | FirstPasskey(_)
            | Merged(_)
            | AccountDeleted
            | Recovery { .. } => false,
        }
    }
}
