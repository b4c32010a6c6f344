//! The history, on a page and as a file.

use std::sync::Arc;

use askama::Template;
use poem::{Response, http::header};

use super::{
    Answer, Console,
    request::{Halt, invalid},
};
use crate::{
    domain::{
        base::{ClientId, Failure, Fault, UserId},
        client::Client,
        history::EventKind,
    },
    flows::{
        admin::{apps::clients, system::events::EventFilter, users},
        console::{events, events::NamedEvent, record_look},
    },
    http::pages::layout::frame::Frame,
};

const PER_PAGE: usize = 50;
const PER_FILE: usize = 10_000;
const COLUMNS: [&str; 12] = [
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
        let [user, client, kind] =
            ["user", "client", "kind"].map(|name| (name, console.param(name)));
        console.link_with(path, &[user, client, kind, ("before", before)])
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
    // The mark makes Excel read UTF-8. In quotes, no other separator starts a cell of its own.
    let mut file = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::Always)
        .from_writer(Vec::from("\u{feff}"));
    file.write_record(COLUMNS).map_err(Fault::internal)?;
    for NamedEvent { id, event, user, client_name, operator } in events {
        let cells = [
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
        ];
        file.write_record(cells.map(|cell| as_text(&cell.unwrap_or_default())))
            .map_err(Fault::internal)?;
    }
    Ok(Response::builder()
        .content_type("text/csv; charset=utf-8")
        .header(header::CONTENT_DISPOSITION, "attachment; filename=\"events.csv\"")
        .body(file.into_inner().map_err(Fault::internal)?))
}

/// Puts an apostrophe before whatever a spreadsheet would take for a formula: at the start, and
/// after a semicolon or tab, where one that is set to part cells by those starts another.
fn as_text(cell: &str) -> String {
    let is_formula = |piece: &str| {
        let start = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    };
    let pieces = cell.split_inclusive([';', '\t', '\r', '\n']);
    pieces.flat_map(|piece| [if is_formula(piece) { "'" } else { "" }, piece]).collect()
}
