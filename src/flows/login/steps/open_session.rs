//! Turning a complete proof into a session, and doing what waited for that.

use super::situation::Situation;
use crate::{
    crypto::{bearer::SessionCookie, random_id},
    domain::{
        account::{Credential, Method, Refusal, Session, SessionTimes, User},
        base::{Fault, SessionId, language::Preference},
        history::{Caller, Detail, EventKind},
        sign_in::{
            attempt::{PendingReset, Stage},
            next_step::Subject,
        },
    },
    flows::{
        App, Outcome,
        activity::{history, sessions, sessions::Ending, ways_in, withdrawal},
        checks::{code_guesses, limits},
        delivery::notices,
    },
    store::Tx,
};

pub(in crate::flows::login) async fn open_session(
    situation: &mut Situation<'_>,
) -> Outcome<SessionCookie> {
    let mut user = situation.user()?.clone();
    let Situation { app, visit, tx, tracked, session: previous, .. } = situation;
    let (attempt, caller) = (&mut tracked.attempt, &visit.caller);
    let Stage::Proved(mut proof) = attempt.stage.clone() else {
        return Err(Fault::internal("a session needs a proof").into());
    };

    if let Some(pending) = proof.reset {
        apply_reset(app, tx, caller, &mut user, pending).await?;
        proof.authentication = proof.authentication.showing(Credential::Password, caller.now);
        previous.take_if(|session| session.user_id == user.id);
        attempt.offer_passkey = true;
        attempt.review_ways_in = !ways_in::of(app, tx, &user.id).await?.is_empty();
    }
    attempt.linking.take_if(|pending| pending.user_id != user.id);
    let unwithdrawn = attempt.linking.as_ref().filter(|pending| pending.epoch == user.epoch);
    if let Some(shown) = unwithdrawn.and_then(|pending| pending.shown.as_ref()) {
        proof.authentication = proof.authentication.showing_all_of(shown);
    }
    if let Some(other) = previous.take_if(|session| session.user_id != user.id) {
        attempt.saw_requests = false;
        sessions::end(app, tx, (&other.user_id, &other.id), Ending::Ordinary, caller.now).await?;
    }

    if previous.is_none() {
        sessions::make_room(app, tx, &user.id, caller.now).await?;
    }

    // The same user keeps their session, so that a sign-in in one tab ends nothing in another.
    let mut session = match previous.take() {
        Some(session) => {
            let (old, new) = (&session.authentication, &proof.authentication);
            let (claimed, other) = if new.shows_presence() { (new, old) } else { (old, new) };
            Session { authentication: claimed.clone().showing_all_of(other), ..session }
        }
        None => Session {
            id: SessionId(random_id()),
            user_id: user.id.clone(),
            authentication: proof.authentication.clone(),
            ip: None,
            user_agent: None,
            times: SessionTimes::beginning(&app.settings.lifetimes, caller.now),
            has_unseen_request: false,
        },
    };
    let cookie = sessions::reissue(app, tx, visit, &mut session).await?;

    let browser = visit.browser.digest();
    let owner_knows = proof.authentication.has(Method::Email) || user.created_at == caller.now;
    if !owner_knows && !tx.knows_browser(&user.email, browser).await? {
        notices::tell_of_new_browser(app, tx, caller, &user).await?;
    }
    // Only ever the first, or an intruder could make later notices unreadable by signing in.
    if let (None, Some(language)) = (&user.language, caller.own_language()) {
        user.language = Some(Preference { is_chosen: false, ..language.clone() });
        tx.save_user(&user).await?;
    }
    sessions::remember_browser(tx, visit, &session).await?;
    let mut event = caller
        .event(EventKind::SignedIn)
        .user(&user.id)
        .detail(Detail::of_sign_in(&proof.authentication, |id| app.provider_name(id)));
    event.client_id = attempt.client_id().cloned();
    history::record(app, tx, event).await?;

    attempt.stage = Stage::SignedIn(session.id.clone());
    let (factors, authentication) = (app.factors(tx, &user).await?, session.authentication.clone());
    situation.subject = Some(Subject { user, factors, authentication });
    situation.session = Some(session);
    Ok(cookie)
}

async fn apply_reset(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    pending: PendingReset,
) -> Outcome<()> {
    if !tx.spend_link(pending.link, caller.now).await? {
        return Err(Refusal::LinkExpired.into());
    }
    user.password = Some(pending.password);
    withdrawal::end_access_on_reset(app, tx, caller, user).await?;
    tx.clear_all_buckets(&limits::password_guesses(app, &user.email, None)).await?;
    code_guesses::clear(tx, &user.id).await?;
    Ok(notices::announce(app, tx, caller, user, EventKind::PasswordReset).await?)
}
