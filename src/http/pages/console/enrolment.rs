//! The page that asks for an enrolment secret. It stands before the gate.

use std::sync::Arc;

use askama::Template;
use poem::{Route, get, http::StatusCode};

use super::request::ROOT;
use crate::{
    domain::{account::Refusal, admin::Action},
    flows::console::{access, access::Admission, enrolment, enrolment::Enrolment},
    http::{
        Site,
        pages::{
            Page,
            layout::frame::{Frame, html},
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "console/enrolment.html")]
struct EnrolmentPage<'a> {
    frame: Frame<'a>,
    factor: &'a str,
    back: &'a str,
    was_wrong: bool,
}

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    let to_console = |page: Page| async move { Ok(page.go_to(ROOT)) };
    routes.at(format!("{ROOT}/enrol"), get(site.page(to_console)).post(site.page(enrol)))
}

pub fn ask(page: &Page, back: &str, was_wrong: bool) -> Reply {
    let factor = if page.app().passkeys.is_some() { "passkey" } else { "authenticator app" };
    let frame = Frame { attempt: None, ..page.frame() };
    let status = if was_wrong { StatusCode::BAD_REQUEST } else { StatusCode::OK };
    html(status, &EnrolmentPage { frame, factor, back, was_wrong })
}

/// Unless the secret is wrong, the gate knows what comes next.
async fn enrol(page: Page) -> Reply {
    let is_in_console = |address: &&str| {
        let is_under = |rest: &str| rest.is_empty() || rest.starts_with(['/', '?']);
        address.strip_prefix(ROOT).is_some_and(is_under)
            && address.bytes().all(|byte| byte.is_ascii_graphic())
    };
    let back = page.params.get("back").filter(is_in_console).unwrap_or(ROOT);
    match enrolment::enrol(page.app(), &page.visit, page.params.text("secret").trim()).await? {
        Enrolment::WrongSecret => ask(&page, back, true),
        Enrolment::Done => Ok(page.go_to(back)),
        Enrolment::NothingToEnrol => {
            match access::admit(page.app(), &page.visit, Action::Look).await? {
                Admission::MustShow(_) => page.refuse(&Refusal::Stale, ("Start again", back)),
                _ => Ok(page.go_to(back)),
            }
        }
    }
}
