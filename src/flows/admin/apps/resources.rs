//! Adding and changing resources. Each is named by its id or its address.

pub mod barred_hosts;

use crate::{
    crypto::ordered_id,
    domain::{
        account::Level,
        admin::Action,
        base::{ClientId, Fault},
        client::{
            resource,
            resource::{MAX_RESOURCES, Resource, ResourceScope, ResourceSettings, Withdrawal},
        },
        history::Caller,
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
    },
    store::{Db, Tx},
};

/// What is None stays as it is.
pub struct ResourceChanges {
    /// An empty one clears it.
    pub name: Option<String>,
    pub scopes: Option<Vec<ResourceScope>>,
    pub introspectors: Option<Vec<String>>,
    pub dynamic_clients: Option<bool>,
    /// `Some(None)` unsets it.
    pub min_acr: Option<Option<Level>>,
}

/// With the level that is in force, set or not.
pub type WithLevel = (Resource, Level);

impl ResourceChanges {
    fn over(self, old: ResourceSettings) -> ResourceSettings {
        let ids = |ids: Vec<String>| ids.into_iter().map(ClientId).collect();
        let is_closing = old.dynamic_clients && self.dynamic_clients == Some(false);
        ResourceSettings {
            name: self.name.or(old.name).filter(|name| !name.is_empty()),
            scopes: self.scopes.unwrap_or(old.scopes),
            introspectors: self.introspectors.map_or(old.introspectors, ids),
            dynamic_clients: self.dynamic_clients.unwrap_or(old.dynamic_clients),
            min_acr: self.min_acr.unwrap_or(old.min_acr),
            closings: old.closings + u32::from(is_closing),
        }
    }
}

pub async fn list(app: &App) -> Result<Vec<Resource>, Fault> {
    app.store.resources().await
}

pub async fn list_with_levels(app: &App) -> Result<Vec<WithLevel>, Fault> {
    let catalog = app.store.catalog().await?;
    Ok(catalog.all.iter().map(|one| (one.clone(), catalog.level_at(&one.url))).collect())
}

pub async fn get(app: &App, named: &str) -> AdminOutcome<WithLevel> {
    Ok(with_level(&app.store, find(&app.store, named).await?).await?)
}

pub async fn create(
    app: &App,
    caller: &Caller,
    url: &str,
    changes: ResourceChanges,
) -> AdminOutcome<WithLevel> {
    let (tx, permit) = lock_all(app, caller, Action::CreateResource).await?;
    let others = tx.resources().await?;
    if let Some(other) = resource::find(&others, url) {
        return Err(
            AdminRefusal::Conflict(format!("the resource {} exists already", other.url)).into()
        );
    }
    if others.len() >= MAX_RESOURCES {
        return Err(AdminRefusal::Conflict(format!(
            "there can be {MAX_RESOURCES} resources at most"
        ))
        .into());
    }
    let settings = changes.over(ResourceSettings::default());
    let resource = Resource {
        id: ordered_id(caller.now),
        url: url.to_owned(),
        settings,
        created_at: caller.now,
    };
    save(tx, permit, resource, false).await
}

pub async fn update(
    app: &App,
    caller: &Caller,
    named: &str,
    changes: ResourceChanges,
) -> AdminOutcome<WithLevel> {
    let (tx, permit) = lock_all(app, caller, Action::UpdateResource).await?;
    let old = find(&tx, named).await?;
    let was_open = old.settings.dynamic_clients;
    let resource = Resource { settings: changes.over(old.settings), ..old };
    save(tx, permit, resource, was_open).await
}

pub async fn delete(app: &App, caller: &Caller, named: &str) -> AdminOutcome<()> {
    let (tx, permit) = lock_all(app, caller, Action::DeleteResource).await?;
    let resource = find(&tx, named).await?;
    tx.delete_resource(&resource.id).await?;
    tx.end_access_to(Withdrawal { url: &resource.url, from_agents_only: false }).await?;
    Ok(permit.finish(tx, |event| event.text(resource.url)).await?)
}

/// So that a later client with the same id inherits nothing. The deployment must be locked.
pub(in crate::flows::admin) async fn forget_introspector(
    tx: &Tx,
    client: &ClientId,
) -> Result<(), Fault> {
    for mut resource in tx.resources().await? {
        if resource.settings.introspectors.contains(client) {
            resource.settings.introspectors.retain(|id| id != client);
            tx.put_resource(&resource).await?;
        }
    }
    Ok(())
}

/// At the pace of long work: ending access reads through the grants.
async fn lock_all<'a>(
    app: &'a App,
    caller: &'a Caller,
    action: Action,
) -> AdminOutcome<(Tx, Permit<'a>)> {
    let (tx, permit) = Permit::within(app.store.begin_long().await?, app, caller, action).await?;
    tx.lock_deployment().await?;
    Ok((tx, permit))
}

async fn find(db: &Db, named: &str) -> AdminOutcome<Resource> {
    let is_named = |one: &Resource| one.id == named || resource::is_same(&one.url, named);
    Ok(db
        .resources()
        .await?
        .into_iter()
        .find(is_named)
        .ok_or(AdminRefusal::NotFound("resource"))?)
}

async fn with_level(db: &Db, resource: Resource) -> Result<WithLevel, Fault> {
    let level = db.catalog().await?.level_at(&resource.url);
    Ok((resource, level))
}

async fn save(
    tx: Tx,
    permit: Permit<'_>,
    resource: Resource,
    was_open: bool,
) -> AdminOutcome<WithLevel> {
    let mut problems = resource.problems(&permit.app.settings.issuer);
    let clients = tx.clients().await?;
    let can_introspect =
        |id: &&ClientId| clients.iter().any(|client| client.id == **id && !client.settings.public);
    if let Some(id) = resource.settings.introspectors.iter().find(|id| !can_introspect(id)) {
        problems.push(format!(
            "{:?} is no client with a secret or keys, so it cannot introspect",
            id.0
        ));
    }
    if !problems.is_empty() {
        return Err(AdminRefusal::Invalid(problems.join("; ")).into());
    }
    tx.put_resource(&resource).await?;
    // At an opening too: a request that was in flight at the closing may have left something.
    if resource.settings.dynamic_clients != was_open {
        tx.end_access_to(Withdrawal { url: &resource.url, from_agents_only: true }).await?;
    }
    permit.record(&tx, |event| event.text(&resource.url)).await?;
    let saved = with_level(&tx, resource).await?;
    tx.commit().await?;
    Ok(saved)
}
