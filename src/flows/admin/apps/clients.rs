//! Registering and changing clients.

use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};

use super::resources;
use crate::{
    crypto::{bearer::ClientSecret, client_keys, sha256},
    domain::{
        admin::{Action, lasting_change::Change},
        base::{ClientId, Fault, Timestamp},
        client::{Client, ClientRefusal, ClientSettings, DeclaredClient, settings::Patch},
        history::{Caller, EventKind},
    },
    flows::{
        App,
        activity::history,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
    },
    store::Tx,
};

const NO_CLIENT: AdminRefusal = AdminRefusal::NotFound("client");

/// A client, and its secret if one was just made. The secret cannot be read again.
pub type WithSecret = (Client, Option<ClientSecret>);

fn check(settings: &ClientSettings) -> Result<(), AdminRefusal> {
    client_keys::check_settings(settings).map_err(AdminRefusal::Invalid)
}

async fn check_organization(tx: &Tx, settings: &ClientSettings) -> AdminOutcome<()> {
    match &settings.machine_organization {
        Some(name) if tx.organization_once_named(name).await?.is_none() => {
            Err(AdminRefusal::Invalid(format!(
                "machine_organization: there is no organization {name:?}"
            ))
            .into())
        }
        _ => Ok(()),
    }
}

/// Gives the client a secret if its settings need one, and takes it away if they don't.
fn fit_secret(client: &mut Client) -> Option<ClientSecret> {
    if !client.settings.uses_secret() {
        (client.secret, client.previous_secret) = (None, None);
    } else if client.secret.is_none() {
        let secret = ClientSecret::generate();
        client.secret = Some(secret.digest());
        return Some(secret);
    }
    None
}

/// The operator's own.
pub async fn list(app: &App) -> Result<Vec<Client>, Fault> {
    app.store.clients().await
}

/// The dynamic clients that have been used, the latest first.
pub async fn agents(app: &App, limit: u32) -> Result<Vec<Client>, Fault> {
    app.store.dynamic_clients_in_use(limit.into()).await
}

pub async fn get(app: &App, id: &str) -> AdminOutcome<Client> {
    Ok(app.store.client(&ClientId(id.to_owned())).await?.ok_or(NO_CLIENT)?)
}

/// The latest of each kind, newest first. They are kept only while there is an operator.
pub async fn refusals(app: &App, id: &ClientId) -> Result<Vec<ClientRefusal>, Fault> {
    app.store.refusals_of(id, 20).await
}

pub fn is_declared(app: &App, id: &str) -> bool {
    app.settings.declared_clients.iter().any(|declared| declared.id.0 == id)
}

pub async fn create(
    app: &App,
    caller: &Caller,
    id: &str,
    settings: ClientSettings,
) -> AdminOutcome<WithSecret> {
    let id = ClientId::parse(id).map_err(AdminRefusal::Invalid)?;
    check(&settings)?;
    let mut client = Client::new(id, settings, caller.now);
    let secret = fit_secret(&mut client);
    let (tx, permit) = Permit::begin(app, caller, Action::CreateClient).await?;
    check_organization(&tx, &client.settings).await?;
    if !tx.insert_client(&client).await? {
        return Err(
            AdminRefusal::Conflict(format!("the client {} exists already", client.id)).into()
        );
    }
    finish(tx, permit, &client.id, Change::ClientMade).await?;
    Ok((client, secret))
}

/// With `seen`, only if the client is still so.
pub async fn update(
    app: &App,
    caller: &Caller,
    id: &str,
    seen: Option<&Client>,
    patch: Patch,
) -> AdminOutcome<WithSecret> {
    let (tx, permit, mut client) =
        lock_to_change(app, caller, Action::UpdateClient, id, seen).await?;
    client.settings = client.settings.patched(patch).map_err(AdminRefusal::Invalid)?;
    check(&client.settings)?;
    check_organization(&tx, &client.settings).await?;
    let secret = fit_secret(&mut client);
    tx.save_client(&client).await?;
    finish(tx, permit, &client.id, Change::ClientChanged).await?;
    Ok((client, secret))
}

/// The old secret works for `overlap` more, so that the app can be redeployed without a gap. One
/// that an earlier rotation left working ends at once.
pub async fn rotate_secret(
    app: &App,
    caller: &Caller,
    id: &str,
    seen: Option<&Client>,
    overlap: Duration,
) -> AdminOutcome<WithSecret> {
    let (tx, permit, mut client) =
        lock_to_change(app, caller, Action::RotateClientSecret, id, seen).await?;
    let old = client
        .secret
        .take()
        .ok_or(AdminRefusal::Conflict("this client has no secret".to_owned()))?;
    client.previous_secret = (!overlap.is_zero()).then_some((old, caller.now + overlap));
    let secret = fit_secret(&mut client);
    tx.save_client(&client).await?;
    finish(tx, permit, &client.id, Change::ClientChanged).await?;
    Ok((client, secret))
}

pub async fn delete(app: &App, caller: &Caller, id: &str) -> AdminOutcome<()> {
    let (tx, permit, client) = lock(app, caller, Action::DeleteClient, id).await?;
    remove(&tx, &client.id).await?;
    Ok(permit.finish(tx, |event| event.client(&client.id)).await?)
}

/// Its tokens, consents and API keys go with it. The deployment must be locked.
pub(in crate::flows::admin) async fn remove(tx: &Tx, id: &ClientId) -> Result<(), Fault> {
    resources::forget_introspector(tx, id).await?;
    tx.delete_client(id).await.map(drop)
}

/// Makes each declared client be just so. Clients that are not declared are left alone.
pub async fn apply(app: &App, caller: &Caller, declared: &[DeclaredClient]) -> Result<(), Fault> {
    if declared.is_empty() {
        return Ok(());
    }
    let digest = |secret: SecretString| sha256(secret.expose_secret());
    let forever = Timestamp::from_seconds(253_402_300_799);
    let tx = app.store.begin().await?;
    tx.lock_deployment().await?;
    for DeclaredClient { id, settings, secret, previous_secret } in declared.iter().cloned() {
        let existing = tx.lock_client(&id).await?;
        let client = Client {
            id,
            settings,
            secret: secret.map(digest),
            previous_secret: previous_secret.map(|secret| (digest(secret), forever)),
            created_at: existing.as_ref().map_or(caller.now, |existing| existing.created_at),
            last_used_at: None,
        };
        let change = match existing {
            Some(existing) if existing == client => continue,
            Some(_) => tx.save_client(&client).await.map(|()| EventKind::ClientUpdated)?,
            None => tx.insert_client(&client).await.map(|_| EventKind::ClientCreated)?,
        };
        history::record(app, &tx, caller.event(change).client(&client.id)).await?;
    }
    tx.commit().await
}

async fn lock_to_change<'a>(
    app: &'a App,
    caller: &'a Caller,
    action: Action,
    id: &str,
    seen: Option<&Client>,
) -> AdminOutcome<(Tx, Permit<'a>, Client)> {
    let (tx, permit, client) = lock(app, caller, action, id).await?;
    if seen.is_some_and(|seen| *seen != client) {
        return Err(AdminRefusal::outdated().into());
    }
    if client.id.is_dynamic() {
        return Err(AdminRefusal::Conflict(
            "a dynamic client can be removed, but not changed".to_owned(),
        )
        .into());
    }
    Ok((tx, permit, client))
}

async fn lock<'a>(
    app: &'a App,
    caller: &'a Caller,
    action: Action,
    id: &str,
) -> AdminOutcome<(Tx, Permit<'a>, Client)> {
    // The next start would undo the change, and bring a leaked secret back.
    if is_declared(app, id) {
        return Err(AdminRefusal::Conflict(
            "this client is declared in the clients file; change it there".to_owned(),
        )
        .into());
    }
    let (tx, permit) = Permit::begin(app, caller, action).await?;
    // Resources name clients, and change under this lock.
    tx.lock_deployment().await?;
    let client = tx.lock_client(&ClientId(id.to_owned())).await?.ok_or(NO_CLIENT)?;
    Ok((tx, permit, client))
}

async fn finish(tx: Tx, permit: Permit<'_>, id: &ClientId, change: Change) -> Result<(), Fault> {
    permit.note_lasting(&tx, change, &id.0, None).await?;
    permit.finish(tx, |event| event.client(id)).await
}
