//! Creating, finding, changing and deleting organizations.

use serde_json::Value;

use super::{
    Listed, Window,
    mandate::{By, Edit},
    search_words,
};
use crate::{
    crypto::{random, random_id},
    domain::{
        account::{Level, Name, Objection, Refusal, User},
        admin::Action,
        base::{Fault, OrganizationId, UserId, Visibility},
        history::{Caller, Detail, EventKind},
        organization::{
            Deed, Founders, OWNER, Organization, Policy, change::Change, parse_slug, slug_from,
        },
    },
    flows::{
        App, Visit,
        account::Owner,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
        checks::limits,
    },
    store::Tx,
};

/// What is left out stays. Metadata is merged.
#[derive(Default)]
pub struct Changes {
    pub name: Option<String>,
    pub min_acr: Option<Level>,
    pub bars_agents: Option<bool>,
    pub disabled: Option<bool>,
    pub is_allowed: Option<bool>,
    pub metadata: Option<Value>,
    pub private_metadata: Option<Value>,
}

impl Changes {
    fn applied_to(self, app: &App, mut organization: Organization) -> AdminOutcome<Organization> {
        let Organization { name, policy, disabled, is_allowed, metadata, private_metadata, .. } =
            &mut organization;
        if let Some(typed) = self.name {
            *name = Name::parse(&typed)?;
        }
        if self.min_acr == Some(Level::Phr) && app.passkeys.is_none() {
            return Err(Objection::PasskeysOff.into());
        }
        policy.min_acr = self.min_acr.unwrap_or(policy.min_acr);
        policy.bars_agents = self.bars_agents.unwrap_or(policy.bars_agents);
        *disabled = self.disabled.unwrap_or(*disabled);
        *is_allowed = self.is_allowed.unwrap_or(*is_allowed);
        for (held, patch, visibility) in [
            (metadata, self.metadata, Visibility::Apps),
            (private_metadata, self.private_metadata, Visibility::AdminApi),
        ] {
            if let Some(patch) = patch {
                *held = held.merged(&patch, visibility).map_err(AdminRefusal::Invalid)?;
            }
        }
        Ok(organization)
    }
}

/// For operators: by an id, or by any part of a slug or a name.
pub async fn search(
    app: &App,
    query: &str,
    window: Window<'_>,
) -> Result<Listed<Organization>, Fault> {
    if let Some(found) = app.store.organization(query).await?.filter(|found| found.id.0 == query) {
        return Ok(Listed { items: vec![found], next: None });
    }
    let found =
        app.store.organizations_after(window.after, &search_words(query), window.rows()).await?;
    Ok(window.fit(found, Organization::search_key))
}

/// By an operator, who chooses its slug.
pub async fn create(
    app: &App,
    caller: &Caller,
    slug: &str,
    owner: &UserId,
    changes: Changes,
) -> AdminOutcome<Organization> {
    if app.settings.founders == Founders::Nobody {
        let cause = "organizations are off; set ANTEROOM_ORGANIZATIONS to operators or users";
        return Err(AdminRefusal::Conflict(cause.to_owned()).into());
    }
    let slug = parse_slug(slug).map_err(AdminRefusal::Invalid)?;
    let plain = Organization::new(
        OrganizationId(random_id()),
        slug.clone(),
        Name::parse(&slug)?,
        caller.now,
    );
    let organization = changes.applied_to(app, Organization { is_allowed: true, ..plain })?;
    let (tx, _, owner) = Permit::lock_user(app, caller, Action::CreateOrganization, owner).await?;
    if !tx.insert_organization(&organization).await? {
        return Err(AdminRefusal::Conflict(format!(
            "the slug {slug} is, or has been, another organization's"
        ))
        .into());
    }
    let edit = Edit::of_locked(app, caller, organization, None);
    edit.open(&tx, &owner).await?;
    edit.tell(&tx, &owner, EventKind::OrganizationCreated, None).await?;
    tx.commit().await?;
    Ok(edit.mandate.organization)
}

/// By the user who is signed in.
pub async fn found(app: &App, visit: &Visit, name: &str) -> AdminOutcome<Organization> {
    if app.settings.founders != Founders::Users {
        return Err(Refusal::NotFound.into());
    }
    let (tx, Owner { user, .. }) = Owner::lock(app, visit, None).await?;
    let (name, now) = (Name::parse(name)?, visit.caller.now);
    // A second press must not make a twin.
    let own = tx.memberships_of(&user.id).await?.into_iter().filter(|one| one.roles.has(OWNER));
    if let Some(twin) = own.map(|one| one.organization).find(|one| one.name == name) {
        return Ok(twin);
    }
    limits::count_founding(&tx, &user.id, now).await?;
    let slug = slug_from(&name, &hex::encode(random::<3>()));
    let organization = Organization::new(OrganizationId(random_id()), slug, name, now);
    if !tx.insert_organization(&organization).await? {
        return Err(Refusal::PageOutdated.into());
    }
    let edit = Edit::of_locked(app, &visit.caller, organization, Some(&user));
    edit.open(&tx, &user).await?;
    tx.commit().await?;
    Ok(edit.mandate.organization)
}

pub async fn rename(app: &App, by: By<'_>, name: &str, typed: &str) -> AdminOutcome<()> {
    let (tx, mut edit) = Edit::begin(app, by, name, Deed::Rename).await?;
    edit.save(&tx, Organization { name: Name::parse(typed)?, ..edit.organization().clone() })
        .await?;
    Ok(tx.commit().await?)
}

/// With `seen`, only if the policy is still that, or is the new one already.
pub async fn set_policy(
    app: &App,
    by: By<'_>,
    name: &str,
    policy: Policy,
    seen: Option<Policy>,
) -> AdminOutcome<()> {
    let (tx, mut edit) = Edit::begin(app, by, name, Deed::SetPolicy).await?;
    if seen.is_some_and(|seen| ![seen, policy].contains(&edit.organization().policy)) {
        return Err(Refusal::PageOutdated.into());
    }
    let changes = Changes {
        min_acr: Some(policy.min_acr),
        bars_agents: Some(policy.bars_agents),
        ..Changes::default()
    };
    let changed = changes.applied_to(app, edit.organization().clone())?;
    // Or an owner could demand what they cannot show.
    edit.mandate.check_level(policy.min_acr, edit.caller.now)?;
    edit.save(&tx, changed).await?;
    Ok(tx.commit().await?)
}

/// With `seen`, only if the organization is still so.
pub async fn update(
    app: &App,
    caller: &Caller,
    name: &str,
    changes: Changes,
    seen: Option<&Organization>,
) -> AdminOutcome<Organization> {
    let (tx, mut edit) = Edit::begin(app, By::Operator(caller), name, Deed::SetPolicy).await?;
    if seen.is_some_and(|seen| seen != edit.organization()) {
        return Err(AdminRefusal::outdated().into());
    }
    edit.save(&tx, changes.applied_to(app, edit.organization().clone())?).await?;
    tx.commit().await?;
    Ok(edit.mandate.organization)
}

pub async fn delete(app: &App, by: By<'_>, name: &str) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::Delete).await?;
    let Organization { id, slug, .. } = edit.organization();
    edit.tell_owners(&tx, EventKind::OrganizationDeleted, None).await?;
    tx.delete_organization(id).await?;
    edit.record(&tx, EventKind::OrganizationDeleted, |event| event.text(slug)).await?;
    Ok(tx.commit().await?)
}

impl Edit<'_> {
    async fn open(&self, tx: &Tx, owner: &User) -> AdminOutcome<()> {
        self.record(tx, EventKind::OrganizationCreated, |event| {
            event.text(&self.organization().name)
        })
        .await?;
        // Nobody answers for the first owner, whom no undoing may take away.
        Ok(self.seat(tx, owner, &[OWNER.to_owned()], (None, self.caller.now)).await?)
    }

    /// Each part that differs is an event.
    pub(super) async fn save(&mut self, tx: &Tx, changed: Organization) -> Result<(), Fault> {
        let before = std::mem::replace(&mut self.mandate.organization, changed);
        let after = self.organization();
        tx.save_organization(after).await?;
        if after.name != before.name {
            self.note(tx, Change::Name { before: before.name.clone() }).await?;
        }
        if (Organization { policy: after.policy, disabled: after.disabled, ..before.clone() })
            != *after
        {
            self.record(tx, EventKind::OrganizationUpdated, |event| event.text(&after.name))
                .await?;
        }
        if after.policy != before.policy {
            if after.policy.bars_agents {
                tx.revoke_agents_grants_for(&after.id).await?;
            }
            self.note(tx, Change::Policy { before: before.policy }).await?;
            self.record(tx, EventKind::PolicyChanged, |event| {
                event.detail(Detail::Policy(after.policy))
            })
            .await?;
            self.tell_owners(tx, EventKind::PolicyChanged, None).await?;
        }
        if after.disabled != before.disabled {
            let kind = if after.disabled {
                EventKind::OrganizationDisabled
            } else {
                EventKind::OrganizationEnabled
            };
            self.record(tx, kind, |event| event).await?;
            self.tell_owners(tx, kind, None).await?;
        }
        Ok(())
    }
}
