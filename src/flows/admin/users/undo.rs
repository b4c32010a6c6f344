//! Undoing what an intruder did with an operator's account. Authority must be locked.

use std::collections::BTreeSet;

use crate::{
    domain::{
        account::User,
        admin::{
            Role,
            admin_key::AdminKey,
            lasting_change::{Change, LastingChange, trace},
            operator::Operator,
            webhook::Webhook,
        },
        base::{ClientId, Fault, Timestamp, UserId},
        history::{Caller, EventKind},
    },
    flows::{
        App,
        activity::{console_role, history},
        admin::{
            admin_keys,
            apps::clients,
            operators,
            permit::{Permit, tell},
        },
    },
    store::Tx,
};

#[derive(Default)]
pub struct Undone {
    pub roles: Vec<UndoneRole>,
    /// Those that were made since, and those that ended with a role.
    pub revoked_admin_keys: Vec<AdminKey>,
    /// They were taken over, and have their earlier owner again.
    pub returned_admin_keys: Vec<AdminKey>,
    pub deleted_webhooks: Vec<Webhook>,
    /// Older ones whose address, events or secret were changed.
    pub disabled_webhooks: Vec<Webhook>,
    pub deleted_clients: Vec<ClientId>,
    /// Older ones that were changed. They stay as they are, since an app depends on each.
    pub clients_to_check: Vec<ClientId>,
}

pub struct UndoneRole {
    pub user: User,
    pub was: Role,
    /// What is left, if anything.
    pub role: Option<Role>,
    /// The intruder was given the secret that enrols a factor for it.
    pub is_suspended: bool,
}

struct Undo<'a> {
    app: &'a App,
    tx: &'a Tx,
    caller: &'a Caller,
    /// Oldest first.
    traced: Vec<LastingChange>,
    undone: Undone,
}

pub(in crate::flows::admin) async fn undo(
    tx: &Tx,
    permit: &Permit<'_>,
    intruded: &UserId,
    since: Timestamp,
) -> Result<Undone, Fault> {
    let traced = trace(tx.lasting_changes_since(since).await?, intruded, permit.authority.user());
    let Permit { app, caller, .. } = *permit;
    let mut undo = Undo { app, tx, caller, traced, undone: Undone::default() };
    let mut keys = tx.admin_keys().await?;
    // Before the roles, or a key that was only taken over would end with one.
    for key in &keys {
        undo.key(key).await?;
    }
    for operator in tx.operators().await? {
        undo.role(operator).await?;
    }
    for webhook in tx.webhooks().await? {
        undo.webhook(&webhook.id).await?;
    }
    undo.clients().await?;

    let Undo { traced, mut undone, .. } = undo;
    let left = tx.admin_keys().await?;
    let is_left = |key: &AdminKey| left.iter().any(|other| other.id == key.id);
    keys.retain(|key| !is_left(key));
    undone.revoked_admin_keys = keys;
    undone.returned_admin_keys.retain(is_left);
    // Or securing again would take away what an admin has given anew.
    for one in traced.iter().filter(|one| one.change != Change::ClientChanged) {
        tx.delete_lasting_change(&one.id).await?;
    }
    Ok(undone)
}

impl Undo<'_> {
    fn first(&self, change: Change, subject: &str) -> Option<&LastingChange> {
        self.traced.iter().find(|one| one.change == change && one.subject == subject)
    }

    /// One that the intruder made goes whoever has it now, since they know its secret.
    async fn key(&mut self, key: &AdminKey) -> Result<(), Fault> {
        let Self { app, tx, caller, .. } = *self;
        if self.first(Change::KeyMade, &key.id).is_some() {
            return admin_keys::end(app, tx, caller, key).await;
        }
        let Some(taken) = self.first(Change::KeyTakenOver, &key.id) else { return Ok(()) };
        let key = AdminKey { owner: taken.previous.clone().map(UserId), ..key.clone() };
        if let Some(owner) = &key.owner
            && tx.operator(owner).await?.is_none_or(|operator| operator.role != Role::Admin)
        {
            return admin_keys::end(app, tx, caller, &key).await;
        }
        tx.set_admin_key_owner(&key.id, key.owner.as_ref()).await?;
        let event = admin_keys::about_owner(&key, caller.event(EventKind::AdminKeyTakenOver));
        self.undone.returned_admin_keys.push(key);
        history::record(app, tx, event).await
    }

    /// It never raises one: what the intruder took away does not come back.
    async fn role(&mut self, Operator { user, role: was, .. }: Operator) -> Result<(), Fault> {
        let Self { app, tx, caller, .. } = *self;
        let role = match self.first(Change::RoleRaised, &user.id.0) {
            Some(raised) => {
                let then = raised.previous.as_deref().map(str::parse::<Role>).transpose();
                then.map_err(Fault::internal)?.min(Some(was))
            }
            None => Some(was),
        };
        let event = match role {
            Some(role) if role == was => None,
            Some(role) => {
                tx.put_operator(&user.id, role, caller.now).await?;
                admin_keys::end_those_of(app, tx, caller, &user.id).await?;
                Some(caller.event(EventKind::OperatorAdded).text(role.into_str()))
            }
            None => {
                operators::end_role(app, tx, caller, &user.id).await?;
                Some(caller.event(EventKind::OperatorRemoved))
            }
        };
        if let Some(event) = event {
            tell(app, tx, caller, &user, event.kind).await?;
            history::record(app, tx, event.user(&user.id)).await?;
        }
        let is_suspended =
            role.is_some() && self.first(Change::EnrolmentOffered, &user.id.0).is_some();
        if is_suspended {
            console_role::suspend(app, tx, caller, &user).await?;
            tell(app, tx, caller, &user, EventKind::OperatorSuspended).await?;
        }
        if is_suspended || role != Some(was) {
            self.undone.roles.push(UndoneRole { user, was, role, is_suspended });
        }
        Ok(())
    }

    async fn webhook(&mut self, id: &str) -> Result<(), Fault> {
        let Self { app, tx, caller, .. } = *self;
        let is_made = self.first(Change::WebhookMade, id).is_some();
        if !is_made && self.first(Change::WebhookChanged, id).is_none() {
            return Ok(());
        }
        let Some(webhook) = tx.lock_webhook(id).await? else { return Ok(()) };
        let (kind, list) = if is_made {
            tx.delete_webhook(id).await?;
            (EventKind::WebhookDeleted, &mut self.undone.deleted_webhooks)
        } else {
            tx.put_webhook(&Webhook { enabled: false, ..webhook.clone() }).await?;
            (EventKind::WebhookUpdated, &mut self.undone.disabled_webhooks)
        };
        let event = caller.event(kind).text(webhook.origin());
        list.push(webhook);
        history::record(app, tx, event).await
    }

    async fn clients(&mut self) -> Result<(), Fault> {
        let Self { app, tx, caller, .. } = *self;
        let of_clients =
            |one: &&LastingChange| matches!(one.change, Change::ClientMade | Change::ClientChanged);
        let ids = self.traced.iter().filter(of_clients).map(|one| one.subject.clone());
        for id in BTreeSet::from_iter(ids) {
            tx.lock_deployment().await?;
            let Some(client) = tx.lock_client(&ClientId(id.clone())).await? else { continue };
            // Its id may have been given to another client since.
            let made_it = |one: &LastingChange| {
                one.change == Change::ClientMade && one.subject == id && one.at == client.created_at
            };
            if self.traced.iter().any(made_it) && !clients::is_declared(app, &id) {
                clients::remove(tx, &client.id).await?;
                let event = caller.event(EventKind::ClientDeleted).client(&client.id);
                history::record(app, tx, event).await?;
                self.undone.deleted_clients.push(client.id);
            } else {
                self.undone.clients_to_check.push(client.id);
            }
        }
        Ok(())
    }
}
