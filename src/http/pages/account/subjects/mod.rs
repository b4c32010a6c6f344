//! The pages of the account's navigation, and what they have in common.

mod activity;
mod apps;
mod devices;
mod organizations;
mod profile;
mod security;

use super::{notice, refused};
use crate::{
    domain::{account::Refusal, base::Timestamp, client::Client, organization::Founders},
    flows::{
        account::{Owner, overview, overview::Holdings},
        admin::apps::clients,
    },
    http::{
        pages::{
            Page,
            layout::{frame::Frame, page::settle, signals},
        },
        reply::Reply,
    },
    language::Words,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Profile,
    Security,
    Devices,
    Apps,
    Organizations,
    Activity,
}

impl Subject {
    const ALL: [Self; 6] = [
        Self::Profile,
        Self::Security,
        Self::Devices,
        Self::Apps,
        Self::Organizations,
        Self::Activity,
    ];

    /// The page from which that address is reached.
    pub fn of(address: &str) -> Self {
        let rest = address.trim_start_matches("/account").trim_start_matches('/');
        match rest.split('?').next().unwrap_or_default() {
            "" | "email" | "delete" => Self::Profile,
            "continue" if address.contains("to=export") => Self::Profile,
            "devices" => Self::Devices,
            "apps" | "api-keys" => Self::Apps,
            "activity" | "not-me" => Self::Activity,
            _ => Self::Security,
        }
    }

    pub fn path(self) -> &'static str {
        match self {
            Self::Profile => "/account",
            Self::Security => "/account/security",
            Self::Devices => "/account/devices",
            Self::Apps => "/account/apps",
            Self::Organizations => "/organizations",
            Self::Activity => "/account/activity",
        }
    }

    fn label_and_icon(self, words: &Words) -> (String, &'static str) {
        let (label, icon) = match self {
            Self::Profile => (words.say("profile"), "person"),
            Self::Security => (words.say("security"), "shield"),
            Self::Devices => (words.say("devices"), "screen"),
            Self::Apps => (words.say("apps-and-keys"), "app"),
            Self::Organizations => (words.say("organizations"), "building"),
            Self::Activity => (words.say("activity"), "clock"),
        };
        (label.into(), icon)
    }
}

/// What every subject's page knows.
struct Account {
    subject: Subject,
    owner: Owner,
    held: Holdings,
    clients: Vec<Client>,
    /// The operator's own apps that the user is signed in to, each with its name and address.
    ways_back: Vec<(String, String)>,
    notice: Option<String>,
    now: Timestamp,
}

impl Account {
    fn navigation(&self, frame: &Frame) -> Vec<(String, &'static str, &'static str, bool)> {
        let has_organizations = frame.site.app.settings.founders != Founders::Nobody
            || !self.held.memberships.is_empty();
        let shown = Subject::ALL
            .into_iter()
            .filter(|subject| has_organizations || *subject != Subject::Organizations);
        let section = |subject: Subject| {
            let (label, icon) = subject.label_and_icon(frame);
            (label, subject.path(), icon, subject == self.subject)
        };
        shown.map(section).collect()
    }

    fn offers_api_keys(&self) -> bool {
        self.clients.iter().any(Client::takes_api_keys)
    }

    fn last_used(&self, frame: &Frame, at: &Option<Timestamp>) -> String {
        match at {
            Some(at) => frame.say("last-used-when").with("when", frame.ago(*at, self.now)).into(),
            None => frame.say("never-used").into(),
        }
    }
}

pub async fn show(page: Page, subject: Subject) -> Reply {
    render(&page, subject, None).await
}

pub async fn render(page: &Page, subject: Subject, refusal: Option<&Refusal>) -> Reply {
    let app = page.app();
    let Ok((owner, held)) = settle(overview::load(app, &page.visit).await)? else {
        return Box::pin(refused(page, Refusal::SignedOut, subject.path())).await;
    };
    let (clients, in_use) = (clients::list(app).await?, overview::apps_in_use(app, &owner).await?);
    let own = clients.iter().filter(|one| !one.settings.third_party && in_use.contains(&one.id));
    let ways_back = own.filter_map(|client| Some((client.name(), client.home()?))).collect();
    let mut frame = page.frame().refusing(refusal);
    frame.signals = signals::of_account(page, &owner.user, &held.passkeys);
    let (notice, now) = (notice::on(page), page.visit.caller.now);
    let account = Account { subject, owner, held, clients, ways_back, notice, now };
    match subject {
        Subject::Profile => page.render(&profile::Profile { frame, account }, refusal),
        Subject::Security => security::render(page, frame, account, refusal),
        Subject::Devices => page.render(&devices::Devices { frame, account }, refusal),
        Subject::Apps => page.render(&apps::Apps::load(frame, account).await?, refusal),
        Subject::Organizations => {
            page.render(&organizations::Organizations::load(frame, account).await?, refusal)
        }
        Subject::Activity => {
            page.render(&activity::Activity::load(page, frame, account).await?, refusal)
        }
    }
}

pub fn done(page: &Page, subject: Subject, code: &str) -> poem::Response {
    page.go_to(&format!("{}?done={code}", subject.path()))
}
