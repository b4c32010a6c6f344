//! Moving organizations out to a file, and in from one.

use std::io::Write;

use serde_json::Value;

use super::mandate::Edit;
use crate::{
    crypto::random_id,
    domain::{
        base::{Fault, MembershipId},
        history::{Caller, EventKind},
        organization::{
            BUILT_IN, MAX_MEMBERSHIPS, MAX_ROLES, MemberRole, MembershipTie, Organization,
        },
    },
    flows::{App, activity::history},
    store::Tx,
    user_file::{
        Place,
        organizations::{
            ImportedOrganization, Organizations, member_line, organization_line, role_line,
        },
    },
};

const ROWS_AT_A_TIME: i64 = 1000;
const TAKEN: &str = "its slug or its id is, or has been, another organization's";

/// A line for each role that is not as it was built in, each organization and each member.
pub(in crate::flows) async fn export(app: &App, to: &mut impl Write) -> Result<(), Fault> {
    let (store, mut after) = (&app.store, String::new());
    let mut write = |line: Value| writeln!(to, "{line}").map_err(Fault::internal);
    for role in store.member_roles().await? {
        if !(BUILT_IN.contains(&role.name.as_str()) && role.permissions.is_empty()) {
            write(role_line(&role))?;
        }
    }
    loop {
        let some = store.organizations_after(&after, &[], ROWS_AT_A_TIME).await?;
        let Some(last) = some.last() else { return Ok(()) };
        after = last.search_key();
        for organization in &some {
            let (id, mut after) = (&organization.id, String::new());
            write(organization_line(
                organization,
                store.domains_of(id).await?,
                store.bars_of(id).await?,
            ))?;
            loop {
                let mut members = store.members_after(id, &after, &[], ROWS_AT_A_TIME).await?;
                members.iter().try_for_each(|member| write(member_line(id, member)))?;
                let is_full = members.len() == ROWS_AT_A_TIME as usize;
                let Some(last) = members.pop().filter(|_| is_full) else { break };
                after = last.search_key;
            }
        }
    }
}

#[derive(Default)]
pub struct Imported {
    pub organizations: u64,
    pub members: usize,
    pub already_present: u64,
    /// Each is an organization that stayed out.
    pub problems: Vec<(Place, String)>,
    pub notes: Vec<String>,
}

/// Makes a problem of each whose slug is taken, before anything is written.
pub async fn check(app: &App, read: &mut Organizations) -> Result<(), Fault> {
    for one in std::mem::take(&mut read.all) {
        let Organization { id, slug, .. } = &one.organization;
        match app.store.organization_once_named(slug).await? {
            Some(other) if other != *id => {
                read.problems.push((one.place, format!("{slug} ({id}): {TAKEN}")))
            }
            _ => read.all.push(one),
        }
    }
    Ok(())
}

/// Each organization comes in whole or not at all, and one that is or was here stays as it is.
pub async fn import(app: &App, caller: &Caller, read: Organizations) -> Result<Imported, Fault> {
    let mut done = Imported::default();
    let tx = app.store.begin().await?;
    tx.lock_deployment().await?;
    for role in read.roles.values() {
        done.notes.extend(import_role(app, &tx, caller, role).await?);
    }
    tx.commit().await?;
    for one in read.all {
        if app.store.organization_once_named(&one.organization.id.0).await?.as_ref()
            == Some(&one.organization.id)
        {
            done.already_present += 1;
            continue;
        }
        let tx = app.store.begin_long().await?;
        match insert(app, &tx, caller, &one).await? {
            Ok(members) => {
                tx.commit().await?;
                (done.organizations, done.members) =
                    (done.organizations + 1, done.members + members);
            }
            Err(cause) => done
                .problems
                .push((one.place, format!("{} was not imported: {cause}", one.organization.slug))),
        }
    }
    Ok(done)
}

/// A role is the same in every organization, so one that is in use here keeps its permissions.
async fn import_role(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    role: &MemberRole,
) -> Result<Option<String>, Fault> {
    let (all, name) = (tx.member_roles().await?, &role.name);
    match all.iter().find(|known| known.name == *name) {
        Some(known) if known == role => return Ok(None),
        Some(known) if !known.permissions.is_empty() || tx.is_member_role_held(name).await? => {
            return Ok(Some(format!(
                "The role {name} keeps the permissions that it has here, which are not the file's."
            )));
        }
        None if all.len() >= MAX_ROLES => {
            return Ok(Some(format!(
                "The role {name} is one more than the {MAX_ROLES} that there can be."
            )));
        }
        _ => {}
    }
    tx.put_member_role(role).await?;
    history::record(app, tx, caller.event(EventKind::MemberRoleSaved).text(name))
        .await
        .map(|()| None)
}

/// How many members it has, or why the transaction is to be dropped.
async fn insert(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    one: &ImportedOrganization,
) -> Result<Result<usize, String>, Fault> {
    let Organization { id, name, .. } = &one.organization;
    if !tx.insert_organization(&one.organization).await? {
        return Ok(Err(TAKEN.to_owned()));
    }
    for member in &one.members {
        let Some(user) = tx.user(&member.user).await? else {
            return Ok(Err(format!(
                "its member {} is not a user here. Import them, or take their row out",
                member.user
            )));
        };
        if tx.count_memberships_of(&user.id).await? >= MAX_MEMBERSHIPS as i64 {
            return Ok(Err("one of its members is in too many organizations".to_owned()));
        }
        let tie = MembershipTie { organization_id: id.clone(), id: MembershipId(random_id()) };
        tx.insert_membership(&tie, &user, member.joined_at).await?;
        if !tx.set_member_roles(&tie, &member.roles).await? {
            return Ok(Err("one of its roles does not exist".to_owned()));
        }
    }
    for domain in &one.extras.domains {
        if !tx.put_domain(&domain.within(id, caller.now)).await? {
            return Ok(Err("another organization has proved one of its domains".to_owned()));
        }
    }
    for mark in &one.extras.bars {
        tx.put_bar(id, mark, caller.now).await?;
    }
    let edit = Edit::of_locked(app, caller, one.organization.clone(), None);
    edit.record(tx, EventKind::OrganizationCreated, |event| event.text(name)).await?;
    Ok(Ok(one.members.len()))
}
