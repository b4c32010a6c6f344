//! The history, on a page and as a file.

use std::sync::Arc;

use askama::Template;

use super::{
    Answer, Console,
    request::{Halt, invalid},
};
use crate::{
    domain::{
        base::{ClientId, Failure, OrganizationId, UserId},
        client::Client,
        history::EventKind,
    },
    flows::{
        admin::{apps::clients, system::events::EventFilter, users},
        console::{events, events::NamedEvent, record_look},
    },
    http::pages::layout::{frame::Frame, spreadsheet},
};

const PER_PAGE: usize = 50;
const PER_FILE: usize = 10_000;
const COLUMNS: [&str; 14] = [
    "id",
    "at",
    "kind",
    "user_id",
    "email",
    "name",
    "client",
    "operator",
    "ip",
    "user_agent",
    "detail",
    "operator_email",
    "organization_id",
    "actor_id",
];

#[derive(Template)]
#[template(path = "console/events.html")]
struct EventsPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    clients: Vec<Client>,
    events: Vec<NamedEvent>,
    more: Option<String>,
    download: String,
}

impl EventsPage<'_> {
    fn kinds(&self) -> Vec<&'static str> {
        let mut kinds: Vec<_> = EventKind::ALL.iter().map(|kind| kind.as_str()).collect();
        kinds.sort_unstable();
        kinds
    }
}

/// The events that the address asks for, once the look is on record.
async fn read(
    console: &Console,
    look: EventKind,
    limit: usize,
) -> Result<(Vec<NamedEvent>, Option<i64>), Halt> {
    let mut event = console.caller.event(look);
    let user = match console.optional("user") {
        None => None,
        Some(named) => Some(match users::find_by_any_address(console.app(), &named).await {
            Ok(user) => event.user_id.insert(user.id).clone(),
            // A deleted user's events are still found by the id.
            Err(Failure::Refused(_)) => UserId(named),
            Err(Failure::Fault(fault)) => return Err(fault.into()),
        }),
    };
    if event.user_id.is_some() && look == EventKind::EventsViewed {
        event.kind = EventKind::UserViewed;
    }
    let kind = console.optional("kind").map(|name| {
        EventKind::parse(&name).ok_or_else(|| invalid("there is no such kind of event"))
    });
    let filter = EventFilter {
        user,
        client: console.optional("client").map(ClientId),
        organization: console.optional("organization").map(OrganizationId),
        kind: kind.transpose()?,
        ..EventFilter::default()
    };
    let before = console
        .optional("before")
        .map(|id| id.parse())
        .transpose()
        .map_err(|_| invalid("before is not an event’s id"))?;
    let found = events::page(console.app(), filter, before, limit).await?;
    record_look(console.app(), event).await?;
    Ok(found)
}

pub async fn list(console: Arc<Console>) -> Answer {
    let (events, next) = read(&console, EventKind::EventsViewed, PER_PAGE).await?;
    let link = |path, before: &str| {
        let [user, client, kind, organization] =
            ["user", "client", "kind", "organization"].map(|name| (name, console.param(name)));
        console.link_with(path, &[user, client, kind, organization, ("before", before)])
    };
    let clients = clients::list(console.app()).await?;
    let (more, download) =
        (next.map(|id| link("/events", &id.to_string())), link("/events.csv", ""));
    console.show(&EventsPage {
        frame: console.frame(),
        console: &console,
        clients,
        events,
        more,
        download,
    })
}

pub async fn download(console: Arc<Console>) -> Answer {
    let (events, _) = read(&console, EventKind::EventsExported, PER_FILE).await?;
    let rows = events.into_iter().map(|NamedEvent { id, event, user, client_name, operator }| {
        [
            Some(id.to_string()),
            Some(event.at.rfc3339()),
            Some(event.kind.as_str().to_owned()),
            event.user_id.map(|id| id.0),
            user.as_ref().map(|user| user.email.to_string()),
            user.map(|user| user.name.to_string()),
            client_name,
            event.operator,
            event.ip,
            event.user_agent,
            event.detail.as_ref().map(ToString::to_string),
            operator.map(|user| user.email.to_string()),
            event.organization_id.map(|id| id.0),
            event.actor_id.map(|id| id.0),
        ]
    });
    Ok(spreadsheet::download("events.csv", COLUMNS, rows)?)
}
