//! Inviting, the invitations that are pending, and the requests to join.

use askama::Template;

use super::firm::{Firm, INVITATIONS, settled};
use crate::{
    domain::{
        account::Refusal,
        base::UserId,
        organization::{Invitation, JoinRequest, MEMBER, parse_addresses},
    },
    flows::{
        admin::AdminOutcome,
        organization::{Window, invitations, joining},
    },
    http::{
        pages::layout::{frame::Frame, page::Page},
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "organization/invitations.html")]
struct Invitations<'a> {
    frame: Frame<'a>,
    firm: Firm,
    roles: Vec<(String, bool)>,
    pending: Vec<Invitation>,
    more: Option<String>,
    /// As these are answered, the next appear.
    requests: Vec<JoinRequest>,
}

impl Invitations<'_> {
    fn reaches_new_people(&self) -> bool {
        self.firm.organization().is_allowed
            || self.frame.offers_sign_up() && !self.frame.has_waitlist()
    }
}

pub async fn show(page: Page) -> Reply {
    render(&page, None).await
}

async fn render(page: &Page, refusal: Option<&Refusal>) -> Reply {
    page.in_firm((INVITATIONS, INVITATIONS), refusal, async |frame, firm| {
        let (app, window, now) = (page.app(), page.window(), page.visit.caller.now);
        let pending = invitations::list(app, &firm.mandate, window, now).await?;
        let requests =
            joining::requests(app, &firm.mandate, Window { after: "", ..window }, now).await?.items;
        let roles = firm.role_boxes(page, &[], &[MEMBER.to_owned()]).await?;
        let more = page.further(INVITATIONS, pending.next);
        page.render(
            &Invitations { frame, firm, roles, pending: pending.items, more, requests },
            refusal,
        )
    })
    .await
}

async fn report(page: &Page, outcome: AdminOutcome<&str>) -> Reply {
    match settled(outcome)? {
        Ok(what) => page.done(INVITATIONS, what),
        Err(refusal) => render(page, Some(&refusal)).await,
    }
}

pub async fn send(page: Page) -> Reply {
    let sending = async {
        let addresses = parse_addresses(page.params.text("emails"))?;
        let (asked, roles) =
            (addresses.len(), Vec::from_iter(page.params.all("role").map(str::to_owned)));
        let sent =
            invitations::send(page.app(), page.by(), page.slug(), addresses, &roles, None).await?;
        Ok(if sent.len() == asked { "sent" } else { "members" })
    };
    report(&page, sending.await).await
}

pub async fn send_again(page: Page) -> Reply {
    let outcome =
        invitations::send_again(page.app(), page.by(), page.slug(), page.params.text("id")).await;
    report(&page, outcome.map(|_| "sent")).await
}

pub async fn revoke(page: Page) -> Reply {
    let outcome =
        invitations::revoke(page.app(), page.by(), page.slug(), page.params.text("id")).await;
    report(&page, outcome.map(|()| "removed")).await
}

pub async fn answer(page: Page, is_approved: bool) -> Reply {
    let user = UserId(page.params.text("id").to_owned());
    let outcome = joining::answer(page.app(), page.by(), page.slug(), &user, is_approved).await;
    report(&page, outcome.map(|()| "saved")).await
}
