//! Naming an account's ways in, on the pages that follow a reset or a report.

use crate::{
    domain::account::{Way, WayIn},
    http::pages::{
        account::{resume, resume::Action},
        layout::frame::Frame,
    },
};

pub struct NamedWay {
    pub name: String,
    /// What tells it from others of its kind.
    pub label: Option<String>,
    pub added: String,
    /// The label and the address of the page that takes it away.
    pub remedy: (String, String),
}

impl Frame<'_> {
    pub fn name_of_way(&self, WayIn { way, added_at }: &WayIn) -> NamedWay {
        let (name, label, verb, address) = match way {
            Way::Passkey { id, name } => (
                self.say("way-passkey").into(),
                Some(name.to_string()),
                self.say("remove"),
                resume::path(Action::RemovePasskey, id),
            ),
            Way::Link(link) => (
                self.site.app.provider_name(&link.provider),
                Some(link.label().to_owned()),
                self.say("unlink"),
                resume::path(Action::Unlink, &link.account().to_string()),
            ),
            Way::Authenticator => (
                self.say("two-step").into(),
                None,
                self.say("turn-off"),
                resume::path(Action::TurnOffAuthenticator, ""),
            ),
            Way::RecoveryCodes => (
                self.say("recovery-codes").into(),
                None,
                self.say("next-codes-button"),
                resume::path(Action::ReplaceRecoveryCodes, ""),
            ),
        };
        let added = self.say("added-on").with("date", self.moment(*added_at)).into();
        NamedWay { name, label, added, remedy: (verb.into(), address) }
    }
}
