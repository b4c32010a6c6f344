//! What holds a token for an organization.

use askama::Template;

use super::firm::{ACCESS, Firm, settled};
use crate::{
    domain::account::Refusal,
    flows::{
        admin::AdminOutcome,
        organization::access::{self, Access, Kind},
    },
    http::{
        pages::layout::{frame::Frame, page::Page},
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "organization/access.html")]
struct List<'a> {
    frame: Frame<'a>,
    firm: Firm,
    all: Vec<Access>,
    more: Option<String>,
}

impl List<'_> {
    /// Its icon and its name.
    fn kind_of(&self, access: &Access) -> (&'static str, String) {
        let (icon, name) = match access.kind {
            Kind::Machine => ("screen", self.frame.say("org-kind-machine")),
            Kind::ApiKey => ("key", self.frame.say("org-kind-key")),
            Kind::Agent => ("send", self.frame.say("org-kind-agent")),
            Kind::Device => ("tablet", self.frame.say("org-kind-device")),
            Kind::Approval => ("check", self.frame.say("org-kind-approval")),
            Kind::App => ("app", self.frame.say("org-kind-app")),
        };
        (icon, name.into())
    }
}

pub async fn show(page: Page) -> Reply {
    render(&page, None).await
}

async fn render(page: &Page, refusal: Option<&Refusal>) -> Reply {
    page.in_firm((ACCESS, ACCESS), refusal, async |frame, firm| {
        let found =
            access::list(page.app(), &firm.mandate, page.window(), page.visit.caller.now).await?;
        page.render(
            &List { frame, firm, all: found.items, more: page.further(ACCESS, found.next) },
            refusal,
        )
    })
    .await
}

async fn report(page: &Page, outcome: AdminOutcome<()>) -> Reply {
    match settled(outcome)? {
        Ok(()) => page.done(ACCESS, "saved"),
        Err(refusal) => render(page, Some(&refusal)).await,
    }
}

pub async fn end(page: Page) -> Reply {
    report(&page, access::end(page.app(), page.by(), page.slug(), page.params.text("id")).await)
        .await
}

pub async fn resume(page: Page) -> Reply {
    report(&page, access::resume(page.app(), page.by(), page.slug(), page.params.text("id")).await)
        .await
}
