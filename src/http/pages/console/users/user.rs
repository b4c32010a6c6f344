//! One user: first why they cannot sign in, then all that they have.

use std::{borrow::Borrow, sync::Arc};

use askama::Template;

use crate::{
    domain::{
        account::{FactorId, Session, recovery::Loss},
        admin::{Action, obstacle::Fix, operator::OperatorState, permission::Denial},
        base::UserId,
        client::GivenConsent,
        history::{Detail, EventKind},
        mail::MailState,
    },
    flows::{
        admin::users::user_access::Factor,
        console::{user, user::UserReport},
    },
    http::pages::{
        console::{Answer, Console},
        layout::frame::Frame,
    },
};

/// A fix, as the page offers it.
struct Offer {
    label: &'static str,
    path: &'static str,
    part: &'static str,
    /// It leads to a form, and does not act at once.
    asks_first: bool,
    action: Action,
}

#[derive(Template)]
#[template(path = "console/user.html")]
struct UserPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    report: &'a UserReport,
}

impl UserPage<'_> {
    fn may(&self, action: impl Borrow<Action>) -> bool {
        self.who_may(*action.borrow()).is_none()
    }

    /// Whom it takes, if not this operator.
    fn who_may(&self, action: impl Borrow<Action>) -> Option<&'static str> {
        Some(match self.console.foresee(*action.borrow(), Some(&self.report.target)).err()? {
            Denial::OnOneself => "another admin",
            Denial::RoleTooLow(least) if !self.report.target.is_operator => least.into_str(),
            _ => "admin",
        })
    }

    fn offer(&self, fix: &Fix) -> Offer {
        let (label, path, part, asks_first, action) = match *fix {
            Fix::Enable => ("Enable", "/user/enable", "", true, Action::Enable),
            Fix::Unlock => ("Unlock", "/user/unlock", "", false, Action::Unlock),
            Fix::Invite => ("Mail the link", "/user/invite", "", false, Action::Invite),
            Fix::SendReset => ("Send a reset link", "/user/reset", "", false, Action::SendReset),
            Fix::ChangeAddress => {
                ("Change the address", "/user/address", "", true, Action::ChangeAddress)
            }
            Fix::StartRecovery(loss) => (
                "Start a recovery",
                "/user/start-recovery",
                loss.into_str(),
                true,
                Action::StartRecovery,
            ),
            Fix::CancelRecovery(loss) => (
                "Cancel the recovery",
                "/user/cancel-recovery",
                loss.into_str(),
                false,
                Action::CancelRecovery,
            ),
            Fix::Secure => ("Secure the account", "/user/secure", "", true, Action::Secure),
        };
        Offer { label, path, part, asks_first, action }
    }

    /// The losses that a recovery could be started for.
    fn recoverable(&self) -> Vec<Loss> {
        let waits = |loss: &Loss| {
            self.report.holdings.recovery_requests.iter().any(|request| request.loss() == *loss)
        };
        let losses = [Loss::Passkeys, Loss::Authenticator, Loss::Device].into_iter();
        losses
            .filter(|loss| {
                loss.needs_a_wait(self.report.has)
                    && !waits(loss)
                    && self.report.user.in_good_standing()
            })
            .collect()
    }

    fn dates_of(&self, factor: &Factor) -> String {
        match (factor.created_at, factor.last_used_at) {
            _ if factor.id == FactorId::Totp => {
                format!("Recovery codes left: {}", self.report.holdings.recovery_codes_left)
            }
            (Some(added), Some(used)) => format!("Added {added}. Last used {used}"),
            (Some(added), None) => format!("Added {added}"),
            (None, _) => String::new(),
        }
    }

    fn access_of(&self, given: &GivenConsent) -> String {
        let used =
            given.last_used_at.map_or("No use noted".to_owned(), |at| format!("Last used {at}"));
        let allowed = given.consent.all_scopes();
        if allowed.is_empty() { used } else { format!("Allowed: {allowed}. {used}") }
    }

    fn all_events(&self) -> String {
        self.console.link_with("/events", &[("user", &self.report.user.id.0)])
    }

    fn proof_of(&self, session: &Session) -> String {
        Detail::of_sign_in(&session.authentication, |id| self.console.app().provider_name(id))
            .to_string()
    }

    fn describe(&self, factor: &Factor) -> (&'static str, String) {
        describe(factor)
    }
}

/// Its icon and its name.
pub fn describe(factor: &Factor) -> (&'static str, String) {
    let label = factor.label.as_deref().unwrap_or_default();
    match &factor.id {
        FactorId::Password => ("lock", "Password".to_owned()),
        FactorId::Totp => ("phone", "Authenticator app".to_owned()),
        FactorId::Passkey(_) => ("key", format!("Passkey “{label}”")),
        FactorId::Kept(kept) => ("link", format!("Link to {} ({label})", kept.provider)),
        FactorId::Link(link) => ("link", format!("Account at {}: {label}", link.provider)),
    }
}

pub async fn show(console: Arc<Console>) -> Answer {
    let report =
        user::look_at(console.app(), &console.caller, &UserId(console.id().to_owned())).await?;
    console.show(&UserPage { frame: console.frame(), console: &console, report: &report })
}
