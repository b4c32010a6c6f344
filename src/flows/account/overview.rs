//! Everything that we hold about a user, for the account pages and for download.

use serde_json::{Value, json};

use super::Owner;
use crate::{
    domain::{
        api_key::ApiKey,
        approval::Approval,
        change_rule::Sensitivity::Recent,
        consent::{Consent, GivenConsent},
        event::{Event, Kind},
        factor::Passkey,
        failure::Fault,
        id::{ClientId, UserId},
        recovery::RecoveryRequest,
        session::Session,
        time::Timestamp,
        upstream::Identity,
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, upstream_links},
    },
    store::{EventFilter, StoredEvent},
};

const HISTORY_ON_PAGE: u8 = 30;
const HISTORY_IN_EXPORT: i64 = 10_000;
const APPROVALS_ON_PAGE: i64 = 10;
const APPROVALS_IN_EXPORT: i64 = 1000;

pub struct Holdings {
    pub sessions: Vec<Session>,
    pub passkeys: Vec<Passkey>,
    /// Those that work.
    pub links: Vec<Identity>,
    pub recovery_codes_left: i64,
    pub api_keys: Vec<ApiKey>,
    /// With the apps that need none, if they hold access that outlasts a logout.
    pub consents: Vec<GivenConsent>,
    pub recovery_requests: Vec<RecoveryRequest>,
    /// The newest few.
    pub approvals: Vec<Approval>,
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
        consents: apps_with_access(app, user, now).await?,
        recovery_requests: store.recovery_requests_of(user).await?,
        approvals: store.approvals_of(user, None, APPROVALS_ON_PAGE).await?,
    })
}

async fn apps_with_access(
    app: &App,
    user: &UserId,
    now: Timestamp,
) -> Result<Vec<GivenConsent>, Fault> {
    let mut apps = app.store.consents_of(user).await?;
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

async fn history(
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

fn about(user: &UserId) -> EventFilter {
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
    Ok(HistoryPage { events: found.into_iter().map(|stored| stored.event).collect(), older })
}

pub async fn load(app: &App, visit: &Visit) -> Outcome<(Owner, Holdings)> {
    let (tx, owner) = Owner::lock_uncounted(app, visit, None).await?;
    tx.commit().await?;
    let holdings = holdings(app, &owner.user.id, visit.caller.now).await?;
    Ok((owner, holdings))
}

/// No hash, seed or digest is in it.
pub async fn export(app: &App, visit: &Visit) -> Outcome<Value> {
    let (tx, Owner { user, factors, .. }) = Owner::lock(app, visit, Some(Recent)).await?;
    history::record(app, &tx, visit.caller.event(Kind::DataDownloaded).user(&user.id)).await?;
    tx.commit().await?;
    let held = holdings(app, &user.id, visit.caller.now).await?;
    let history = history(app, about(&user.id), None, HISTORY_IN_EXPORT, visit.caller.now).await?;
    let history = Vec::from_iter(history.into_iter().map(|stored| stored.event));
    let past_addresses = app.store.past_addresses_of(&user.id, Timestamp::EARLIEST).await?;
    let approvals = app.store.approvals_of(&user.id, None, APPROVALS_IN_EXPORT).await?;
    let identities = app.store.identities_of(&user.id).await?;
    let kept = app.store.kept_identities_of(&user.id).await?;
    let mut mail = app.store.mail_records(Some(&user.id), &user.email, HISTORY_IN_EXPORT).await?;
    // The address may have been someone else's.
    mail.retain(|record| record.user_id.as_ref() == Some(&user.id));
    Ok(json!({
        "id": user.id,
        "email": user.email,
        "past_addresses": each(&past_addresses, |(email, left_at)| json!({
            "email": email, "left_at": left_at.rfc3339(),
        })),
        "name": user.name,
        "language": user.language.as_ref().map(|language| &language.tag),
        "roles": user.roles,
        "console_role": app.store.operator(&user.id).await?.map(|operator| operator.role.as_str()),
        "created_at": user.created_at.rfc3339(),
        "has_password": factors.password,
        "two_step_verification": factors.totp,
        "passkeys": each(&held.passkeys, |key| json!({
            "name": key.name,
            "created_at": key.created_at.rfc3339(),
            "last_used_at": key.last_used_at.map(Timestamp::rfc3339),
        })),
        "linked_accounts": each(&identities, |linked| json!({
            "provider": linked.provider,
            "issuer": linked.issuer, "subject": linked.subject, "email": linked.email,
        })),
        "imported_links": each(&kept, |link| json!({ "provider": link.provider, "subject": link.subject })),
        "sessions": each(&held.sessions, |session| json!({
            "ip": session.ip,
            "user_agent": session.user_agent,
            "created_at": session.times.created_at.rfc3339(),
            "last_used_at": session.times.last_used_at.rfc3339(),
        })),
        "api_keys": each(&held.api_keys, |key| json!({
            "name": key.name,
            "app": key.client_id,
            "scopes": key.scopes,
            "expires_at": key.expires_at.rfc3339(),
            "last_used_at": key.last_used_at.map(Timestamp::rfc3339),
        })),
        "consents": each(&held.consents, |given| json!({
            "app": given.client.id,
            "scopes": given.consent.all_scopes(),
            "resources": given.consent.resources,
            "last_used_at": given.last_used_at.map(Timestamp::rfc3339),
        })),
        "recovery_requests": each(&held.recovery_requests, |request| json!({
            "lost": request.loss(),
            "new_email": request.remedy.new_email(),
            "ip": request.ip,
            "user_agent": request.user_agent,
            "created_at": request.created_at.rfc3339(),
            "due_at": request.due_at.rfc3339(),
        })),
        "approvals": each(&approvals, |approval| approval.document().into()),
        "mail": each(&mail, |record| json!({
            "at": record.created_at.rfc3339(),
            "to": record.to,
            "subject": record.subject,
            "state": record.state_at(visit.caller.now).as_str(),
        })),
        "history": each(&history, |event| json!({
            "at": event.at.rfc3339(),
            "kind": event.kind.as_str(),
            "app": event.client_id,
            // An operator's are not the user's data.
            "ip": event.ip.as_ref().filter(|_| event.operator.is_none()),
            "user_agent": event.user_agent.as_ref().filter(|_| event.operator.is_none()),
            "detail": event.detail,
        })),
    }))
}

fn each<T>(items: &[T], describe: impl Fn(&T) -> Value) -> Value {
    items.iter().map(describe).collect()
}

pub async fn has_approvals(app: &App, user: &UserId) -> Result<bool, Fault> {
    Ok(!app.store.approvals_of(user, None, 1).await?.is_empty())
}

/// The apps that this session has signed in to, for the way back.
pub async fn apps_in_use(app: &App, owner: &Owner) -> Result<Vec<ClientId>, Fault> {
    app.store.clients_of_session(&owner.user.id, &owner.session.id).await
}
