//! Listing members, changing their roles, and ending a membership.

use super::{
    Listed, Window,
    mandate::{By, Edit, Mandate, NO_ORGANIZATION},
    search_words,
    seats::{Parting, in_a_line},
};
use crate::{
    domain::{
        account::{Objection, Refusal, User},
        admin::Action,
        base::{Fault, UserId},
        history::{Caller, EventKind},
        organization::{
            ADMIN, Deed, MAX_ROLES_OF_MEMBER, MEMBER, Member, Membership, OWNER, includes_owner,
        },
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
    },
    store::Tx,
};

const NO_MEMBER: AdminRefusal = AdminRefusal::NotFound("member");

pub async fn list(
    app: &App,
    mandate: &Mandate,
    query: &str,
    window: Window<'_>,
) -> Result<Listed<Member>, Fault> {
    let (id, words) = (&mandate.organization.id, search_words(query));
    let found = app.store.members_after(id, window.after, &words, window.rows()).await?;
    Ok(window.fit(found, |member| member.search_key.clone()))
}

pub async fn get(app: &App, mandate: &Mandate, user: &UserId) -> AdminOutcome<Member> {
    Ok(app.store.member(&mandate.organization.id, user).await?.ok_or(NO_MEMBER)?)
}

/// By the organizations' names.
pub async fn memberships_of(app: &App, user: &UserId) -> Result<Vec<Membership>, Fault> {
    let mut all = app.store.memberships_of(user).await?;
    all.sort_by_cached_key(|one| one.organization.name.as_str().to_lowercase());
    Ok(all)
}

impl Edit<'_> {
    /// Sorted. Those that are `held` already take no right to give.
    pub(super) async fn roles_to_give(
        &self,
        tx: &Tx,
        named: &[String],
        held: &[String],
    ) -> AdminOutcome<Vec<String>> {
        let mut names = Vec::from_iter(named.iter().map(|name| name.to_ascii_lowercase()));
        names.sort_unstable();
        names.dedup();
        if !(1..=MAX_ROLES_OF_MEMBER).contains(&names.len()) {
            return Err(Objection::RoleCount.into());
        }
        let (all, own) = (tx.member_roles().await?, self.mandate.membership());
        for name in names.iter().filter(|name| !held.contains(name)) {
            match (all.iter().find(|role| role.name == *name), own) {
                (None, None) => {
                    return Err(AdminRefusal::Invalid(format!("there is no role {name:?}")).into());
                }
                (Some(role), own) if own.is_none_or(|own| own.roles.may_give(role)) => {}
                _ => return Err(Objection::RoleNotYours.into()),
            }
        }
        if includes_owner(&names) || includes_owner(held) {
            self.also(Deed::ChangeOwners)?;
        }
        Ok(names)
    }

    async fn member(&self, tx: &Tx, user: &UserId) -> AdminOutcome<(User, Membership)> {
        let held = tx.membership(user, &self.organization().id.0).await?.ok_or(NO_MEMBER)?;
        Ok((tx.user(user).await?.ok_or(NO_MEMBER)?, held))
    }
}

/// An operator's way, with no invitation. Without `roles` a member keeps theirs.
pub async fn put(
    app: &App,
    caller: &Caller,
    name: &str,
    user: &UserId,
    roles: Option<&[String]>,
) -> AdminOutcome<Member> {
    let (tx, _, user) = Permit::lock_user(app, caller, Action::ManageOrganization, user).await?;
    let edit = Edit::of_locked(
        app,
        caller,
        tx.lock_organization(name).await?.ok_or(NO_ORGANIZATION)?,
        None,
    );
    match (tx.membership(&user.id, name).await?, roles) {
        (Some(_), None) => {}
        (Some(held), Some(roles)) => {
            edit.reseat(&tx, &user, &held, &edit.roles_to_give(&tx, roles, &[]).await?).await?
        }
        (None, roles) => {
            let roles = edit.roles_to_give(&tx, roles.unwrap_or(&[MEMBER.to_owned()]), &[]).await?;
            let line = in_a_line(&user.email, &roles);
            if includes_owner(&roles) {
                edit.tell_owners(&tx, EventKind::MemberAdded, Some(&line)).await?;
            }
            edit.seat(&tx, &user, &roles, (edit.answerable(), caller.now)).await?;
            edit.tell(&tx, &user, EventKind::MemberAdded, Some(&line)).await?;
        }
    }
    let member = tx.member(&edit.organization().id, &user.id).await?.ok_or(NO_MEMBER)?;
    tx.commit().await?;
    Ok(member)
}

/// With `seen`, only if the member still has those, or has the new ones already.
pub async fn set_roles(
    app: &App,
    by: By<'_>,
    name: &str,
    user: &UserId,
    roles: &[String],
    seen: Option<&[String]>,
) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageMembers).await?;
    let (user, held) = edit.member(&tx, user).await?;
    let before = held.roles.names();
    let roles = edit.roles_to_give(&tx, roles, &before).await?;
    if before != roles && seen.is_some_and(|seen| seen != before) {
        return Err(Refusal::PageOutdated.into());
    }
    edit.reseat(&tx, &user, &held, &roles).await?;
    Ok(tx.commit().await?)
}

pub async fn remove(app: &App, by: By<'_>, name: &str, user: &UserId) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::EndAccess).await?;
    let (user, held) = edit.member(&tx, user).await?;
    end(&edit, tx, &user, &held).await
}

pub async fn leave(app: &App, by: By<'_>, name: &str) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::Leave).await?;
    let (user, held) = edit.member(&tx, &edit.actor.as_ref().ok_or(NO_MEMBER)?.id).await?;
    end(&edit, tx, &user, &held).await
}

async fn end(edit: &Edit<'_>, tx: Tx, user: &User, held: &Membership) -> AdminOutcome<()> {
    let is_leaving = edit.actor.as_ref().is_some_and(|actor| actor.id == user.id);
    if held.roles.has(OWNER) {
        if !edit.mandate.may(Deed::ChangeOwners) && !is_leaving {
            return Err(Objection::RoleTooLow.into());
        }
        if tx.owners(&held.organization.id).await?.len() == 1 {
            return Err(Objection::LastOwner.into());
        }
        edit.also(if is_leaving { Deed::LeaveAsOwner } else { Deed::ChangeOwners })?;
    }
    edit.unseat(&tx, user, held, if is_leaving { Parting::Left } else { Parting::Removed }).await?;
    Ok(tx.commit().await?)
}

/// The member becomes an owner, and whoever acts an admin.
pub async fn hand_over(app: &App, by: By<'_>, name: &str, to: &UserId) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::ChangeOwners).await?;
    let from = &edit.actor.as_ref().filter(|actor| actor.id != *to).ok_or(NO_MEMBER)?.id;
    for (id, gained, lost) in [(to, OWNER, MEMBER), (from, ADMIN, OWNER)] {
        let (user, held) = edit.member(&tx, id).await?;
        let mut roles = held.roles.names();
        roles.retain(|role| role != lost);
        roles.push(gained.to_owned());
        edit.reseat(&tx, &user, &held, &edit.roles_to_give(&tx, &roles, &[]).await?).await?;
    }
    Ok(tx.commit().await?)
}
