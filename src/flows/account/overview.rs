//! Everything that we hold about a user, for the account pages.

use super::{Owner, clearance::Clearance};
use crate::{
    domain::{
        account::{Email, Identity, Passkey, Session, recovery::RecoveryRequest},
        base::{ClientId, Fault, Timestamp, UserId},
        client::{ApiKey, Consent, GivenConsent},
        history::Event,
        oauth::approval::Approval,
        organization::Membership,
    },
    flows::{App, Outcome, Visit, activity::upstream_links, organization::members},
    store::{EventFilter, StoredEvent},
};

const HISTORY_ON_PAGE: u8 = 30;
const APPROVALS_ON_PAGE: i64 = 10;

pub struct Holdings {
    pub sessions: Vec<Session>,
    pub passkeys: Vec<Passkey>,
    /// Those that work.
    pub links: Vec<Identity>,
    pub recovery_codes_left: i64,
    pub api_keys: Vec<ApiKey>,
    pub memberships: Vec<Membership>,
    /// With the apps that need none, if they hold access that outlasts a logout.
    pub consents: Vec<GivenConsent>,
    pub recovery_requests: Vec<RecoveryRequest>,
    pub pending_address: Option<Email>,
    /// The newest few.
    pub approvals: Vec<Approval>,
    /// How many of those the session is too weak to see.
    pub withheld_approvals: usize,
}

pub async fn holdings(app: &App, user: &UserId, now: Timestamp) -> Result<Holdings, Fault> {
    let store = &app.store;
    let mut sessions = store.sessions_of(user).await?;
    sessions.retain(|session| session.times.is_live(now));
    Ok(Holdings {
        sessions,
        passkeys: store.passkeys_of(user).await?,
        links: upstream_links::working(app, store, user).await?,
        recovery_codes_left: store.recovery_codes_left(user).await?,
        api_keys: store.api_keys_of(user, now).await?,
        memberships: members::memberships_of(app, user).await?,
        consents: apps_with_access(app, user, now).await?,
        recovery_requests: store.recovery_requests_of(user).await?,
        pending_address: store.pending_address(user, now).await?,
        approvals: store.approvals_of(user, None, APPROVALS_ON_PAGE).await?,
        withheld_approvals: 0,
    })
}

async fn apps_with_access(
    app: &App,
    user: &UserId,
    now: Timestamp,
) -> Result<Vec<GivenConsent>, Fault> {
    let (mut apps, with_tokens) =
        (app.store.consents_of(user).await?, app.store.clients_of_user(user, now).await?);
    apps.retain(|given| {
        given.client.keeps_access_by_consent() || with_tokens.contains(&given.client.id)
    });
    let mut offline = app.store.offline_grants_of(user, now).await?;
    offline.retain(|(id, ..)| apps.iter().all(|given| given.client.id != *id));
    offline.sort_by(|(one, ..), (other, ..)| one.0.cmp(&other.0));
    for grants in offline.chunk_by(|(one, ..), (other, ..)| one == other) {
        let Some(client) = app.store.client(&grants[0].0).await? else { continue };
        let scopes = grants.iter().flat_map(|(_, terms, _)| terms.scopes.iter()).collect();
        let last_used_at = grants.iter().filter_map(|(.., at)| *at).max();
        apps.push(GivenConsent {
            client,
            consent: Consent { scopes, ..Consent::default() },
            last_used_at,
        });
    }
    Ok(apps)
}

pub struct HistoryPage {
    pub events: Vec<Event>,
    /// The `before` of the next page, if there is one.
    pub older: Option<i64>,
}

pub(super) async fn history(
    app: &App,
    filter: EventFilter,
    before: Option<i64>,
    limit: i64,
    now: Timestamp,
) -> Result<Vec<StoredEvent>, Fault> {
    let mut events = app.store.events(&filter, before, limit).await?;
    events.retain(|stored| now.since(stored.event.at) < app.settings.lifetimes.history);
    Ok(events)
}

pub(super) fn about(user: &UserId) -> EventFilter {
    EventFilter { user: Some(user.clone()), ..EventFilter::default() }
}

pub async fn history_page(
    app: &App,
    owner: &Owner,
    before: Option<i64>,
    now: Timestamp,
) -> Result<HistoryPage, Fault> {
    // An operator's look changes nothing, and would crowd out what does. The download has them.
    let filter = EventFilter { without_looks: true, ..about(&owner.user.id) };
    let mut found = history(app, filter, before, i64::from(HISTORY_ON_PAGE) + 1, now).await?;
    let has_more = found.len() > HISTORY_ON_PAGE.into();
    found.truncate(HISTORY_ON_PAGE.into());
    let older = found.last().filter(|_| has_more).map(|stored| stored.id);
    let clearance = Clearance::of(&app.store, &owner.session).await?;
    let events = found.into_iter().map(|stored| clearance.censor(stored.event)).collect();
    Ok(HistoryPage { events, older })
}

pub async fn load(app: &App, visit: &Visit) -> Outcome<(Owner, Holdings)> {
    let (tx, owner) = Owner::lock_uncounted(app, visit, None).await?;
    tx.commit().await?;
    let mut holdings = holdings(app, &owner.user.id, visit.caller.now).await?;
    if !holdings.approvals.is_empty() {
        let clearance = Clearance::of(&app.store, &owner.session).await?;
        holdings.withheld_approvals = clearance.withhold(&mut holdings.approvals);
    }
    Ok((owner, holdings))
}

pub async fn has_approvals(app: &App, user: &UserId) -> Result<bool, Fault> {
    Ok(!app.store.approvals_of(user, None, 1).await?.is_empty())
}

/// The apps that this session has signed in to, for the way back.
pub async fn apps_in_use(app: &App, owner: &Owner) -> Result<Vec<ClientId>, Fault> {
    app.store.clients_of_session(&owner.user.id, &owner.session.id).await
}
