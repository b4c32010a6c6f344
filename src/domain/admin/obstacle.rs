//! Why someone cannot sign in, in the words of an operator's console, and what would help.

use super::organization_obstacle;
use crate::domain::{
    account::{
        Factors, Identity, Level, User,
        recovery::{Loss, RecoveryRequest},
    },
    base::{Timestamp, days, minutes},
    client::Client,
    history::{Detail, Event, EventKind},
    mail::{MailRecord, MailState},
    organization::Membership,
};

/// The kinds whose latest event counts however much has happened since.
pub const MILESTONES: [EventKind; 8] = [
    EventKind::UserDisabled,
    EventKind::UserSecured,
    EventKind::EmailChanged,
    EventKind::IntrusionReported,
    EventKind::PasswordChanged,
    EventKind::TotpEnabled,
    EventKind::PasskeyAdded,
    EventKind::ProviderLinked,
];

/// Wrong guesses that shut a user out, in one browser or in all that are new to the account.
pub struct Lock {
    pub is_of_codes: bool,
    pub is_for_new_browsers: bool,
    pub until: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fix {
    Enable,
    Unlock,
    Invite,
    SendReset,
    ChangeAddress,
    StartRecovery(Loss),
    CancelRecovery(Loss),
    Secure,
}

pub struct Obstacle {
    pub verdict: String,
    pub advice: String,
    pub fix: Option<Fix>,
}

/// What is known of one user. Mail and events are newest first.
pub struct Evidence<'a> {
    pub user: &'a User,
    pub factors: Factors,
    pub links: &'a [Identity],
    pub locks: &'a [Lock],
    pub wrong_passwords_allowed: u32,
    pub requests: &'a [RecoveryRequest],
    pub mail: &'a [MailRecord],
    pub history: &'a [Event],
    pub milestones: &'a [Event],
    /// Who last disabled them, by name.
    pub disabled_by: Option<&'a str>,
    pub passkeys_enabled: bool,
    pub clients: &'a [Client],
    pub memberships: &'a [Membership],
    pub now: Timestamp,
}

fn obstacle(verdict: String, advice: &str, fix: impl Into<Option<Fix>>) -> Obstacle {
    Obstacle { verdict, advice: advice.to_owned(), fix: fix.into() }
}

fn spelled(count: usize) -> String {
    let words =
        ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
    words.get(count).map_or_else(|| count.to_string(), |word| (*word).to_owned())
}

impl Evidence<'_> {
    /// What must be seen to first comes first.
    pub fn obstacles(&self) -> Vec<Obstacle> {
        // Enabling the user lifts this lock, which their right password may have caused.
        let passwords = self.lock(false).filter(|_| !self.user.disabled);
        let codes = self.lock(true);
        let certain = [
            self.disabled(),
            passwords,
            codes,
            self.mail(true),
            self.unverified(),
            self.no_way_in(),
        ];
        let mut found: Vec<_> = certain.into_iter().flatten().collect();
        let is_under_way = |fix| matches!(fix, Some(Fix::StartRecovery(loss)) if self.requests.iter().any(|it| it.loss() == loss));
        if found.is_empty() {
            found.extend(self.failures().filter(|failure| !is_under_way(failure.fix)));
        }
        // Most changes of address are the owner's own, so this explains nothing away.
        let after_disabled = usize::from(self.user.disabled);
        found.splice(after_disabled..after_disabled, self.takeover());
        found.extend(
            self.requests.iter().map(waiting).chain(self.mail(false)).chain(self.demands()),
        );
        let in_organizations =
            organization_obstacle::all(self.memberships, self.factors, self.history, self.now);
        found.extend(
            in_organizations.into_iter().map(|(verdict, advice)| obstacle(verdict, advice, None)),
        );
        for obstacle in &mut found {
            obstacle.fix.take_if(|fix| self.would_be_refused(*fix));
        }
        found
    }

    /// What stands in nobody's way, unless the caller says so.
    pub fn hints(&self) -> Vec<String> {
        let changes = self.recent_changes().filter(|event| event.kind != EventKind::EmailChanged);
        let changes: Vec<_> = changes
            .map(|event| format!("{} at {}.", event.kind.in_third_person(), self.when(event.at)))
            .collect();
        let changed = format!(
            "{} If that was not the owner, an admin can secure the account.",
            changes.join(" ")
        );
        let code = "Signing in takes a code from their authenticator. If that is lost, start a recovery under Ways in.";
        let others = self.clients.iter().filter(|client| !self.is_theirs(client));
        let demands = others.filter_map(|client| Some(self.unmet_demand(client)? + ".")).take(5);
        let hints = [
            (!changes.is_empty()).then_some(changed),
            (self.factors.totp && self.requests.is_empty()).then(|| code.to_owned()),
        ];
        hints.into_iter().flatten().chain(demands).collect()
    }

    fn would_be_refused(&self, fix: Fix) -> bool {
        match fix {
            Fix::Invite | Fix::SendReset => self.user.disabled,
            Fix::StartRecovery(_) => !self.user.in_good_standing(),
            _ => false,
        }
    }

    fn disabling(&self) -> Option<&Event> {
        self.milestones.iter().find(|event| event.kind == EventKind::UserDisabled)
    }

    /// By whoever was signed in, in the last week and since the account was last secured.
    fn recent_changes(&self) -> impl Iterator<Item = &Event> {
        let since_secured =
            self.milestones.iter().take_while(|event| event.kind != EventKind::UserSecured);
        since_secured.filter(|event| self.now.since(event.at) < days(7) && event.operator.is_none())
    }

    /// The time alone, if it is today's.
    fn when(&self, at: Timestamp) -> String {
        match at.utc().date_naive() == self.now.utc().date_naive() {
            true => at.utc().format("%H:%M UTC").to_string(),
            false => at.to_string(),
        }
    }

    fn disabled(&self) -> Option<Obstacle> {
        let verdict = match (self.disabling(), self.disabled_by) {
            (Some(Event { detail: Some(why), .. }), _) => format!("Disabled, because {why}"),
            (Some(Event { at, .. }), Some(by)) => {
                format!("Disabled at {} by {by}", self.when(*at))
            }
            _ => "Disabled, by an import or before the history begins".to_owned(),
        };
        let advice = "Once enabled, they get in with the ways in that are listed below.";
        self.user.disabled.then(|| obstacle(verdict, advice, Fix::Enable))
    }

    fn takeover(&self) -> Option<Obstacle> {
        let moved = self.recent_changes().find(|event| event.kind == EventKind::EmailChanged)?;
        let how = moved.detail.as_ref().map(Detail::to_string).unwrap_or_default();
        let verdict = format!("The address was changed {how} at {}", self.when(moved.at));
        Some(obstacle(
            verdict,
            "If the owner did not do that, someone else has the account.",
            Fix::Secure,
        ))
    }

    fn lock(&self, is_of_codes: bool) -> Option<Obstacle> {
        let locks = || self.locks.iter().filter(|lock| lock.is_of_codes == is_of_codes);
        let until = self.when(locks().map(|lock| lock.until).max()?);
        let verdict = match is_of_codes {
            true => format!("Locked until {until} after too many wrong two-step codes"),
            false => format!(
                "Locked until {until} after {} wrong passwords",
                spelled(self.wrong_passwords_allowed as usize)
            ),
        };
        let advice = match locks().all(|lock| lock.is_for_new_browsers) {
            true => {
                "The tries came from a browser that has not signed in before. Check that they were the owner’s."
            }
            false => "The tries came from a browser that has signed in before.",
        };
        Some(obstacle(verdict, advice, Fix::Unlock))
    }

    /// Only the latest mail to the present address counts: one that arrived since clears the rest.
    fn mail(&self, is_reset: bool) -> Option<Obstacle> {
        let mail = self.mail.iter().find(|mail| {
            mail.to == self.user.email
                && (mail.tries > 0 || self.now.since(mail.created_at) > minutes(5))
        })?;
        if mail.subject.starts_with("Reset your") != is_reset {
            return None;
        }
        let which = if is_reset {
            "The reset mail".to_owned()
        } else {
            format!("The mail “{}”", mail.subject)
        };
        let why = mail.problem.as_deref().unwrap_or("it has not been tried");
        Some(match mail.state {
            MailState::Sent => return None,
            MailState::Refused => obstacle(
                format!("{which} was refused: {why}"),
                "Check the address with the owner, by a way that you trust.",
                Fix::ChangeAddress,
            ),
            MailState::Waiting => obstacle(
                format!("{which} is stuck: {why}"),
                "It is tried again by itself. The overview shows whether other mail is stuck too.",
                None,
            ),
            MailState::Expired => obstacle(
                format!("{which} never went out: {why}"),
                "Its link has expired.",
                Fix::SendReset,
            ),
        })
    }

    fn unverified(&self) -> Option<Obstacle> {
        let advice = "Nothing signs them in until they follow a mailed link.";
        (!self.user.email_verified)
            .then(|| obstacle("The address has not been confirmed".to_owned(), advice, Fix::Invite))
    }

    fn no_way_in(&self) -> Option<Obstacle> {
        let verdict = "There is no password, passkey or linked account".to_owned();
        (self.factors.ways_in(self.links) == 0 && self.user.email_verified)
            .then(|| obstacle(verdict, "A reset link lets them choose a password.", Fix::SendReset))
    }

    /// Whether the user has come from this app. For one who has never got in, any may be the one.
    fn is_theirs(&self, client: &Client) -> bool {
        self.history.iter().any(|event| event.client_id.as_ref() == Some(&client.id))
            || self.history.iter().all(|event| event.kind != EventKind::SignedIn)
    }

    fn demands(&self) -> impl Iterator<Item = Obstacle> {
        let unmet = |client: &Client| {
            let advice = match client.settings.min_acr == Level::Phr && !self.passkeys_enabled {
                true => {
                    "Passkeys are off here, so nobody gets into that app until its client asks for less."
                }
                false => {
                    "The app asks them to set one up after they sign in. That takes their password and their mailbox."
                }
            };
            Some(obstacle(self.unmet_demand(client)?, advice, None))
        };
        self.clients.iter().filter(|client| self.is_theirs(client)).filter_map(unmet).take(3)
    }

    fn unmet_demand(&self, client: &Client) -> Option<String> {
        let what = match client.settings.min_acr {
            _ if self.factors.passkeys > 0 => return None,
            Level::Phr => "a passkey",
            Level::Mfa if !self.factors.totp => "a second factor",
            Level::Mfa | Level::Pwd => return None,
        };
        Some(format!("{} demands {what} and there is none", client.name()))
    }

    fn failures(&self) -> Option<Obstacle> {
        let ends = [
            EventKind::SignedIn,
            EventKind::PasswordReset,
            EventKind::PasswordChanged,
            EventKind::UserUnlocked,
            EventKind::UserSecured,
        ];
        let since = || {
            self.history.iter().take_while(|event| {
                !ends.contains(&event.kind) && self.now.since(event.at) < days(7)
            })
        };
        let last = since()
            .find(|event| matches!(event.kind, EventKind::SignInFailed | EventKind::CodeFailed))?;
        let (when, reset) =
            (self.when(last.at), since().find(|event| event.kind == EventKind::ResetRequested));
        Some(match last.kind {
            EventKind::CodeFailed if self.factors.totp => obstacle(
                format!("The two-step code was wrong at {when}"),
                "The phone’s clock may be off, and a recovery code works too. If both are lost, start a recovery.",
                Fix::StartRecovery(Loss::Authenticator),
            ),
            EventKind::CodeFailed => return None,
            _ if last.detail == Some(Detail::RightButDisabled) => return None,
            _ if let Some(reset) = reset => obstacle(
                format!(
                    "The password was wrong at {when}, and the reset link of {} has not been used",
                    self.when(reset.at)
                ),
                "Ask them to look in their spam folder.",
                Fix::SendReset,
            ),
            _ => obstacle(
                format!("The password was wrong at {when}"),
                "A reset link lets them choose a new one.",
                Fix::SendReset,
            ),
        })
    }
}

fn waiting(request: &RecoveryRequest) -> Obstacle {
    let what = match request.remedy.new_email() {
        Some(email) => format!("The address will move to {email}"),
        None if request.loss() == Loss::Passkeys => "The passkeys will be removed".to_owned(),
        None if request.loss() == Loss::Device => {
            "The passkeys and the authenticator will be removed".to_owned()
        }
        None => "Two-step verification will be turned off".to_owned(),
    };
    let advice = "This is a recovery that waits. The wait counts from when the owner is told by mail. Cancel it if they did not ask.";
    obstacle(format!("{what} on {}", request.due_at), advice, Fix::CancelRecovery(request.loss()))
}
