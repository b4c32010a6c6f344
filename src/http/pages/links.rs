//! Mailed links whose page is one question and one button.

use std::sync::Arc;

use askama::Template;
use poem::{Route, get};

use super::{
    Page,
    layout::{
        conclusion::Conclusion,
        frame::{Frame, leading_away},
        page::settle,
    },
    recovery, report,
};
use crate::{
    domain::{
        account::{Credential, Email, User, recovery::Loss},
        mail::link::{Link, LinkKind, Purpose},
    },
    flows::{
        account::email,
        delivery::links,
        login::{
            methods::{confirm, unlock},
            sign_up::waitlist,
        },
        recovery::{rescue, rescue::Effects},
    },
    http::{Site, reply::Reply},
};

#[derive(Template)]
#[template(path = "link.html")]
struct LinkPage<'a> {
    frame: Frame<'a>,
    kind: LinkKind,
    purpose: &'a Purpose,
    token: &'a str,
    /// Where the link was sent.
    mailbox: &'a Email,
    /// The account's address now.
    current: &'a Email,
    /// Of a report.
    effects: Effects,
}

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    use LinkKind::{ChangeEmail, Confirm, NotMe, Recover, Unlock, Waitlist};
    routes
        .at(
            Confirm.path(),
            get(site.page(|page| show(page, Confirm))).post(site.page(confirm_presence)),
        )
        .at(
            ChangeEmail.path(),
            get(site.page(|page| show(page, ChangeEmail))).post(site.page(change_email)),
        )
        .at(Unlock.path(), get(site.page(|page| show(page, Unlock))).post(site.page(unlock)))
        .at(
            Recover.path(),
            get(site.page(|page| show(page, Recover))).post(site.page(recovery::confirm)),
        )
        .at(
            Waitlist.path(),
            get(site.page(|page| show(page, Waitlist))).post(site.page(join_waitlist)),
        )
        .at(NotMe.path(), get(site.page(|page| show(page, NotMe))).post(site.page(report::submit)))
}

async fn show(page: Page, kind: LinkKind) -> Reply {
    let token = page.params.text("token");
    match settle(links::inspect(page.app(), &page.visit, kind, token).await)? {
        Ok((link, user)) => ask_to_confirm(&page, &link, user.as_ref()).await,
        Err(refusal) => page.refuse_link(kind, &refusal),
    }
}

pub(super) async fn ask_to_confirm(page: &Page, link: &Link, user: Option<&User>) -> Reply {
    let (kind, token) = (link.purpose.kind(), page.params.text("token"));
    let current = user.map_or(&link.email, |user| &user.email);
    let effects = match (kind, user) {
        (LinkKind::NotMe, Some(user)) => rescue::inspect(page.app(), link, user).await?,
        _ => Effects::default(),
    };
    let view = LinkPage {
        effects,
        frame: page.frame_in(link.purpose.attempt()),
        kind,
        purpose: &link.purpose,
        token,
        mailbox: &link.email,
        current,
    };
    let reply = page.render(&view, None);
    if kind == LinkKind::Confirm { leading_away(reply) } else { reply }
}

async fn confirm_presence(page: Page) -> Reply {
    match settle(confirm::complete(page.app(), &page.visit, page.params.text("token")).await)? {
        Ok(progress) => page.proceed(progress).await,
        Err(refusal) => page.refuse_link(LinkKind::Confirm, &refusal),
    }
}

async fn change_email(page: Page) -> Reply {
    match settle(email::confirm_change(page.app(), &page.visit, page.params.text("token")).await)? {
        Ok(email) => page.conclude(Conclusion::AddressChanged(email)),
        Err(refusal) => page.refuse_link(LinkKind::ChangeEmail, &refusal),
    }
}

async fn unlock(page: Page) -> Reply {
    match settle(unlock::complete(page.app(), &page.visit, page.params.text("token")).await)? {
        Ok(link) => Ok(page.go_to_step("/login", link.purpose.attempt())),
        Err(refusal) => page.refuse_link(LinkKind::Unlock, &refusal),
    }
}

async fn join_waitlist(page: Page) -> Reply {
    match settle(waitlist::confirm(page.app(), &page.visit, page.params.text("token")).await)? {
        Ok(email) => page.conclude(Conclusion::Waitlisted(email)),
        Err(refusal) => page.refuse_link(LinkKind::Waitlist, &refusal),
    }
}
