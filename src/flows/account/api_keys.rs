//! Making and revoking personal API keys.

use super::Owner;
use crate::{
    crypto::{bearer::ApiKeySecret, random_id},
    domain::{
        account::{Name, Objection, Refusal, Sensitivity, Sensitivity::FullProof},
        base::{ClientId, Fault, UserId, days},
        client::{ApiKey, Client, MAX_DAYS, MAX_PER_USER, scope::Scopes},
        history::{Caller, EventKind},
    },
    flows::{App, Outcome, Visit, activity::history, delivery::notices},
    store::Tx,
};

pub struct KeyRequest<'a> {
    pub client_id: ClientId,
    pub name: &'a str,
    pub scopes: Scopes,
    pub days: Option<u64>,
    /// By id or slug.
    pub organization: Option<&'a str>,
}

/// The clients that take keys.
pub async fn issuers(app: &App) -> Result<Vec<Client>, Fault> {
    let mut clients = app.store.clients().await?;
    clients.retain(Client::takes_api_keys);
    Ok(clients)
}

/// Whether the form may be shown.
pub async fn check_ready(app: &App, visit: &Visit) -> Outcome<Owner> {
    let owner = Owner::find(app, visit, Some(FullProof)).await?;
    check_terms(app, &owner).map(|()| owner)
}

/// The confirmation that this refusal leads to asks for them.
fn check_terms(app: &App, owner: &Owner) -> Outcome<()> {
    match owner.user.owes_terms(app.settings.brand.terms_version.as_deref()) {
        true => Err(Refusal::Unconfirmed(FullProof).into()),
        false => Ok(()),
    }
}

pub async fn create(app: &App, visit: &Visit, request: KeyRequest<'_>) -> Outcome<ApiKeySecret> {
    let (caller, now) = (&visit.caller, visit.caller.now);
    let (tx, owner) = Owner::lock(app, visit, Some(FullProof)).await?;
    let client = tx
        .pin_client(&request.client_id)
        .await?
        .filter(Client::takes_api_keys)
        .ok_or(Refusal::NotFound)?;
    // A key must not be a way around the level that the client demands of every sign-in.
    let level = owner.session.authentication.level();
    if level < client.settings.min_acr {
        return Err(Refusal::LevelTooLow.into());
    }
    check_terms(app, &owner)?;
    let membership = match request.organization {
        Some(name) => {
            let held = tx
                .membership(&owner.user.id, name)
                .await?
                .filter(|held| held.is_open_to(&client.id));
            let held = held.ok_or(Objection::Unknown)?;
            owner.check(Sensitivity::Policy(held.organization.policy.min_acr), now)?;
            Some(held.tie())
        }
        None => None,
    };
    let name = Name::parse(request.name)?;
    let offered: Scopes = client.settings.api_scopes.iter().collect();
    if request.scopes.is_empty() || !offered.covers(&request.scopes) {
        return Err(Refusal::InvalidScopes.into());
    }
    let lifetime = request.days.filter(|count| (1..=MAX_DAYS).contains(count)).map(days);
    let expires_at = now + lifetime.ok_or(Refusal::InvalidExpiry)?;
    if tx.api_keys_of(&owner.user.id, now).await?.len() >= MAX_PER_USER {
        return Err(Refusal::TooMany.into());
    }
    let secret = ApiKeySecret::generate();
    let key = ApiKey {
        id: random_id(),
        user_id: owner.user.id.clone(),
        client_id: client.id,
        name,
        scopes: request.scopes,
        membership,
        level,
        authentication: Some(owner.session.authentication.clone()),
        created_at: now,
        expires_at,
        last_used_at: None,
    };
    tx.insert_api_key(&key, secret.digest()).await?;
    if let Some(tie) = &key.membership {
        let event = caller.event(EventKind::AccessGiven).user(&key.user_id).client(&key.client_id);
        history::record(app, &tx, event.organization(Some(&tie.organization_id)).text(&key.name))
            .await?;
    }
    notices::announce_named(
        app,
        &tx,
        (caller, &owner.user),
        EventKind::ApiKeyCreated,
        Some(&key.name),
    )
    .await?;
    tx.commit().await?;
    Ok(secret)
}

pub async fn revoke(app: &App, visit: &Visit, id: &str) -> Outcome<()> {
    let (tx, owner) = Owner::lock_uncounted(app, visit, None).await?;
    if !remove(app, &tx, &visit.caller, &owner.user.id, id).await? {
        return Err(Refusal::NotFound.into());
    }
    Ok(tx.commit().await?)
}

pub(in crate::flows) async fn remove(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &UserId,
    id: &str,
) -> Result<bool, Fault> {
    let Some(name) = tx.delete_api_key(user, id).await? else { return Ok(false) };
    history::record(app, tx, caller.event(EventKind::ApiKeyRevoked).user(user).text(name)).await?;
    Ok(true)
}
