//! Searching organizations, and all that one of them has.

pub(super) mod forms;
pub(super) mod roles;
pub(super) mod steps;

use std::sync::Arc;

use askama::Template;

use super::request::{Answer, Console, Halt};
use crate::{
    domain::{
        admin::Action,
        history::EventKind,
        organization::{
            Deed, Invitation, JoinRequest, Member, Organization, mail_domain::MailDomain,
        },
    },
    flows::{
        console::record_look,
        organization::{
            By, Listed, Mandate, Window,
            access::{self, Access},
            domains, invitations, joining, lifecycle, members,
        },
    },
    http::pages::layout::frame::Frame,
};

const PER_PAGE: u32 = 25;

#[derive(Template)]
#[template(path = "console/organizations.html")]
struct ListPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    found: Listed<Organization>,
}

#[derive(Template)]
#[template(path = "console/organization.html")]
struct OnePage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    organization: &'a Organization,
    members: Listed<Member>,
    requests: Listed<JoinRequest>,
    invitations: Listed<Invitation>,
    domains: Vec<MailDomain>,
    access: Listed<Access>,
}

impl ListPage<'_> {
    fn more(&self) -> Option<String> {
        let query = [("find", self.console.param("find")), ("after", self.found.next.as_deref()?)];
        Some(self.console.link_with("/organizations", &query))
    }
}

impl OnePage<'_> {
    /// Each list has its own place in the address.
    fn more<T>(&self, list: &str, found: &Listed<T>) -> Option<String> {
        let query = [
            ("id", self.console.id()),
            ("find", self.console.param("find")),
            (list, found.next.as_deref()?),
        ];
        Some(self.console.link_with("/organization", &query))
    }

    fn to(&self, path: &str, part: impl std::fmt::Display) -> String {
        self.console.link_to_part(path, &self.organization.id, part)
    }

    fn to_step(&self, step: &str, subject: impl std::fmt::Display) -> String {
        self.to("/organization/act", format!("{step} {subject}"))
    }
}

impl Console {
    fn by(&self) -> By<'_> {
        By::Operator(&self.caller)
    }

    async fn look_at_organization(&self) -> Result<Mandate, Halt> {
        Ok(Mandate::to_look(self.app(), self.by(), self.id(), Deed::Oversee).await?)
    }

    fn window(&self, list: &str) -> Window<'_> {
        Window { after: self.page.params.text(list), size: PER_PAGE }
    }
}

pub async fn list(console: Arc<Console>) -> Answer {
    let found =
        lifecycle::search(console.app(), console.param("find"), console.window("after")).await?;
    console.show(&ListPage { frame: console.frame(), console: &console, found })
}

pub async fn show(console: Arc<Console>) -> Answer {
    let (app, now, mandate) =
        (console.app(), console.caller.now, console.look_at_organization().await?);
    record_look(app, console.caller.event(EventKind::UsersSearched)).await?;
    console.show(&OnePage {
        members: members::list(app, &mandate, console.param("find"), console.window("members"))
            .await?,
        requests: joining::requests(app, &mandate, console.window("requests"), now).await?,
        invitations: invitations::list(app, &mandate, console.window("invitations"), now).await?,
        domains: domains::list(app, &mandate).await?,
        access: access::list(app, &mandate, console.window("access"), now).await?,
        frame: console.frame(),
        console: &console,
        organization: &mandate.organization,
    })
}
