//! Making, checking, taking over and revoking admin keys.

use std::collections::BTreeSet;

use super::{AdminOutcome, AdminRefusal, authority, permit::Permit};
use crate::{
    crypto::{bearer::AdminSecret, random_id},
    domain::{
        account::{Name, User},
        admin::{
            Action, KeyScope, admin_key::AdminKey, lasting_change::Change, permission::Authority,
        },
        base::{Fault, Timestamp, UserId},
        history::{Caller, Detail, Event, EventKind},
    },
    flows::{App, activity::history},
    store::{Db, Tx},
};

/// A key as lists show it.
pub struct ListedKey {
    pub key: AdminKey,
    pub owner: Option<User>,
    /// Its owner cannot act as an admin just now.
    pub is_paused: bool,
}

pub async fn authenticate(
    app: &App,
    secret: &str,
    now: Timestamp,
) -> Result<Option<(AdminKey, Authority)>, Fault> {
    let Some(secret) = AdminSecret::parse(secret) else { return Ok(None) };
    let Some(key) = app.store.admin_key(secret.digest()).await? else { return Ok(None) };
    Ok(match authority::of_key(&app.store, &key, now).await? {
        Authority::None => None,
        authority => Some((key, authority)),
    })
}

pub async fn list(app: &App) -> Result<Vec<AdminKey>, Fault> {
    app.store.admin_keys().await
}

pub async fn list_with_owners(app: &App) -> Result<Vec<ListedKey>, Fault> {
    let (keys, operators) = (list(app).await?, app.store.operators().await?);
    let ids = Vec::from_iter(keys.iter().filter_map(|key| key.owner.as_ref()));
    let owners = app.store.users_among(&ids).await?;
    let listed = |key: AdminKey| {
        let is_owner = |id| key.owner.as_ref() == Some(id);
        let owner = owners.iter().find(|user| is_owner(&user.id)).cloned();
        let is_paused = key.is_paused(operators.iter().find(|one| is_owner(&one.user.id)));
        ListedKey { key, owner, is_paused }
    };
    Ok(keys.into_iter().map(listed).collect())
}

/// It belongs to the operator who asks, or to the owner of the key that asks.
pub async fn create(
    app: &App,
    caller: &Caller,
    name: &str,
    read_only: bool,
    scopes: Option<Vec<KeyScope>>,
    expires_at: Option<Timestamp>,
) -> AdminOutcome<(AdminKey, AdminSecret)> {
    if expires_at.is_some_and(|end| end <= caller.now) {
        return Err(AdminRefusal::Invalid("the expiry must be in the future".to_owned()).into());
    }
    let scopes = scopes.map(|scopes| Vec::from_iter(BTreeSet::from_iter(scopes)));
    if scopes.as_ref().is_some_and(|scopes| scopes.is_empty() || read_only) {
        let cause = "give a key at least one scope, or make it read-only, but not both";
        return Err(AdminRefusal::Invalid(cause.to_owned()).into());
    }
    let name = Name::parse(name)?;
    let (tx, permit) = Permit::begin(app, caller, Action::CreateAdminKey).await?;
    let (id, owner) = (random_id(), permit.authority.user().cloned());
    let key = AdminKey { id, name, read_only, scopes, created_at: caller.now, expires_at, owner };
    let secret = AdminSecret::generate();
    if !tx.insert_admin_key(&key, secret.digest()).await? {
        return Err(
            AdminRefusal::Conflict("an admin key of that name exists already".to_owned()).into()
        );
    }
    permit.note_lasting(&tx, Change::KeyMade, &key.id, None).await?;
    permit.finish(tx, |event| about(&key, event)).await?;
    Ok((key, secret))
}

/// The key passes to whoever asks. Only the command line, and a key that has no owner, may name
/// another admin: an admin on their way out could otherwise park a key with a colleague.
pub async fn take_over(
    app: &App,
    caller: &Caller,
    id_or_name: &str,
    named: Option<UserId>,
) -> AdminOutcome<AdminKey> {
    let (tx, permit) = Permit::begin(app, caller, Action::TakeOverAdminKey).await?;
    let mut key = find(&tx, id_or_name).await?;
    let owner = match (permit.authority.user(), named) {
        (Some(own), Some(named)) if *own != named => {
            let cause = "an admin takes a key over for themselves, and for nobody else";
            return Err(AdminRefusal::Conflict(cause.to_owned()).into());
        }
        (own, named) => named.or(own.cloned()),
    };
    if let Some(id) = &owner
        && !tx.operator(id).await?.is_some_and(|operator| operator.is_acting_admin())
    {
        let cause = "a key’s owner must be an admin who is neither suspended nor disabled";
        return Err(AdminRefusal::Conflict(cause.to_owned()).into());
    }
    let previous = std::mem::replace(&mut key.owner, owner);
    tx.set_admin_key_owner(&key.id, key.owner.as_ref()).await?;
    let previous = previous.as_ref().map(|id| id.0.as_str());
    permit.note_lasting(&tx, Change::KeyTakenOver, &key.id, previous).await?;
    permit.finish(tx, |event| about_owner(&key, event)).await?;
    Ok(key)
}

pub async fn revoke(app: &App, caller: &Caller, id_or_name: &str) -> AdminOutcome<()> {
    let (tx, permit) = Permit::begin(app, caller, Action::RevokeAdminKey).await?;
    let key = find(&tx, id_or_name).await?;
    tx.delete_admin_key(&key.id).await?;
    Ok(permit.finish(tx, |event| about(&key, event)).await?)
}

/// For someone who stops being an admin. Authority must be locked.
pub(in crate::flows) async fn end_those_of(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    owner: &UserId,
) -> Result<(), Fault> {
    for key in tx.admin_keys().await?.iter().filter(|key| key.owner.as_ref() == Some(owner)) {
        end(app, tx, caller, key).await?;
    }
    Ok(())
}

pub(super) async fn end(app: &App, tx: &Tx, caller: &Caller, key: &AdminKey) -> Result<(), Fault> {
    tx.delete_admin_key(&key.id).await?;
    // An owner who deletes their account leaves no address behind.
    let event = caller.event(EventKind::AdminKeyRevoked);
    let event =
        if caller.is_operator() { event } else { Event { ip: None, user_agent: None, ..event } };
    history::record(app, tx, about(key, event)).await
}

async fn find(db: &Db, id_or_name: &str) -> AdminOutcome<AdminKey> {
    let keys = db.admin_keys().await?;
    let by_id = keys.iter().find(|key| key.id == id_or_name);
    let key = by_id.or_else(|| keys.iter().find(|key| key.name.as_str() == id_or_name));
    Ok(key.cloned().ok_or(AdminRefusal::NotFound("admin key"))?)
}

fn about(key: &AdminKey, event: Event) -> Event {
    Event { detail: key.as_actor().name().map(Detail::Text), ..event }
}

pub(super) fn about_owner(key: &AdminKey, event: Event) -> Event {
    let owner = key.owner.as_ref().map_or("no owner".to_owned(), |id| format!("the owner {id}"));
    event.text(format!("{} now has {owner}", key.as_actor().name().unwrap_or_default()))
}
