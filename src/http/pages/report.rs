//! "This wasn't me", from the link in a notice, and the page that says what it has left.

use askama::Template;

use super::{
    Page,
    layout::{frame::Frame, page::settle},
};
use crate::{
    domain::{base::with_query, mail::link::LinkKind},
    flows::{
        receipts,
        recovery::{rescue, rescue::Remains},
    },
    http::reply::Reply,
};

#[derive(Template)]
#[template(path = "recovery/reported.html")]
struct ReportedPage<'a> {
    frame: Frame<'a>,
    remains: Remains,
}

pub async fn submit(page: Page) -> Reply {
    match settle(rescue::report(page.app(), &page.visit, page.params.text("token")).await)? {
        Ok(reported) => {
            let sealed = receipts::seal(page.app(), &page.visit, &reported)?;
            Ok(page.go_to(&with_query("/not-me/done", &[("page", &sealed)])))
        }
        Err(refusal) => page.refuse_link(LinkKind::NotMe, &refusal),
    }
}

pub async fn show(page: Page) -> Reply {
    let Some(reported) = receipts::open(page.app(), &page.visit, page.params.text("page")) else {
        return page.expired();
    };
    match rescue::remains(page.app(), &reported).await? {
        Some(remains) => page.render(&ReportedPage { frame: page.frame(), remains }, None),
        None => page.expired(),
    }
}
