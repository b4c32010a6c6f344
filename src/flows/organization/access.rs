//! What holds a token for an organization: its machine clients, and its members' keys, agents,
//! devices, approvals and apps.

use strum::IntoStaticStr;

use super::{
    Listed, Window, bars,
    mandate::{By, Edit, Mandate},
};
use crate::{
    domain::{
        account::{Email, Name},
        base::{ClientId, Fault, Timestamp, UserId},
        client::Client,
        history::EventKind,
        organization::{Deed, Organization},
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal},
    },
    store::{Db, Held},
};

const NO_ACCESS: AdminRefusal = AdminRefusal::NotFound("access");

#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum Kind {
    Machine,
    ApiKey,
    Agent,
    Device,
    Approval,
    App,
}

pub struct Access {
    /// `client:`, `key:` or `token:`, and then its own. The list is in their order.
    pub id: String,
    pub kind: Kind,
    pub client: Client,
    pub holder: Option<(UserId, Email)>,
    /// Of a key.
    pub name: Option<Name>,
    /// Only a machine client stays in the list once it has been stopped.
    pub is_stopped: bool,
}

pub async fn list(
    app: &App,
    mandate: &Mandate,
    window: Window<'_>,
    now: Timestamp,
) -> Result<Listed<Access>, Fault> {
    let (store, id, mut found) = (&app.store, &mandate.organization.id, Vec::new());
    for client in machines_of(store, &mandate.organization).await? {
        let mark = bars::mark_of_client(&client.id);
        let is_stopped = store.barred_at(id, &mark).await?.is_some();
        found.push(Access {
            id: mark,
            kind: Kind::Machine,
            client,
            holder: None,
            name: None,
            is_stopped,
        });
    }
    found.sort_by(|one, other| one.id.cmp(&other.id));
    found.retain(|machine| machine.id.as_str() > window.after);

    let after = |prefix| window.after.strip_prefix(prefix).unwrap_or_default();
    let mut held = Vec::new();
    if !window.after.starts_with("token:") {
        let keys = store.api_keys_for(id, after("key:"), window.rows(), now).await?;
        held.extend(keys.into_iter().map(|(key, name)| ("key", key, Kind::ApiKey, Some(name))));
    }
    for (grant, terms) in store.grants_for(id, after("token:"), window.rows(), now).await? {
        let kind = match () {
            () if terms.approval.is_some() => Kind::Approval,
            () if grant.client_id.is_dynamic() => Kind::Agent,
            () if terms.redirect_uri.is_empty() => Kind::Device,
            () => Kind::App,
        };
        held.push(("token", grant, kind, None));
    }
    for (prefix, Held { id, client_id, user_id, email }, kind, name) in
        held.into_iter().take(window.rows() as usize)
    {
        let known =
            found.iter().find(|one| one.client.id == client_id).map(|one| one.client.clone());
        let client = if known.is_some() { known } else { store.client(&client_id).await? };
        let Some(client) = client else { continue };
        found.push(Access {
            id: format!("{prefix}:{id}"),
            kind,
            client,
            holder: Some((user_id, email)),
            name,
            is_stopped: false,
        });
    }
    Ok(window.fit(found, |access| access.id.clone()))
}

async fn machines_of(db: &Db, organization: &Organization) -> Result<Vec<Client>, Fault> {
    let mut clients = db.clients().await?;
    clients.retain(|client| {
        client.settings.machine_organization.as_ref().is_some_and(|name| organization.goes_by(name))
    });
    Ok(clients)
}

async fn machine(db: &Db, organization: &Organization, mark: &str) -> AdminOutcome<ClientId> {
    let mut ids = machines_of(db, organization).await?.into_iter().map(|client| client.id);
    Ok(ids.find(|id| bars::mark_of_client(id) == mark).ok_or(NO_ACCESS)?)
}

pub async fn end(app: &App, by: By<'_>, name: &str, id: &str) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::EndAccess).await?;
    let organization = edit.organization();
    let ended = match id.split_once(':') {
        Some(("key", id)) => tx.delete_api_key_for(&organization.id, id).await?,
        Some(("token", id)) => tx.revoke_grant_for(&organization.id, id).await?,
        _ => {
            let client = machine(&tx, organization, id).await?;
            if tx.barred_at(&organization.id, id).await?.is_none() {
                tx.put_bar(&organization.id, id, edit.caller.now).await?;
                edit.record(&tx, EventKind::AccessEnded, |event| event.client(&client)).await?;
            }
            return Ok(tx.commit().await?);
        }
    };
    let (user, client) = ended.ok_or(NO_ACCESS)?;
    edit.record(&tx, EventKind::AccessEnded, |event| event.user(&user).client(&client)).await?;
    Ok(tx.commit().await?)
}

/// For a machine client that was stopped.
pub async fn resume(app: &App, by: By<'_>, name: &str, id: &str) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageMembers).await?;
    let client = machine(&tx, edit.organization(), id).await?;
    if tx.delete_bar(&edit.organization().id, id).await? {
        edit.record(&tx, EventKind::AccessResumed, |event| event.client(&client)).await?;
    }
    Ok(tx.commit().await?)
}

/// The organization that a machine client is for, if it takes that client's tokens now.
pub(in crate::flows) async fn open_to_machine(
    db: &Db,
    client: &Client,
) -> Result<Option<Organization>, Fault> {
    let Some(name) = &client.settings.machine_organization else { return Ok(None) };
    let Some(organization) = db.organization(name).await?.filter(|one| !one.disabled) else {
        return Ok(None);
    };
    let is_stopped =
        db.barred_at(&organization.id, &bars::mark_of_client(&client.id)).await?.is_some();
    Ok((!is_stopped).then_some(organization))
}
