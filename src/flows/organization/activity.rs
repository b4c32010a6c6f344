//! An organization's own history. It has no IP address, no browser, and no event of another's.

use std::collections::{HashMap, hash_map::Entry::Vacant};

use super::{Listed, Window, mandate::Mandate};
use crate::{
    domain::{
        account::Email,
        base::{Fault, OrganizationId, Timestamp, UserId},
        history::{Detail, Event},
    },
    flows::App,
    store::{EventFilter, StoredEvent},
};

/// Among someone's last events in an organization is the end of their membership.
const EVENTS_TO_FIND_A_SEAT_IN: i64 = 5;

pub struct Entry {
    /// Without its operator's name.
    pub event: Event,
    pub is_by_operator: bool,
    /// The member whom it is about, and the one who acted. None too once their account is deleted.
    pub user: Option<Email>,
    pub actor: Option<Email>,
}

/// Newest first.
pub async fn list(
    app: &App,
    mandate: &Mandate,
    window: Window<'_>,
    now: Timestamp,
) -> Result<Listed<Entry>, Fault> {
    let id = &mandate.organization.id;
    let filter = EventFilter { organization: Some(id.clone()), ..EventFilter::default() };
    let mut found = app.store.events(&filter, window.after.parse().ok(), window.rows()).await?;
    found.retain(|stored| now.since(stored.event.at) < app.settings.lifetimes.history);
    let Listed { items, next } = window.fit(found, |stored| stored.id.to_string());

    let mut addresses = HashMap::new();
    let named = Vec::from_iter(
        items
            .iter()
            .flat_map(|stored| [stored.event.user_id.clone(), stored.event.actor_id.clone()])
            .flatten(),
    );
    for user in named {
        if let Vacant(unknown) = addresses.entry(user) {
            let address = address_of(app, id, unknown.key()).await?;
            unknown.insert(address);
        }
    }
    let address = |user: &Option<UserId>| addresses.get(user.as_ref()?)?.clone();
    let entry = |StoredEvent { event, .. }| Entry {
        is_by_operator: event.operator.is_some(),
        user: address(&event.user_id),
        actor: address(&event.actor_id),
        event: Event { ip: None, user_agent: None, operator: None, ..event },
    };
    Ok(Listed { items: items.into_iter().map(entry).collect(), next })
}

/// Of someone who has gone, the one that they had then.
async fn address_of(
    app: &App,
    organization: &OrganizationId,
    user: &UserId,
) -> Result<Option<Email>, Fault> {
    if let Some(member) = app.store.member(organization, user).await? {
        return Ok(Some(member.email));
    }
    let filter = EventFilter {
        user: Some(user.clone()),
        organization: Some(organization.clone()),
        ..EventFilter::default()
    };
    let last = app.store.events(&filter, None, EVENTS_TO_FIND_A_SEAT_IN).await?;
    Ok(last.into_iter().find_map(|stored| match stored.event.detail {
        Some(Detail::Seat { email, .. }) => Some(email),
        _ => None,
    }))
}
