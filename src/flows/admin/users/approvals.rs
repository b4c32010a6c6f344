//! Reading what users have approved, with the evidence.

use crate::{
    domain::{
        base::{Failure, GrantId, UserId},
        oauth::approval::Approval,
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal},
    },
};

pub async fn get(app: &App, id: &str) -> AdminOutcome<Approval> {
    Ok(app
        .store
        .approval(&GrantId(id.to_owned()))
        .await?
        .ok_or(AdminRefusal::NotFound("approval"))?)
}

/// By address or by id. A deleted user goes by their id.
pub async fn payer(app: &App, named: &str) -> AdminOutcome<UserId> {
    match super::find(app, named).await {
        Err(Failure::Refused(_)) => Ok(UserId(named.to_owned())),
        found => found.map(|user| user.id),
    }
}

/// A page of them, newest first, and where the next begins. They outlast their user.
pub async fn of_user(
    app: &App,
    user: &UserId,
    before: Option<&GrantId>,
    size: u32,
) -> AdminOutcome<(Vec<Approval>, Option<GrantId>)> {
    let mut page = app.store.approvals_of(user, before, i64::from(size) + 1).await?;
    if page.is_empty() && before.is_none() {
        super::get(app, user).await?;
    }
    let has_more = page.len() > size as usize;
    page.truncate(size as usize);
    let next = page.last().filter(|_| has_more).map(|last| last.id.clone());
    Ok((page, next))
}
