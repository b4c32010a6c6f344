//! Finding the browser's session, and ending sessions. Every ending passes through `end`.

use std::time::Duration;

use super::device::Device;
use crate::{
    crypto::bearer::SessionCookie,
    domain::{
        account::{Session, SignedIn},
        base::{Fault, SessionId, Timestamp, UserId, days},
    },
    flows::{
        App, Visit,
        delivery::{
            outbox,
            outbox::{Envelope, LogoutNotice},
        },
    },
    language::Words,
    store::{Queue, Tx},
};

const MAX_PER_USER: i64 = 100;
/// As long as a browser keeps the cookie.
const BROWSER_MEMORY: Duration = days(400);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    /// A logout or a lapse: what was granted with `offline_access` lives on.
    Ordinary,
    /// The session may have been someone else's, so nothing that came of it is left, and its
    /// browser is new again.
    Distrusted,
}

fn honoured(app: &App, found: Option<SignedIn>, now: Timestamp) -> Option<SignedIn> {
    let found =
        found.filter(|own| own.session.times.is_live(now) && own.user.in_good_standing())?;
    Some(SignedIn { factors: app.usable(found.factors), ..found })
}

pub async fn current(app: &App, visit: &Visit) -> Result<Option<SignedIn>, Fault> {
    let Some(cookie) = &visit.session else { return Ok(None) };
    Ok(honoured(app, app.store.session_by_cookie(cookie.digest()).await?, visit.caller.now))
}

pub async fn lock_current(app: &App, tx: &Tx, visit: &Visit) -> Result<Option<SignedIn>, Fault> {
    let Some(cookie) = &visit.session else { return Ok(None) };
    Ok(honoured(app, tx.lock_session(cookie.digest()).await?, visit.caller.now))
}

/// The session of each visit, if it can be locked at once.
pub(in crate::flows) async fn lock_free(
    app: &App,
    tx: &Tx,
    visits: &[&Visit],
) -> Result<Vec<Option<SignedIn>>, Fault> {
    let cookie_of = |visit: &&Visit| visit.session.as_ref().map(SessionCookie::digest);
    let cookies = Vec::from_iter(visits.iter().map(cookie_of));
    let found = tx.lock_free_sessions(cookies.iter().flatten().copied().collect()).await?;
    let session_of = |(visit, cookie): (&&Visit, Option<_>)| {
        let own = found.iter().find(|(of, _)| Some(*of) == cookie).map(|(_, own)| own.clone());
        honoured(app, own, visit.caller.now)
    };
    Ok(visits.iter().zip(cookies).map(session_of).collect())
}

/// Saves a new or stronger authentication under a new cookie, so that a copy of the old
/// cookie does not gain from it.
pub(in crate::flows) async fn reissue(
    app: &App,
    tx: &Tx,
    visit: &Visit,
    session: &mut Session,
) -> Result<SessionCookie, Fault> {
    session.ip = visit.caller.ip.map(|ip| ip.to_string());
    session.user_agent.clone_from(&visit.caller.user_agent);
    session.times = session.times.used(&app.settings.lifetimes, visit.caller.now);
    let cookie = SessionCookie::generate();
    tx.put_session(session, cookie.digest()).await?;
    Ok(cookie)
}

pub(in crate::flows) async fn remember_browser(
    tx: &Tx,
    visit: &Visit,
    session: &Session,
) -> Result<(), Fault> {
    tx.remember_browser(session, visit.browser.digest(), visit.caller.now + BROWSER_MEMORY).await
}

pub(in crate::flows) async fn note_use(
    app: &App,
    tx: &Tx,
    session: &Session,
    now: Timestamp,
) -> Result<(), Fault> {
    tx.save_session_uses(Vec::from_iter(session.new_use(&app.settings.lifetimes, now))).await
}

/// Before a new session. Ending them all is one transaction, which others must not wait long for.
pub(in crate::flows) async fn make_room(
    app: &App,
    tx: &Tx,
    user: &UserId,
    now: Timestamp,
) -> Result<(), Fault> {
    for spare in tx.spare_sessions_of(user, MAX_PER_USER - 1).await? {
        end(app, tx, (user, &spare), Ending::Ordinary, now).await?;
    }
    Ok(())
}

/// For one that was picked from a list. Returns its device for the history, unless it had ended.
pub(in crate::flows) async fn end_named(
    app: &App,
    tx: &Tx,
    (user, id): (&UserId, &SessionId),
    now: Timestamp,
) -> Result<Option<String>, Fault> {
    let Some(session) = tx.sessions_of(user).await?.into_iter().find(|one| one.id == *id) else {
        return Ok(None);
    };
    end(app, tx, (user, id), Ending::Distrusted, now).await?;
    Ok(Some(Device::of(session.user_agent.as_deref()).name(&Words::for_operators())))
}

/// False if it had ended already.
pub(in crate::flows) async fn end(
    app: &App,
    tx: &Tx,
    (user, session): (&UserId, &SessionId),
    ending: Ending,
    now: Timestamp,
) -> Result<bool, Fault> {
    if !tx.delete_session(user, session).await? {
        return Ok(false);
    }
    for client_id in tx.clients_of_session(user, session).await? {
        let client = tx.client(&client_id).await?;
        if client.is_some_and(|client| client.settings.backchannel_logout_uri.is_some()) {
            let envelope = Envelope {
                queue: Queue::Logout,
                recipient: client_id.to_string(),
                origin: None,
                is_awaited: true,
                lifetime: days(1),
            };
            let notice = LogoutNotice { client_id, user: user.clone(), session: session.clone() };
            outbox::enqueue(app, tx, envelope, &notice, now).await?;
        }
    }
    if ending == Ending::Distrusted {
        tx.forget_browsers_of(user, session).await?;
    }
    tx.delete_grants_of_session(user, session, ending == Ending::Distrusted).await?;
    Ok(true)
}
