//! The roles that members can have. Only an operator changes them.

use crate::{
    domain::{
        admin::Action,
        base::Fault,
        history::Caller,
        organization::{BUILT_IN, MAX_ROLES, MemberRole},
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Saving {
    AddsPermissions,
    ReplacesPermissions,
}

pub async fn list(app: &App) -> Result<Vec<MemberRole>, Fault> {
    app.store.member_roles().await
}

/// It makes the role if need be. Its holders' tokens have the change at their next check.
pub async fn save(
    app: &App,
    caller: &Caller,
    name: &str,
    mut permissions: Vec<String>,
    saving: Saving,
) -> AdminOutcome<MemberRole> {
    let (tx, permit) = Permit::begin(app, caller, Action::SaveMemberRole).await?;
    tx.lock_deployment().await?;
    let all = tx.member_roles().await?;
    match all.iter().find(|role| role.name.eq_ignore_ascii_case(name)) {
        Some(role) if saving == Saving::AddsPermissions => {
            permissions.extend(role.permissions.clone())
        }
        None if all.len() >= MAX_ROLES => {
            return Err(AdminRefusal::Conflict(format!("there can be {MAX_ROLES} roles")).into());
        }
        _ => {}
    }
    let role = MemberRole::parse(name, permissions).map_err(AdminRefusal::Invalid)?;
    tx.put_member_role(&role).await?;
    permit.finish(tx, |event| event.text(&role.name)).await?;
    Ok(role)
}

pub async fn delete(app: &App, caller: &Caller, name: &str) -> AdminOutcome<()> {
    let conflict =
        |cause: &str| Err(AdminRefusal::Conflict(format!("the role {name} {cause}")).into());
    let (tx, permit) = Permit::begin(app, caller, Action::DeleteMemberRole).await?;
    if BUILT_IN.contains(&name) {
        return conflict("is built in");
    }
    if !tx.delete_member_role(name).await? {
        return Err(AdminRefusal::NotFound("role").into());
    }
    if tx.is_member_role_held(name).await? {
        return conflict("is held by a member. Give them another first");
    }
    Ok(permit.finish(tx, |event| event.text(name)).await?)
}
