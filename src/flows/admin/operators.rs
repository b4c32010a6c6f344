//! Naming the users who may use the console.

use super::{AdminOutcome, AdminRefusal, admin_keys, permit::Permit};
use crate::{
    crypto::bearer::EnrolmentSecret,
    domain::{
        account::User,
        admin::{
            Action, Role,
            lasting_change::Change,
            operator::{ENROLMENT_LIFETIME, MAX_OPERATORS, Operator, OperatorState},
        },
        base::{Fault, UserId},
        history::Caller,
    },
    flows::App,
    store::{Db, Tx},
};

const NO_OPERATOR: AdminRefusal = AdminRefusal::NotFound("operator");

pub async fn list(app: &App) -> Result<Vec<Operator>, Fault> {
    app.store.operators().await
}

pub async fn get(app: &App, id: &UserId) -> AdminOutcome<Operator> {
    Ok(of_user(app, id).await?.ok_or(NO_OPERATOR)?)
}

pub async fn of_user(app: &App, id: &UserId) -> Result<Option<Operator>, Fault> {
    app.store.operator(id).await
}

pub fn state_of(app: &App, operator: &Operator) -> OperatorState {
    operator.state(app.passkeys.is_some())
}

/// Also changes a role, and lifts a suspension. An operator who has no factor that opens the
/// console gets a secret to enrol one with, which replaces any earlier secret.
pub async fn add(
    app: &App,
    caller: &Caller,
    id: &UserId,
    role: Role,
) -> AdminOutcome<(Operator, Option<EnrolmentSecret>)> {
    let action = if role == Role::Admin { Action::MakeAdmin } else { Action::GiveLesserRole };
    let (tx, permit, user) = Permit::lock_user(app, caller, action, id).await?;
    let before = tx.operator(id).await?.map(|operator| operator.role);
    if before.is_none() {
        check_newcomer(&tx, &user).await?;
        tx.mark_console_factors(id, true).await?;
    }
    tx.put_operator(id, role, caller.now).await?;
    // Also on the way up: an upgrade may have left keys that their owner's role had outlived.
    if before != Some(Role::Admin) || role != Role::Admin {
        admin_keys::end_those_of(app, &tx, caller, id).await?;
    }
    if before < Some(role) {
        permit.note_lasting(&tx, Change::RoleRaised, &id.0, before.map(Into::into)).await?;
    }
    let secret = offer_enrolment(&tx, &permit, id).await?;
    if before != Some(role) || secret.is_some() {
        permit.record_for(&tx, &user, Some(role.into_str())).await?;
    }
    let operator = tx.operator(id).await?.ok_or(NO_OPERATOR)?;
    tx.commit().await?;
    Ok((operator, secret))
}

async fn check_newcomer(db: &Db, user: &User) -> AdminOutcome<()> {
    let conflict = |cause| Err(AdminRefusal::Conflict(cause).into());
    // Whoever then showed the mailbox would get the account.
    if !user.email_verified {
        return conflict("the user has yet to confirm their address".to_owned());
    }
    if db.operators().await?.len() >= MAX_OPERATORS {
        return conflict(format!("there can be at most {MAX_OPERATORS} operators"));
    }
    Ok(())
}

async fn offer_enrolment(
    tx: &Tx,
    permit: &Permit<'_>,
    id: &UserId,
) -> AdminOutcome<Option<EnrolmentSecret>> {
    match state_of(permit.app, &tx.operator(id).await?.ok_or(NO_OPERATOR)?) {
        OperatorState::Active => return Ok(None),
        OperatorState::Suspended => tx.mark_console_factors(id, false).await?,
        OperatorState::NotEnrolled => {}
    }
    let secret = EnrolmentSecret::generate();
    tx.begin_enrolment(id, secret.digest(), permit.caller.now + ENROLMENT_LIFETIME).await?;
    permit.note_lasting(tx, Change::EnrolmentOffered, &id.0, None).await?;
    Ok(Some(secret))
}

pub async fn remove(app: &App, caller: &Caller, id: &UserId) -> AdminOutcome<()> {
    let (tx, permit, user) = Permit::lock_user(app, caller, Action::RemoveRole, id).await?;
    if !end_role(app, &tx, caller, id).await? {
        return Err(NO_OPERATOR.into());
    }
    permit.record_for(&tx, &user, None).await?;
    Ok(tx.commit().await?)
}

/// With the keys and the marks that it carried. False if there was none.
pub(super) async fn end_role(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    id: &UserId,
) -> Result<bool, Fault> {
    admin_keys::end_those_of(app, tx, caller, id).await?;
    tx.mark_console_factors(id, false).await?;
    tx.delete_operator(id).await
}
