//! Making, checking and revoking admin keys.

use super::{Rejection, Verdict};
use crate::{
    crypto::{bearer::AdminSecret, random_id},
    domain::{
        admin_key::AdminKey,
        event::{Caller, Kind},
        failure::Fault,
        name::Name,
        time::Timestamp,
    },
    flows::{App, activity::history},
};

pub async fn authenticate(
    app: &App,
    secret: &str,
    now: Timestamp,
) -> Result<Option<AdminKey>, Fault> {
    let Some(secret) = AdminSecret::parse(secret) else { return Ok(None) };
    let key = app.store.admin_key(secret.digest()).await?;
    Ok(key.filter(|key| key.expires_at.is_none_or(|end| now < end)))
}

pub async fn list(app: &App) -> Result<Vec<AdminKey>, Fault> {
    app.store.admin_keys().await
}

pub async fn create(
    app: &App,
    caller: &Caller,
    name: &str,
    read_only: bool,
    expires_at: Option<Timestamp>,
) -> Verdict<(AdminKey, AdminSecret)> {
    if expires_at.is_some_and(|end| end <= caller.now) {
        return Err(Rejection::Invalid("the expiry must be in the future".to_owned()).into());
    }
    let name = Name::parse(name)?;
    let key = AdminKey { id: random_id(), name, read_only, created_at: caller.now, expires_at };
    let secret = AdminSecret::generate();
    let tx = app.store.begin().await?;
    if !tx.insert_admin_key(&key, secret.digest()).await? {
        return Err(
            Rejection::Conflict("an admin key of that name exists already".to_owned()).into()
        );
    }
    history::record(app, &tx, caller.event(Kind::AdminKeyCreated).detail(key.as_operator()))
        .await?;
    tx.commit().await?;
    Ok((key, secret))
}

pub async fn revoke(app: &App, caller: &Caller, id_or_name: &str) -> Verdict<()> {
    let tx = app.store.begin().await?;
    let keys = tx.admin_keys().await?;
    let by_id = keys.iter().find(|key| key.id == id_or_name);
    let key = by_id.or_else(|| keys.iter().find(|key| key.name.as_str() == id_or_name));
    let key = key.ok_or(Rejection::NotFound("admin key"))?;
    tx.delete_admin_key(&key.id).await?;
    history::record(app, &tx, caller.event(Kind::AdminKeyRevoked).detail(key.as_operator()))
        .await?;
    Ok(tx.commit().await?)
}
