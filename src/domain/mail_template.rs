//! The wording of every mail. None quotes text that a stranger could have typed, other than an
//! address.

use std::time::Duration;

use super::{
    email::Email,
    recovery::{Loss, RecoveryRequest},
    time::in_words,
};

pub enum MailTemplate {
    Verify,
    Invitation,
    AlreadyRegistered {
        sign_in: String,
        recovery: String,
    },
    Reset,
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
    /// `what` is a sentence without its full stop.
    SecurityChange {
        what: String,
        recovery: String,
    },
    /// A reset would not remove it.
    NewWayIn {
        what: String,
    },
    FirstPasskey,
    /// A sentence or two for each kind of notice.
    Merged(Vec<String>),
    AccountDeleted,
    ConfirmRecovery(Loss),
    /// `asked_from` describes the browser and its address.
    Recovery {
        request: RecoveryRequest,
        news: RecoveryNews,
        asked_from: String,
    },
}

#[derive(Clone, Copy)]
pub enum RecoveryNews {
    Requested,
    Reminder,
    CarriedOut,
    /// Why, as it completes "was cancelled …".
    Cancelled(&'static str),
}

/// What has signed everyone out and removed the password.
#[derive(Clone, Copy)]
pub enum Securing {
    Link,
    LinkThatRemovesPasskeys,
    Administrator,
}

pub struct Wording {
    pub subject: String,
    pub lead: String,
    pub list: Vec<String>,
    /// The button, for a mail that has a link.
    pub action: Option<(&'static str, String)>,
    pub lifetime: Option<String>,
    pub if_not_you: String,
}

const IGNORE: &str = "If this wasn’t you, ignore this message. Nothing has changed.";

impl MailTemplate {
    /// Whether someone is looking at their inbox for it.
    pub fn is_awaited(&self) -> bool {
        use MailTemplate::*;
        match self {
            Verify
            | AlreadyRegistered { .. }
            | Reset
            | Secured(_)
            | ConfirmPresence
            | ConfirmUpstream(_)
            | ConfirmNewAddress
            | AddressInUse
            | ConfirmRecovery(_) => true,
            Invitation
            | AddressChanged { .. }
            | NewBrowser
            | SecurityChange { .. }
            | NewWayIn { .. }
            | FirstPasskey
            | Merged(_)
            | AccountDeleted
            | Recovery { .. } => false,
        }
    }

    /// `link` is the single-use link that goes with the mail, and how long it lasts.
    pub fn wording(self, service: &str, link: Option<(String, Duration)>) -> Wording {
        let lifetime = link
            .as_ref()
            .map(|(_, lasts)| format!("The link works once and lasts {}.", in_words(*lasts)));
        let button = |label| link.map(|(address, _)| (label, address));
        let list = if let Self::Merged(notices) = &self { notices.clone() } else { Vec::new() };
        let (subject, lead, action, if_not_you) = match self {
            Self::Verify => (
                format!("Confirm your address for {service}"),
                format!("Confirm this address to finish setting up your {service} account."),
                button("Confirm and continue"),
                IGNORE.to_owned(),
            ),
            Self::Invitation => (
                format!("You’re invited to {service}"),
                format!("An administrator of {service} has invited you to set up an account."),
                button("Set up your account"),
                "If you weren’t expecting this, ignore this message.".to_owned(),
            ),
            Self::AlreadyRegistered { sign_in, recovery } => (
                format!("You already have an account with {service}"),
                format!(
                    "Someone tried to sign up with this address, but it already has an account. \
                     If you’ve forgotten your password, you can reset it. Otherwise, sign in at \
                     {sign_in}"
                ),
                Some(("Reset your password", recovery)),
                IGNORE.to_owned(),
            ),
            Self::Reset => (
                format!("Reset your {service} password"),
                format!("Someone asked to reset the password of your {service} account."),
                button("Choose a new password"),
                IGNORE.to_owned(),
            ),
            Self::Secured(by) => {
                let (cause, also_removed) = match by {
                    Securing::Link => ("A link from one of our emails was used to secure", ""),
                    Securing::LinkThatRemovesPasskeys => (
                        "A link from one of our emails was used to secure",
                        ", along with passkeys",
                    ),
                    Securing::Administrator => (
                        "An administrator has secured",
                        ", along with any way in that an intruder may have added",
                    ),
                };
                let action = button("Choose a new password");
                (
                    match action {
                        Some(_) => format!("Reset your {service} password"),
                        None => format!("Your {service} account was secured"),
                    },
                    format!(
                        "{cause} your {service} account, which uses this address. Everyone was \
                         signed out, and the password was removed{also_removed}."
                    ),
                    action,
                    "If you didn’t expect this, contact support.".to_owned(),
                )
            }
            Self::ConfirmPresence => (
                format!("Confirm that it’s you on {service}"),
                "Open this link in the browser where you asked for it.".to_owned(),
                button("Confirm that it’s me"),
                "If this wasn’t you, someone is signed in to your account. Reset your password to \
                 sign them out."
                    .to_owned(),
            ),
            Self::ConfirmUpstream(provider) => (
                format!("Confirm your address for {service}"),
                format!(
                    "Someone is signing in with {provider}, and gave this address. Open this link in \
                     the same browser to continue."
                ),
                button("Confirm and continue"),
                IGNORE.to_owned(),
            ),
            Self::ConfirmNewAddress => (
                format!("Confirm your new address for {service}"),
                format!("Someone asked to move their {service} account to this address."),
                button("Confirm this address"),
                IGNORE.to_owned(),
            ),
            Self::AddressInUse => (
                format!("This address already has an account with {service}"),
                "Someone asked to move another account to this address. That isn’t possible while \
                 it has an account of its own."
                    .to_owned(),
                None,
                IGNORE.to_owned(),
            ),
            Self::AddressChanged { to } => (
                format!("Your {service} address was changed"),
                format!("Your account now uses {to} instead of this address."),
                None,
                "If this wasn’t you, contact support at once.".to_owned(),
            ),
            Self::NewBrowser => (
                format!("New sign-in to your {service} account"),
                "Your account was just used in a browser that we haven’t seen before. If that was \
                 you, there is nothing to do."
                    .to_owned(),
                button("This wasn’t me"),
                "If this wasn’t you, use the link to sign everyone out and reset your password."
                    .to_owned(),
            ),
            Self::SecurityChange { what, recovery } => (
                format!("{service}: {what}"),
                format!("{what}."),
                None,
                format!("If this wasn’t you, reset your password now at {recovery}"),
            ),
            Self::NewWayIn { what } => (
                format!("{service}: {what}"),
                format!("{what}. If that was you, there is nothing to do."),
                button("This wasn’t me"),
                "If this wasn’t you, use the link to sign everyone out. Then remove it from your \
                 account, or contact support."
                    .to_owned(),
            ),
            Self::FirstPasskey => (
                format!("{service}: A passkey was added"),
                "A passkey was added. From now on, changes to how you sign in need a passkey. If \
                 that was you, there is nothing to do."
                    .to_owned(),
                button("This wasn’t me"),
                "If this wasn’t you, use the link to remove it and sign everyone out.".to_owned(),
            ),
            Self::Merged(_) => {
                let action = button("This wasn’t me");
                let if_not_you = match action {
                    Some(_) => "If this wasn’t you, use the link to sign everyone out.",
                    None => "If this wasn’t you, contact support at once.",
                };
                (
                    format!("{service}: More has happened to your account"),
                    "We have sent you many notices lately, so these come together.".to_owned(),
                    action,
                    if_not_you.to_owned(),
                )
            }
            Self::AccountDeleted => (
                format!("Your {service} account was deleted"),
                "Your account and its sign-in history have been deleted.".to_owned(),
                None,
                "If this wasn’t you, contact support.".to_owned(),
            ),
            Self::ConfirmRecovery(Loss::Mailbox) => (
                format!("Confirm your new address for {service}"),
                format!(
                    "Someone who has lost their mailbox asked to move their {service} account to \
                     this address. Open this link in the browser where you asked."
                ),
                button("Confirm this address"),
                IGNORE.to_owned(),
            ),
            Self::ConfirmRecovery(loss) => (
                format!("{service}: Confirm your request to {}", loss.aim()),
                format!(
                    "Someone asked to {}. Open this link in the browser where you asked.",
                    loss.aim()
                ),
                button("Confirm the request"),
                "If this wasn’t you, someone can sign in as you. Reset your password.".to_owned(),
            ),
            Self::Recovery { request, news, asked_from } => {
                let (loss, asked, due) = (request.loss(), request.created_at, request.due_at);
                let (state, outcome) = match news {
                    RecoveryNews::Requested => {
                        ("is waiting", format!("That will be done on {due}, unless you cancel it"))
                    }
                    RecoveryNews::Reminder => (
                        "is due within a day",
                        format!("That will be done on {due}, unless you cancel it"),
                    ),
                    RecoveryNews::CarriedOut => {
                        ("was carried out", "That has now been done".to_owned())
                    }
                    RecoveryNews::Cancelled(why) => {
                        ("was cancelled", format!("The request was cancelled {why}"))
                    }
                };
                let if_not_you = match news {
                    RecoveryNews::Requested | RecoveryNews::Reminder => {
                        format!("If you didn’t ask, cancel it: {}.", loss.warning())
                    }
                    RecoveryNews::Cancelled(_) => format!("If you didn’t ask, {}.", loss.warning()),
                    RecoveryNews::CarriedOut => {
                        "If you didn’t ask, contact support at once.".to_owned()
                    }
                };
                (
                    format!("{service}: A request to {} {state}", loss.aim()),
                    format!(
                        "On {asked}, someone using {asked_from} asked to {}. {outcome}.",
                        request.remedy.aim()
                    ),
                    button("Cancel the request"),
                    if_not_you,
                )
            }
        };
        Wording { subject, lead, list, action, lifetime, if_not_you }
    }
}
