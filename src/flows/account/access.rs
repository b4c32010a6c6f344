//! Ending sessions and taking back consent. None of it asks for a recent sign-in: shutting
//! someone out must be easy.

use super::{Owner, api_keys};
use crate::{
    domain::{
        account::Refusal,
        base::{ClientId, SessionId},
        history::EventKind,
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, sessions, withdrawal},
    },
};

pub async fn end_session(app: &App, visit: &Visit, id: &SessionId) -> Outcome<()> {
    let (tx, Owner { user, .. }) = Owner::lock_uncounted(app, visit, None).await?;
    let ended = sessions::end_named(app, &tx, (&user.id, id), visit.caller.now).await?;
    let event = visit.caller.event(EventKind::SessionEnded).text(ended.ok_or(Refusal::NotFound)?);
    history::record(app, &tx, event.user(&user.id)).await?;
    Ok(tx.commit().await?)
}

pub async fn log_out_everywhere(app: &App, visit: &Visit, ends_api_keys: bool) -> Outcome<()> {
    let (tx, Owner { mut user, session, .. }) = Owner::lock_uncounted(app, visit, None).await?;
    let is_known = tx.knows_browser(&user.email, visit.browser.digest()).await?;
    withdrawal::end_sessions(app, &tx, &visit.caller, &mut user, None).await?;
    tx.forget_browsers(&user.id, None).await?;
    if is_known {
        sessions::remember_browser(&tx, visit, &session).await?;
    }
    if ends_api_keys {
        for key in tx.api_keys_of(&user.id, visit.caller.now).await? {
            api_keys::remove(app, &tx, &visit.caller, &user.id, &key.id).await?;
        }
    }
    history::record(app, &tx, visit.caller.event(EventKind::SignedOutEverywhere).user(&user.id))
        .await?;
    Ok(tx.commit().await?)
}

pub async fn revoke_consent(app: &App, visit: &Visit, client: &ClientId) -> Outcome<()> {
    let (tx, Owner { user, .. }) = Owner::lock_uncounted(app, visit, None).await?;
    if !withdrawal::end_consent(app, &tx, &visit.caller, &user.id, client).await? {
        return Err(Refusal::NotFound.into());
    }
    Ok(tx.commit().await?)
}
