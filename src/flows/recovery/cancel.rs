//! Cancelling a request that waits. It asks for no proof: stopping a thief must be easy.

use crate::{
    domain::{
        account::{Refusal, recovery::RecoveryRequest},
        mail::{
            Cancellation, link,
            link::{Link, Purpose},
        },
    },
    flows::{
        App, Outcome, Visit,
        activity::{sessions, waiting},
        delivery::links,
    },
};

pub async fn in_session(app: &App, visit: &Visit, id: &str) -> Outcome<RecoveryRequest> {
    let tx = app.store.begin().await?;
    let user = sessions::lock_current(app, &tx, visit).await?.ok_or(Refusal::SignedOut)?.user;
    let why = Cancellation::BySession;
    let mut cancelled =
        waiting::cancel(app, &tx, &visit.caller, &user, why, |one| one.id == id).await?;
    tx.commit().await?;
    Ok(cancelled.pop().ok_or(Refusal::NoLongerWaiting)?)
}

/// The request that a link would cancel. It changes nothing, since mail scanners open links too.
pub async fn inspect(app: &App, visit: &Visit, token: &str) -> Outcome<RecoveryRequest> {
    let link = links::find(&app.store, visit, link::LinkKind::CancelRecovery, token).await?;
    let user = link.user_id.as_ref().ok_or(Refusal::LinkExpired)?;
    let requests = app.store.recovery_requests_of(user).await?;
    Ok(requests.into_iter().find(|one| cancels(&link, one)).ok_or(Refusal::NoLongerWaiting)?)
}

pub async fn by_link(app: &App, visit: &Visit, token: &str) -> Outcome<RecoveryRequest> {
    let tx = app.store.begin().await?;
    let link = links::find(&tx, visit, link::LinkKind::CancelRecovery, token).await?;
    let user = links::lock_owner(&tx, &link).await?;
    let why = Cancellation::ByLink;
    let mut cancelled =
        waiting::cancel(app, &tx, &visit.caller, &user, why, |one| cancels(&link, one)).await?;
    tx.commit().await?;
    Ok(cancelled.pop().ok_or(Refusal::NoLongerWaiting)?)
}

fn cancels(link: &Link, request: &RecoveryRequest) -> bool {
    matches!(&link.purpose, Purpose::CancelRecovery { request: id, .. } if *id == request.id)
}
