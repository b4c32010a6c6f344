//! The history, as a filtered list and as a feed.

use poem::web::Data;
use poem_openapi::{Object, OpenApi, param::Query, payload::Json};

use super::{
    Operator, Tag,
    problem::{Answer, invalid},
    schema::{Time, example, from_cursor, page_size, to_cursor},
};
use crate::{
    domain::{
        base::{ClientId, OrganizationId, UserId},
        history::EventKind,
    },
    flows::admin::system::{
        events,
        events::{EventFilter, StoredEvent},
    },
};

/// Something that happened.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct Event {
    id: i64,
    at: Time,
    /// Such as `user.deleted`. Later versions add kinds.
    kind: String,
    user_id: Option<String>,
    client_id: Option<String>,
    organization_id: Option<String>,
    /// The member of that organization who acted, where the user did not.
    actor_id: Option<String>,
    /// The admin key, the command line or the operator, where the user did not do it.
    operator: Option<String>,
    ip: Option<String>,
    user_agent: Option<String>,
    detail: Option<String>,
}

example!(Event, {
    "id": 1042, "at": "2026-01-05T09:30:00Z", "kind": "user.deleted", "user_id": "665f1c2e8b3a4d0012ab34cd",
});

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct EventPage {
    items: Vec<Event>,
    next_cursor: Option<String>,
}

#[derive(Object)]
struct EventFeed {
    items: Vec<Event>,
    /// Always there. Keep it, and ask again with it later.
    next_cursor: String,
}

impl From<StoredEvent> for Event {
    fn from(StoredEvent { id, event, .. }: StoredEvent) -> Self {
        Self {
            id,
            at: event.at.utc(),
            kind: event.kind.as_str().to_owned(),
            user_id: event.user_id.map(|id| id.0),
            client_id: event.client_id.map(|id| id.0),
            organization_id: event.organization_id.map(|id| id.0),
            actor_id: event.actor_id.map(|id| id.0),
            operator: event.operator,
            ip: event.ip,
            user_agent: event.user_agent,
            detail: event.detail.as_ref().map(ToString::to_string),
        }
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Events")]
impl Api {
    /// List events
    ///
    /// Newest first, as far back as the retention.
    #[expect(clippy::too_many_arguments, reason = "each is a parameter of the query")]
    #[oai(path = "/events", method = "get", operation_id = "listEvents")]
    async fn list(
        &self,
        by: Data<&Operator>,
        user_id: Query<Option<String>>,
        client_id: Query<Option<String>>,
        organization_id: Query<Option<String>>,
        /// Such as `session.sign_in_failed`.
        kind: Query<Option<String>>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<EventPage>> {
        let kind = kind
            .as_deref()
            .map(|name| EventKind::parse(name).ok_or_else(|| invalid("there is no such kind")));
        let filter = EventFilter {
            user: user_id.0.map(UserId),
            client: client_id.0.map(ClientId),
            organization: organization_id.0.map(OrganizationId),
            kind: kind.transpose()?,
            ..EventFilter::default()
        };
        let size = page_size(limit.0);
        let mut found =
            events::list(&by.app, &filter, from_cursor(cursor.as_deref())?, size + 1).await?;
        let more = found.len() > size as usize;
        found.truncate(size as usize);
        let next_cursor = found.last().filter(|_| more).map(|last| to_cursor(&last.id));
        Ok(Json(EventPage { items: found.into_iter().map(Event::from).collect(), next_cursor }))
    }

    /// Read the event feed
    ///
    /// Oldest first. A reader that keeps its cursor, and comes back within the retention, sees
    /// every event once.
    #[oai(path = "/events/feed", method = "get", operation_id = "readEventFeed")]
    async fn feed(
        &self,
        by: Data<&Operator>,
        /// The last `next_cursor`. Without one, the feed starts at its beginning.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<EventFeed>> {
        let after = from_cursor(cursor.as_deref())?.unwrap_or_default();
        let (found, next) = events::feed(&by.app, after, page_size(limit.0)).await?;
        Ok(Json(EventFeed {
            items: found.into_iter().map(Event::from).collect(),
            next_cursor: to_cursor(&next),
        }))
    }
}
