//! The wording of every mail. Text that a stranger could have typed goes in only as an address, or
//! through `inert`.

use std::time::Duration;

use unicode_normalization::char::is_combining_mark;

use super::{Phrase, Words, words::ISOLATES};
use crate::domain::{
    account::{
        Name,
        recovery::{Loss, RecoveryRequest},
    },
    client::Client,
    mail::{Cancellation, Change, MailTemplate, RecoveryNews, Securing},
};

const MAX_QUOTED_CHARS: usize = 40;

#[derive(Default)]
pub struct Wording {
    pub subject: String,
    pub lead: String,
    pub list: Vec<String>,
    /// To be typed into a page that is open.
    pub code: Option<String>,
    /// The button's label and address.
    pub action: Option<(String, String)>,
    pub lifetime: Option<String>,
    pub if_not_you: String,
    /// A plain link, after all the rest.
    pub other: Option<(String, String)>,
}

fn mail(subject: Phrase, lead: Phrase, if_not_you: Phrase) -> Wording {
    let (subject, lead, if_not_you) = (subject.into(), lead.into(), if_not_you.into());
    Wording { subject, lead, if_not_you, ..Wording::default() }
}

/// A name that an intruder may have chosen. Short, and with no punctuation to close its quotes or
/// to make a link of, it cannot pass for our own words.
fn inert(name: &str) -> String {
    let is_kept = |c: char| c.is_alphanumeric() || is_combining_mark(c) || "-'’()".contains(c);
    let words =
        Vec::from_iter(name.split(|c| !is_kept(c)).filter(|word| !word.is_empty())).join(" ");
    match words.char_indices().nth(MAX_QUOTED_CHARS) {
        Some((end, _)) => format!("{}…", &words[..end]),
        None => words,
    }
}

impl Wording {
    /// The subject without the product's name before it, which stands just above.
    pub fn heading(&self, service: &str) -> &str {
        let named = self.subject.split_once([':', '：']).filter(|(name, _)| {
            name.trim_matches(|mark: char| mark.is_whitespace() || ISOLATES.contains(&mark))
                == service
        });
        named.map_or(&self.subject, |(_, rest)| rest.trim_start())
    }

    fn button(self, label: Phrase, address: Option<String>) -> Self {
        Self { action: address.map(|address| (label.into(), address)), ..self }
    }

    fn also(self, label: Phrase, address: String) -> Self {
        Self { other: Some((label.into(), address)), ..self }
    }
}

impl Words {
    /// `link` is the single-use link that goes with the mail, and how long it lasts.
    pub fn mail(&self, template: MailTemplate, link: Option<(String, Duration)>) -> Wording {
        let (link, lasts) = link.unzip();
        let lifetime = lasts.map(|lasts| {
            self.say("mail-link-lifetime").with("duration", self.duration(lasts)).into()
        });
        Wording { lifetime, ..self.wording(template, link) }
    }

    fn wording(&self, template: MailTemplate, link: Option<String>) -> Wording {
        use MailTemplate::*;
        let say = |id| self.say(id);
        let ignore = say("mail-ignore");
        let not_me = say("not-me");

        match template {
            Verify(code) => Wording {
                code,
                ..mail(say("mail-verify-subject"), say("mail-verify"), ignore)
                    .button(say("mail-verify-button"), link)
            },
            VerifyWithoutCode => {
                mail(say("mail-verify-subject"), say("mail-verify-without-code"), ignore)
                    .button(say("mail-verify-button"), link)
            }
            Waitlist => mail(say("mail-verify-subject"), say("mail-waitlist"), ignore)
                .button(say("mail-verify-button"), link),
            Invitation { inviter, app } => self.invitation(inviter, app, link),
            OrganizationInvitation { organization, inviter } => {
                let lead = match inviter
                    .map(|name| inert(name.as_str()))
                    .filter(|name| !name.is_empty())
                {
                    Some(name) => say("mail-org-invitation-by").with("name", name),
                    None => say("mail-org-invitation"),
                };
                let lead = lead.with("organization", inert(organization.as_str()));
                mail(say("mail-org-invitation-subject"), lead, say("mail-invitation-unexpected"))
                    .button(say("mail-org-invitation-button"), link)
            }
            OrganizationNotice { organization, change, page } => {
                let lead =
                    say("mail-org-notice").with("organization", inert(organization.as_str()));
                self.notice(change, lead, say("mail-org-notice-unexpected"))
                    .button(say("org-open"), page)
            }
            AlreadyRegistered { sign_in, recovery } => {
                mail(say("mail-registered-subject"), say("mail-registered"), ignore)
                    .button(say("sign-in"), Some(sign_in))
                    .also(say("reset-your-password"), recovery)
            }
            Reset => mail(say("mail-reset-subject"), say("mail-reset"), ignore)
                .button(say("choose-new-password"), link),
            Unlock => {
                mail(say("mail-unlock-subject"), say("mail-unlock"), say("mail-unlock-not-you"))
                    .button(say("unlock"), link)
            }
            Secured(by) => self.secured(by, link),
            ConfirmPresence => mail(
                say("mail-presence-subject"),
                say("mail-presence"),
                say("mail-presence-not-you"),
            )
            .button(say("mail-presence-button"), link),
            ConfirmUpstream(provider) => mail(
                say("mail-verify-subject"),
                say("mail-upstream").with("provider", provider),
                ignore,
            )
            .button(say("mail-verify-button"), link),
            ConfirmNewAddress => {
                mail(say("mail-new-address-subject"), say("mail-new-address"), ignore)
                    .button(say("confirm-address"), link)
            }
            AddressInUse => mail(say("mail-in-use-subject"), say("mail-in-use"), ignore),
            AddressChanged { to } => mail(
                say("mail-moved-subject"),
                say("mail-moved").with("email", to.shown()),
                say("mail-support-now"),
            ),
            NewBrowser => mail(
                say("mail-new-browser-subject"),
                say("mail-new-browser"),
                say("mail-new-browser-not-you"),
            )
            .button(not_me, link),
            PasswordsGuessed { security } => mail(
                say("mail-notice-subject").with("what", say("event-passwords-guessed")),
                say("mail-guessed"),
                say("mail-guessed-not-you"),
            )
            .also(say("review-security"), security),
            SecurityChange { change, recovery } => self
                .notice(change, say("mail-change"), say("mail-change-not-you"))
                .also(say("reset-your-password"), recovery),
            ByAdministrator(change) => {
                self.notice(change, say("mail-by-administrator"), say("mail-news-done-not-you"))
            }
            NewAccess { change, wait } => {
                let if_not_you = match wait {
                    Some(loss) => say("mail-factor-not-you").with("aim", self.aim(loss)),
                    None => say("mail-way-in-not-you"),
                };
                self.notice(change, say("mail-change"), if_not_you).button(not_me, link)
            }
            FirstPasskey(change) => self
                .notice(change, say("mail-first-passkey"), say("mail-first-passkey-not-you"))
                .button(not_me, link),
            Merged(list) => {
                let if_not_you = match link {
                    Some(_) => say("mail-merged-not-you"),
                    None => say("mail-support-now"),
                };
                let wording = mail(say("mail-merged-subject"), say("mail-merged"), if_not_you);
                Wording { list, ..wording.button(not_me, link) }
            }
            AccountDeleted => {
                mail(say("mail-deleted-subject"), say("mail-deleted"), say("mail-deleted-not-you"))
            }
            ConfirmRecovery(Loss::Mailbox) => {
                mail(say("mail-new-address-subject"), say("mail-lost-mailbox"), ignore)
                    .button(say("confirm-address"), link)
            }
            ConfirmRecovery(loss) => mail(
                say("mail-request-subject").with("aim", self.aim(loss)),
                say("mail-request").with("aim", self.aim(loss)),
                say("mail-request-not-you"),
            )
            .button(say("confirm-request"), link),
            Recovery { request, news, asked_from, reset } => {
                let wording = self.news_of(&request, news, &asked_from);
                match reset {
                    Some(address) => wording.button(say("choose-new-password"), Some(address)),
                    None => wording.button(say("cancel-request"), link),
                }
            }
        }
    }

    fn invitation(
        &self,
        inviter: Option<Name>,
        app: Option<String>,
        link: Option<String>,
    ) -> Wording {
        // An app may pass on whatever name its user has chosen.
        let inviter = inviter.map(|name| inert(name.as_str())).filter(|name| !name.is_empty());
        let lead = match inviter {
            Some(name) => self.say("mail-invitation-by").with("name", name),
            None => self.say("mail-invitation"),
        };
        let wording =
            mail(self.say("mail-invitation-subject"), lead, self.say("mail-invitation-unexpected"));
        let list =
            Vec::from_iter(app.map(|app| self.say("mail-invitation-app").with("app", app).into()));
        Wording { list, ..wording.button(self.say("mail-invitation-button"), link) }
    }

    fn notice(
        &self,
        Change { what, particulars }: Change,
        lead: Phrase,
        if_not_you: Phrase,
    ) -> Wording {
        let subject = self.say("mail-notice-subject").with("what", &what);
        Wording { list: particulars, ..mail(subject, lead.with("what", what), if_not_you) }
    }

    /// The name of a passkey, a key or an app, as a line of a notice.
    pub fn named_in_mail(&self, name: &str) -> String {
        self.say("mail-name").with("name", inert(name)).into()
    }

    pub fn client_in_mail(&self, client: &Client) -> String {
        match (client.id.is_dynamic(), &client.settings.name) {
            (true, Some(name)) => self.say("mail-agent-name").with("name", inert(name)).into(),
            (true, None) => self.say("app-unnamed").into(),
            (false, _) => self.say("mail-name").with("name", client.name()).into(),
        }
    }

    fn secured(&self, by: Securing, link: Option<String>) -> Wording {
        let lead = match by {
            Securing::Link => self.say("mail-secured"),
            Securing::LinkThatRemovesPasskeys => self.say("mail-secured-passkeys"),
            Securing::Administrator => self.say("mail-secured-administrator"),
        };
        let subject = match link {
            Some(_) => self.say("mail-reset-subject"),
            None => self.say("mail-secured-subject"),
        };
        mail(subject, lead, self.say("mail-secured-unexpected"))
            .button(self.say("choose-new-password"), link)
    }

    fn news_of(&self, request: &RecoveryRequest, news: RecoveryNews, from: &str) -> Wording {
        let loss = request.loss();
        let due = || self.say("mail-news-due").with("moment", self.moment(request.due_at));
        let (subject, outcome, if_not_you) = match news {
            RecoveryNews::Requested | RecoveryNews::Postponed => {
                (self.say("mail-news-waiting-subject"), due(), self.advice(request, true))
            }
            RecoveryNews::Reminder => {
                (self.say("mail-news-due-subject"), due(), self.advice(request, true))
            }
            RecoveryNews::CarriedOut => (
                self.say("mail-news-done-subject"),
                self.say("mail-news-done"),
                self.say("mail-news-done-not-you"),
            ),
            RecoveryNews::Cancelled(why) => (
                self.say("mail-news-cancelled-subject"),
                self.cancelled(why),
                self.advice(request, false),
            ),
        };
        let lead = self.say("mail-news").with("moment", self.moment(request.created_at));
        let lead = lead.with("device", from).with("aim", self.remedy(&request.remedy));
        mail(subject.with("aim", self.aim(loss)), lead.with("outcome", outcome), if_not_you)
    }

    fn cancelled(&self, why: Cancellation) -> Phrase {
        match why {
            Cancellation::BySession => self.say("mail-cancelled-session"),
            Cancellation::ByLink => self.say("mail-cancelled-link"),
            Cancellation::ByAdministrator => self.say("mail-cancelled-administrator"),
            Cancellation::AccountChanged => self.say("mail-cancelled-changed"),
            Cancellation::LostThingUsed => self.say("mail-cancelled-used"),
            Cancellation::AddressTaken => self.say("mail-cancelled-taken"),
        }
    }
}
