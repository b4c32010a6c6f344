//! An organization's mail domains.

use askama::Template;

use super::firm::{DOMAINS, Firm, settled};
use crate::{
    domain::{
        account::Refusal,
        organization::mail_domain::{Joining, MailDomain},
    },
    flows::{admin::AdminOutcome, organization::domains},
    http::{
        pages::layout::{frame::Frame, page::Page},
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "organization/domains.html")]
struct Domains<'a> {
    frame: Frame<'a>,
    firm: Firm,
    domains: Vec<MailDomain>,
}

impl Domains<'_> {
    /// Each with whether the form has it chosen.
    fn choices(&self, domain: &MailDomain) -> [(Joining, bool); 3] {
        let typed = self.frame.typed.filter(|typed| typed.text("id") == domain.name);
        let shown =
            typed.and_then(|typed| typed.text("joining").parse().ok()).unwrap_or(domain.joining);
        [Joining::Off, Joining::Ask, Joining::Join].map(|joining| (joining, joining == shown))
    }
}

pub async fn show(page: Page) -> Reply {
    render(&page, None).await
}

async fn render(page: &Page, refusal: Option<&Refusal>) -> Reply {
    page.in_firm((DOMAINS, DOMAINS), refusal, async |frame, firm| {
        let domains = domains::list(page.app(), &firm.mandate).await?;
        page.render(&Domains { frame, firm, domains }, refusal)
    })
    .await
}

async fn report<T>(page: &Page, outcome: AdminOutcome<T>, what: &str) -> Reply {
    match settled(outcome.map(drop))? {
        Ok(()) => page.done(DOMAINS, what),
        Err(refusal) => render(page, Some(&refusal)).await,
    }
}

pub async fn add(page: Page) -> Reply {
    report(
        &page,
        domains::add(page.app(), page.by(), page.slug(), page.params.text("domain"), false).await,
        "saved",
    )
    .await
}

pub async fn verify(page: Page) -> Reply {
    report(
        &page,
        domains::verify(page.app(), page.by(), page.slug(), page.params.text("id")).await,
        "proved",
    )
    .await
}

pub async fn set_joining(page: Page) -> Reply {
    let Ok(joining) = page.params.text("joining").parse() else {
        return render(&page, Some(&Refusal::PageOutdated)).await;
    };
    report(
        &page,
        domains::set_joining(page.app(), page.by(), page.slug(), page.params.text("id"), joining)
            .await,
        "saved",
    )
    .await
}

pub async fn remove(page: Page) -> Reply {
    report(
        &page,
        domains::remove(page.app(), page.by(), page.slug(), page.params.text("id")).await,
        "removed",
    )
    .await
}
