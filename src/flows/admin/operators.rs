//! Naming the users who may use the console.

use super::{Rejection, Verdict, users::lock};
use crate::{
    domain::{
        event::{Caller, Kind},
        failure::Fault,
        id::UserId,
        operator::{MAX_OPERATORS, Operator, Role},
    },
    flows::{App, activity::history},
};

const NO_OPERATOR: Rejection = Rejection::NotFound("operator");

pub async fn list(app: &App) -> Result<Vec<Operator>, Fault> {
    app.store.operators().await
}

pub async fn get(app: &App, id: &UserId) -> Verdict<Operator> {
    Ok(app.store.operator(id).await?.ok_or(NO_OPERATOR)?)
}

/// Also changes an operator's role.
pub async fn add(app: &App, caller: &Caller, id: &UserId, role: Role) -> Verdict<Operator> {
    let (tx, user) = lock(app, id).await?;
    let others = tx.operators().await?;
    let is_new = others.iter().all(|other| other.user.id != *id);
    // Whoever then showed the mailbox would get the role.
    if is_new && !user.email_verified {
        return Err(
            Rejection::Conflict("the user has yet to confirm their address".to_owned()).into()
        );
    }
    if is_new && others.len() >= MAX_OPERATORS {
        return Err(
            Rejection::Conflict(format!("there can be at most {MAX_OPERATORS} operators")).into()
        );
    }
    tx.put_operator(id, role, caller.now).await?;
    history::record(app, &tx, caller.event(Kind::OperatorAdded).user(id).detail(role.as_str()))
        .await?;
    let operator = tx.operator(id).await?.ok_or(NO_OPERATOR)?;
    tx.commit().await?;
    Ok(operator)
}

pub async fn remove(app: &App, caller: &Caller, id: &UserId) -> Verdict<()> {
    let (tx, _) = lock(app, id).await?;
    if !tx.delete_operator(id).await? {
        return Err(NO_OPERATOR.into());
    }
    history::record(app, &tx, caller.event(Kind::OperatorRemoved).user(id)).await?;
    Ok(tx.commit().await?)
}
