//! An organization's history, on a page and as a file.

use askama::Template;

use super::firm::{ACTIVITY, Firm, Place};
use crate::{
    domain::{history::Detail, organization::Deed},
    flows::{
        account::event_names::EventNames,
        organization::{
            Window,
            activity::{self, Entry},
        },
    },
    http::{
        pages::layout::{frame::Frame, page::Page, spreadsheet},
        reply::Reply,
    },
};

const FILE: Place = Place("/activity.csv", Deed::Download);
const PER_FILE: u32 = 10_000;

#[derive(Template)]
#[template(path = "organization/activity.html")]
struct Activity<'a> {
    frame: Frame<'a>,
    firm: Firm,
    entries: Vec<Entry>,
    names: EventNames,
    more: Option<String>,
}

impl Activity<'_> {
    fn particulars(&self, Entry { event, user, .. }: &Entry) -> Vec<String> {
        let gone = || event.user_id.as_ref().map(|_| self.frame.say("org-deleted-user").into());
        let detail = match &event.detail {
            Some(Detail::Seat { roles, .. }) => {
                (!roles.is_empty()).then(|| self.frame.roles(roles))
            }
            _ => self.names.particulars(&self.frame, event),
        };
        let who = user.as_ref().map(|email| email.shown()).or_else(gone);
        [who, detail, self.names.app(&self.frame, event)].into_iter().flatten().collect()
    }
}

pub async fn show(page: Page) -> Reply {
    page.in_firm((ACTIVITY, ACTIVITY), None, async |frame, firm| {
        let found =
            activity::list(page.app(), &firm.mandate, page.window(), page.visit.caller.now).await?;
        let events = Vec::from_iter(found.items.iter().map(|entry| entry.event.clone()));
        let (names, more) =
            (EventNames::load(page.app(), &events).await?, page.further(ACTIVITY, found.next));
        page.render(&Activity { frame, firm, entries: found.items, names, more }, None)
    })
    .await
}

pub async fn download(page: Page) -> Reply {
    page.in_firm((FILE, ACTIVITY), None, async |_, firm| {
        let window = Window { size: PER_FILE, ..page.window() };
        let found =
            activity::list(page.app(), &firm.mandate, window, page.visit.caller.now).await?;
        let rows = found.items.into_iter().map(|Entry { event, is_by_operator, user, actor }| {
            [
                Some(event.at.rfc3339()),
                Some(event.kind.as_str().to_owned()),
                Some(page.words.event(&event.kind)),
                user.map(|email| email.to_string()),
                actor
                    .map(|email| email.to_string())
                    .or(is_by_operator.then(|| "operator".to_owned())),
                event.client_id.map(|id| id.0),
                event.detail.as_ref().map(ToString::to_string),
            ]
        });
        let name = format!("{}-activity.csv", firm.organization().slug);
        Ok(spreadsheet::download(
            &name,
            ["at", "kind", "what", "member", "by", "app", "detail"],
            rows,
        )?)
    })
    .await
}
