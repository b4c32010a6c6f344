//! `/done`, the last page of a form that has nowhere else to lead.

use serde::{Deserialize, Serialize};

use super::{frame::with_attempt, message::Message};
use crate::{
    domain::{
        account::{Email, recovery::Loss},
        base::with_query,
    },
    flows::receipts,
    http::{pages::Page, reply::Reply},
};

#[derive(Serialize, Deserialize)]
pub enum Conclusion {
    AddressConfirmed,
    AddressChanged(Email),
    Waitlisted(Email),

    LoggedOut,
    LoggedOutEverywhere,
    /// With the signals for the browser's password manager.
    Deleted(Option<String>),

    RequestCancelled {
        loss: Loss,
        by_link: bool,
    },
    DeviceAnswered {
        is_allowed: bool,
    },
    SignedIn(AppLink),
    ApprovalClosed(AppLink),
    Closed(Option<AppLink>),
}

#[derive(Serialize, Deserialize)]
pub struct AppLink {
    pub name: String,
    pub address: Option<String>,
}

pub async fn show(page: Page) -> Reply {
    match receipts::open(page.app(), &page.visit, page.params.text("page")) {
        Some(conclusion) => page.tell(conclusion),
        None => page.expired(),
    }
}

impl Page {
    /// Whether loading this address again would try to do something again.
    pub fn has_acted(&self) -> bool {
        self.is_post() || self.request.uri().path().ends_with("/callback")
    }

    pub fn conclude(&self, conclusion: Conclusion) -> Reply {
        if !self.has_acted() {
            return self.tell(conclusion);
        }
        let sealed = receipts::seal(self.app(), &self.visit, &conclusion)?;
        let mut query = vec![("page", sealed.as_str())];
        query.extend(
            self.params.get("ui_locales").map(|_| ("ui_locales", self.words.language.tag.as_str())),
        );
        Ok(self.go_to(&with_query(&with_attempt("/done", self.attempt()), &query)))
    }

    /// In place of a page whose receipt is gone.
    pub fn expired(&self) -> Reply {
        let text = self.say("expired-lead");
        self.dead_end(self.say("expired"), text, (self.say("go-to-account"), "/account"))
    }

    fn tell(&self, conclusion: Conclusion) -> Reply {
        use Conclusion::*;
        let say = |id| self.say(id);
        let account = (say("go-to-account"), "/account");
        let sign_in = self.frame().link("/login");
        let (heading, text, onward) = match &conclusion {
            AddressConfirmed => {
                (say("confirmed"), say("confirmed-lead"), (say("sign-in"), sign_in.as_str()))
            }
            AddressChanged(email) => {
                (say("moved"), say("moved-lead").with("email", email.shown()), account)
            }
            Waitlisted(email) => (
                say("waitlisted"),
                say("waitlisted-lead").with("email", email.shown()),
                (say("go-to-sign-in"), sign_in.as_str()),
            ),
            LoggedOut => {
                (say("logged-out"), say("logged-out-lead"), (say("sign-in-again"), "/login"))
            }
            LoggedOutEverywhere => (
                say("logged-out-everywhere"),
                say("logged-out-everywhere-lead"),
                (say("sign-in-again"), "/login"),
            ),
            Deleted(_) => (say("deleted"), say("deleted-lead"), (say("go-to-sign-in"), "/login")),
            RequestCancelled { loss, by_link } => (
                say("cancelled"),
                say("cancelled-lead").with("warning", self.words.warning(loss, false)),
                match by_link {
                    true => (say("reset-your-password"), "/forgot-password"),
                    false => (say("continue"), sign_in.as_str()),
                },
            ),
            DeviceAnswered { is_allowed: true } => {
                (say("connected"), say("connected-lead"), account)
            }
            DeviceAnswered { is_allowed: false } => {
                (say("not-connected"), say("not-connected-lead"), account)
            }
            SignedIn(AppLink { name, address }) => (
                say("signed-in"),
                say("signed-in-lead").with("app", name),
                address.as_deref().map_or(account, |to| (say("continue-to").with("app", name), to)),
            ),
            Closed(app) => {
                let onward = match app {
                    Some(AppLink { name, address: Some(to) }) => {
                        (say("go-to").with("app", name), to.as_str())
                    }
                    _ => account,
                };
                return self.dead_end(say("closed"), say("closed-no-access"), onward);
            }
            ApprovalClosed(AppLink { name, address }) => {
                let text = say("closed-lead").with("app", name);
                let onward =
                    address.as_deref().map_or(account, |to| (say("go-to").with("app", name), to));
                return self.dead_end(say("closed"), text, onward);
            }
        };
        let mut message = Message::new(self.frame(), heading, text, onward);
        if let Deleted(signals) = conclusion {
            message.frame.signals = signals;
        }
        self.render(&message, None)
    }
}
