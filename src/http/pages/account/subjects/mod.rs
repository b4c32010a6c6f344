//! The five pages of the account's navigation, and what they have in common.

mod activity;
mod apps;
mod devices;
mod profile;
mod security;

use super::{notice, refused, section_path};
use crate::{
    domain::{
        client::Client,
        refusal::Refusal,
        section::{Action, Section},
        time::Timestamp,
    },
    flows::{
        account::{
            Owner,
            overview::{self, Holdings},
        },
        admin::clients,
    },
    http::{
        pages::{Page, frame::Frame, page::settle, signals},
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
    Activity,
}

impl Subject {
    const ALL: [Self; 5] =
        [Self::Profile, Self::Security, Self::Devices, Self::Apps, Self::Activity];

    /// The page from which `section` is reached.
    pub fn of(section: &Section) -> Self {
        use Section::*;
        match section {
            Home | Email | Delete | Console(_) | Action(self::Action::Export, _) => Self::Profile,
            Security | Password | Authenticator | Recovery(_) | Action(..) => Self::Security,
            Devices => Self::Devices,
            Apps | ApiKeys => Self::Apps,
            Activity => Self::Activity,
        }
    }

    fn section(self) -> Section {
        match self {
            Self::Profile => Section::Home,
            Self::Security => Section::Security,
            Self::Devices => Section::Devices,
            Self::Apps => Section::Apps,
            Self::Activity => Section::Activity,
        }
    }

    pub fn path(self) -> String {
        section_path(&self.section())
    }

    fn label_and_icon(self, words: &Words) -> (String, &'static str) {
        let (label, icon) = match self {
            Self::Profile => (words.say("profile"), "person"),
            Self::Security => (words.say("security"), "shield"),
            Self::Devices => (words.say("devices"), "screen"),
            Self::Apps => (words.say("apps-and-keys"), "app"),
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
    fn navigation(&self, frame: &Frame) -> [(String, String, &'static str, bool); 5] {
        Subject::ALL.map(|subject| {
            let (label, icon) = subject.label_and_icon(frame);
            (label, subject.path(), icon, subject == self.subject)
        })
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
        return Box::pin(refused(page, Refusal::SignedOut, subject.section())).await;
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
        Subject::Activity => {
            page.render(&activity::Activity::load(page, frame, account).await?, refusal)
        }
    }
}
