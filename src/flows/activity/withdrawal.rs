//! Withdrawing access: all of it, or what came of one credential. The transaction must have locked
//! the user, and a function that takes `&mut User` saves it.

use super::{history, sessions, sessions::Ending, waiting};
use crate::{
    domain::{
        account::{Credential, Session, User, recovery::RecoveryRequest},
        base::{ClientId, Digest, Fault, SessionId, UserId},
        history::{Caller, EventKind},
        mail::{Cancellation, link},
    },
    flows::{App, checks::limits, delivery::links},
    store::Tx,
};

/// The session and the browser of the owner who is making the change.
#[derive(Clone, Copy)]
pub struct Spared<'a> {
    pub session: &'a SessionId,
    pub browser: Digest,
}

/// Ends every session but `spared`, their grants, and whatever they had begun.
pub(in crate::flows) async fn end_sessions(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    spared: Option<&SessionId>,
) -> Result<(), Fault> {
    end_sessions_that(|session| Some(&session.id) != spared, app, tx, caller, user).await?;
    tx.delete_grants_of(&user.id, spared).await
}

/// For when someone else may have had the account: sessions, API keys, consents, invitations, known
/// browsers and waiting requests go.
pub(in crate::flows) async fn end_all_access(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
) -> Result<(), Fault> {
    end_access_on_reset(app, tx, caller, user).await?;
    waiting::cancel_all(app, tx, caller, user).await
}

/// The same for a reset. A report leads to one, which must not cancel the wait that the report began.
pub(in crate::flows) async fn end_access_on_reset(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
) -> Result<(), Fault> {
    end_access_on_report(app, tx, caller, user).await?;
    // An intruder may have kept these. The one for a first passkey stays, as the owner may need it.
    tx.delete_links_but(&user.id, &link::Purpose::NotMyPasskey).await
}

/// The same for "this wasn't me". The owner may have several ways in to report, each by its own
/// mail, so those links stay, and so do the waits that they have begun.
pub(in crate::flows) async fn end_access_on_report(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
) -> Result<(), Fault> {
    end_sessions(app, tx, caller, user, None).await?;
    tx.delete_api_keys_of(&user.id).await?;
    tx.delete_consents_of(&user.id).await?;
    tx.delete_invitations_by(&user.id).await?;
    links::void_ways_back(app, tx, user).await?;
    tx.delete_links_of(&user.id, &[link::LinkKind::Verify]).await?;
    tx.delete_links_for(&user.id, &link::Purpose::NotMe).await?;
    waiting::cancel(app, tx, caller, user, Cancellation::AccountChanged, |one| !one.by_report)
        .await?;
    limits::forget_mail_of(tx, &user.id).await?;
    tx.forget_browsers(&user.id, None).await
}

/// With the client's tokens. False if it had neither consent nor offline access.
pub(in crate::flows) async fn end_consent(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &UserId,
    client: &ClientId,
) -> Result<bool, Fault> {
    let offline = tx.offline_grants_of(user, caller.now).await?;
    if !tx.delete_consent(user, client).await? && offline.iter().all(|(id, ..)| id != client) {
        return Ok(false);
    }
    tx.revoke_grants_to(user, client).await?;
    history::record(app, tx, caller.event(EventKind::ConsentRevoked).user(user).client(client))
        .await?;
    Ok(true)
}

/// A credential is often removed because it was stolen. The spared session loses such tokens too:
/// a copy of its cookie may have fetched them.
pub(in crate::flows) async fn end_what_came_of(
    credential: &Credential,
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    spared: Option<Spared<'_>>,
) -> Result<(), Fault> {
    let is_spared = |session: &Session| spared.is_some_and(|own| *own.session == session.id);
    let goes =
        |session: &Session| session.authentication.came_of(credential) && !is_spared(session);
    end_sessions_that(goes, app, tx, caller, user).await?;
    tx.revoke_grants_that_came_of(&user.id, credential).await?;
    for key in tx.api_keys_of(&user.id, caller.now).await? {
        if key.came_of(credential) {
            tx.delete_api_key(&user.id, &key.id).await?;
            let event = caller.event(EventKind::ApiKeyRevoked).user(&user.id).text(key.name);
            history::record(app, tx, event).await?;
        }
    }
    let factors = tx.factors(user).await?;
    if factors.passkeys == 0 {
        tx.delete_links_for(&user.id, &link::Purpose::NotMyPasskey).await?;
    }
    let is_void = |request: &RecoveryRequest| {
        let is_gone = request.loss().covers(credential) && !request.loss().is_left_in(factors);
        is_gone || request.loss().may_come_of(credential)
    };
    waiting::cancel(app, tx, caller, user, Cancellation::AccountChanged, is_void).await?;
    tx.forget_browsers(&user.id, spared.map(|own| own.browser)).await
}

/// Half-finished sign-ins and links that a session asked for end too, whichever session that was.
async fn end_sessions_that(
    goes: impl Fn(&Session) -> bool,
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
) -> Result<(), Fault> {
    for session in tx.sessions_of(&user.id).await? {
        if goes(&session) {
            sessions::end(app, tx, (&user.id, &session.id), Ending::Distrusted, caller.now).await?;
        }
    }
    let asked_for = [link::LinkKind::ChangeEmail, link::LinkKind::Confirm, link::LinkKind::Recover];
    tx.delete_links_of(&user.id, &asked_for).await?;
    // One from a provider's sign-in went to the address, before any account was looked at.
    tx.delete_links_to(&user.email, link::LinkKind::Confirm).await?;
    user.epoch += 1;
    tx.save_user(user).await?;
    Ok(())
}
