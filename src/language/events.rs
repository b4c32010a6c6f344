//! An account's history, as its owner reads it.

use super::{Phrase, Words, catalogue::ENGLISH};
use crate::domain::{
    account::recovery::Loss,
    history::{Detail, EventKind, Step},
    organization::Policy,
};

impl Words {
    /// What happens to the deployment is in nobody's history, and has no message.
    pub fn can_tell(kind: EventKind) -> bool {
        ENGLISH.has(kind.message_id())
    }

    /// A sentence without its full stop.
    pub fn event(&self, kind: &EventKind) -> String {
        match Self::can_tell(*kind) {
            true => self.say(kind.message_id()).into(),
            false => kind.in_third_person().to_owned(),
        }
    }

    pub fn link_changed(&self, provider: &str, is_linked: bool) -> Phrase {
        let phrase = match is_linked {
            true => self.say("event-named-linked"),
            false => self.say("event-named-unlinked"),
        };
        phrase.with("provider", provider)
    }

    pub fn detail(&self, detail: &Detail) -> String {
        match detail {
            Detail::SignedInBy(steps) => {
                let both = |first, second| {
                    self.say("detail-both").with("first", first).with("second", second).into()
                };
                steps.iter().map(|step| self.step(step)).reduce(both).unwrap_or_default()
            }
            Detail::Moved { from, to } => {
                self.say("detail-moved").with("old", from.shown()).with("new", to.shown()).into()
            }
            Detail::RightButDisabled => self.event(&EventKind::UserDisabled),
            Detail::EarlierName(name) => self.say("detail-earlier-name").with("name", name).into(),
            Detail::Lost(loss) => self.lost(*loss).into(),
            Detail::Policy(Policy { min_acr, bars_agents }) => {
                let agents = bars_agents.then(|| self.say("org-bar-agents").into());
                Vec::from_iter([self.demand(*min_acr).to_string()].into_iter().chain(agents))
                    .join(" · ")
            }
            Detail::Joining(domain, joining) => {
                format!("{} · {}", self.apart(domain), self.joining(*joining))
            }
            Detail::Text(_)
            | Detail::Seat { .. }
            | Detail::InvitedBy(_)
            | Detail::Allowed(_)
            | Detail::Providers { .. } => detail.to_string(),
        }
    }

    fn step(&self, step: &Step) -> String {
        match step {
            Step::Password => self.say("detail-password").into(),
            Step::MailedLink => self.say("detail-mailed-link").into(),
            Step::Code => self.say("detail-code").into(),
            Step::Passkey => self.say("detail-passkey").into(),
            Step::Provider(name) => name.clone(),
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
