//! Confirming the address of an account that an administrator has marked unverified. The account
//! has had an owner, so it keeps all that it has and the link signs nobody in.

use crate::{
    domain::{
        account::{Refusal, User},
        base::Fault,
        history::{Caller, EventKind},
        mail::{link, link::Link},
    },
    flows::{App, Outcome, Visit, activity::history, delivery::links},
    store::Tx,
};

/// Whether this verification link is for such an account.
pub async fn is_due(app: &App, link: &Link) -> Result<bool, Fault> {
    match app.store.user_by_email(&link.email).await? {
        Some(user) if !user.email_verified => Ok(!app.store.was_never_verified(&user).await?),
        _ => Ok(false),
    }
}

pub async fn confirm(app: &App, visit: &Visit, link: &Link) -> Outcome<()> {
    let tx = app.store.begin().await?;
    let user = tx.lock_user_by_email(&link.email).await?;
    let mut user = user.filter(|user| !user.disabled).ok_or(Refusal::LinkExpired)?;
    if tx.was_never_verified(&user).await? {
        return Err(Refusal::LinkExpired.into());
    }
    links::spend(&tx, link, &visit.caller).await?;
    mark_verified(app, &tx, &visit.caller, &mut user).await?;
    Ok(tx.commit().await?)
}

pub(in crate::flows::login) async fn mark_verified(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
) -> Result<(), Fault> {
    if user.email_verified {
        return Ok(());
    }
    (user.email_verified, user.updated_at) = (true, caller.now);
    tx.save_user(user).await?;
    tx.delete_links_to(&user.email, link::LinkKind::Verify).await?;
    history::record(app, tx, caller.event(EventKind::EmailVerified).user(&user.id)).await
}
