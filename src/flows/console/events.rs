//! The history with names in place of ids.

use std::collections::HashMap;

use crate::{
    domain::{
        account::User,
        base::{Actor, Fault, UserId},
        history::{Event, EventKind},
    },
    flows::App,
    store::{EventFilter, MAX_KEYS},
};

/// No index has a client and a kind together, so one page looks this far and no further.
const MAX_EVENTS_READ: i64 = 20_000;

pub struct NamedEvent {
    pub id: i64,
    pub event: Event,
    /// None if it has no user, or they have been deleted.
    pub user: Option<User>,
    pub client_name: Option<String>,
    /// The operator who acted, unless they have been deleted.
    pub operator: Option<User>,
}

impl NamedEvent {
    /// Who acted in the user's place.
    pub fn by(&self) -> Option<String> {
        let named = self.operator.as_ref().map(|user| format!("{} ({})", user.name, user.email));
        named.or_else(|| self.event.operator.clone())
    }
}

fn operator_of(event: &Event) -> Option<UserId> {
    Actor::operator_named(event.operator.as_deref()?)
}

pub async fn last_disabling(app: &App, user: &UserId) -> Result<Option<NamedEvent>, Fault> {
    let (user, kind) = (Some(user.clone()), Some(EventKind::UserDisabled));
    let filter = EventFilter { user, kind, ..EventFilter::default() };
    Ok(page(app, filter, None, 1).await?.0.pop())
}

/// Newest first, with the `before` of the next page if there may be one.
pub async fn page(
    app: &App,
    mut filter: EventFilter,
    before: Option<i64>,
    limit: usize,
) -> Result<(Vec<NamedEvent>, Option<i64>), Fault> {
    if let EventFilter { user: None, client: Some(_), kind: Some(kind), .. } = filter {
        filter.lowest_id =
            Some(app.store.event_of_kind_at(kind, before, MAX_EVENTS_READ).await?.unwrap_or(0));
    }
    let mut found = app.store.events(&filter, before, limit as i64 + 1).await?;
    let has_more = found.len() > limit;
    found.truncate(limit);
    let next = found
        .last()
        .filter(|_| has_more)
        .map(|last| last.id)
        .or(filter.lowest_id.filter(|id| *id > 0));

    let mut ids: Vec<_> = found.iter().filter_map(|stored| stored.event.user_id.as_ref()).collect();
    let operators = Vec::from_iter(found.iter().filter_map(|stored| operator_of(&stored.event)));
    ids.extend(&operators);
    ids.sort_unstable_by_key(|id| &id.0);
    ids.dedup();
    let users: HashMap<_, _> = app
        .store
        .users_among(&ids)
        .await?
        .into_iter()
        .map(|user| (user.id.clone(), user))
        .collect();
    let mut ids = Vec::from_iter(found.iter().filter_map(|stored| stored.event.client_id.clone()));
    ids.sort_unstable_by(|one, other| one.0.cmp(&other.0));
    ids.dedup();
    let mut names = HashMap::new();
    for some in ids.chunks(MAX_KEYS) {
        let clients = app.store.clients_among(some).await?;
        names.extend(clients.iter().map(|client| (client.id.clone(), client.name())));
    }
    let named = found.into_iter().map(|stored| NamedEvent {
        id: stored.id,
        user: stored.event.user_id.as_ref().and_then(|id| users.get(id)).cloned(),
        client_name: stored
            .event
            .client_id
            .as_ref()
            .map(|id| names.get(id).unwrap_or(&id.0).clone()),
        operator: operator_of(&stored.event).and_then(|id| users.get(&id)).cloned(),
        event: stored.event,
    });
    Ok((named.collect(), next))
}
