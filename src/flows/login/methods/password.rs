//! Signing in with a password. Unknown, disabled and passwordless accounts take the very path of
//! a wrong password: the same counters, the same hashing and the same writes.

use super::unlock;
use crate::{
    domain::{
        account::{Authentication, Credential, Email, Password, Refusal},
        base::Fault,
        history::{Detail, EventKind},
    },
    flows::{
        App, Outcome, Visit,
        activity::history,
        checks::{limits, limits::PerIp},
        delivery::notices,
        login::{Progress, TrackedAttempt, advance, look},
    },
    store::{Counter, Hit},
};

pub async fn sign_in(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    email: &str,
    password: &Password,
) -> Outcome<Progress> {
    let email = Email::parse(email)?;
    let ticket = app.hasher.admit(visit.caller.ip)?;
    let guesses = count_guess(app, visit, &email).await?;
    let user = app.store.user_by_email(&email).await?;
    let hash = user.as_ref().and_then(|user| user.password.clone());
    let (right, began) = ticket.verify(password, hash.as_ref()).await?;

    let (user, hash) = match (user, hash) {
        (Some(user), Some(hash)) if right && !user.disabled => (user, hash),
        _ => {
            let refusal_time = ticket.refusal_time(&app.store.password_costs().await?).await?;
            drop(ticket);
            // Before the write: it costs more on a processor that has just been idle.
            tokio::time::sleep(refusal_time.saturating_sub(began.elapsed())).await;
            record_failure(app, visit, handle, &email, right).await?;
            return Err(Refusal::WrongCredentials.into());
        }
    };
    let upgraded = match app.hasher.should_upgrade(&hash, password) {
        true => Some(ticket.upgrade(&hash, password).await?),
        false => None,
    };
    drop(ticket);

    let tx = app.store.begin().await?;
    // The password may have been changed or reset while it was being checked.
    let current = tx.lock_user(&user.id).await?.filter(|current| current.epoch == user.epoch);
    let mut current = current.ok_or(Refusal::WrongCredentials)?;
    if upgraded.is_some() && current.password == user.password {
        current.password = upgraded;
        tx.save_user(&current).await?;
    }
    tx.clear_counter(&guesses).await?;
    let now = visit.caller.now;
    let tracked = TrackedAttempt::resume(&tx, visit, handle).await?;
    advance(
        app,
        tx,
        visit,
        tracked.proved(&user, Authentication::by(Credential::Password, now), now),
    )
    .await
}

/// Counted before the check, so that guesses made in parallel get no more turns.
async fn count_guess(app: &App, visit: &Visit, email: &Email) -> Outcome<Counter> {
    let (browser, now) = (visit.browser.digest(), visit.caller.now);
    let tx = app.store.begin().await?;
    limits::count_ip(app, &tx, PerIp::SignIn, &visit.caller).await?;
    let known = tx.knows_browser(email, browser).await?;
    let mut guesses = limits::password_guesses(app, email, known.then_some(browser));
    let limit = app.settings.limits.wrong_passwords;
    let mut hit = tx.count(&guesses, limit, true, now).await?;
    if let Hit::TooMany { .. } = hit
        && let Some(own) = unlock::bucket(app, &tx, visit, email).await?
    {
        guesses = limits::password_guesses(app, email, Some(own));
        hit = tx.count(&guesses, limit, true, now).await?;
    }
    if let Hit::Allowed { is_last: true } = hit {
        tx.note_lock(&guesses, limit, email).await?;
    }
    tx.commit().await?;
    match hit {
        Hit::TooMany { until } => Err(Refusal::Locked(until.since(now)).into()),
        Hit::Allowed { .. } => Ok(guesses),
    }
}

async fn record_failure(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    email: &Email,
    was_right: bool,
) -> Result<(), Fault> {
    let (_, client) = look(app, visit, handle).await?;
    let tx = app.store.begin().await?;
    // Read again: they may have been deleted while the password was being checked.
    let user = tx.pin_user_by_email(email).await?;
    let mut event = visit.caller.event(EventKind::SignInFailed);
    event.client_id = client.map(|client| client.id);
    event.detail = was_right.then_some(Detail::RightButDisabled);
    event.user_id = user.as_ref().map(|user| user.id.clone());
    let is_steady =
        limits::count_wrong_password(app, &tx, email, user.is_some(), visit.caller.now).await?;
    history::record(app, &tx, event).await?;
    if let Some(user) = user.filter(|user| is_steady && !user.disabled) {
        notices::warn_of_guessing(app, &tx, &visit.caller, &user).await?;
    }
    tx.commit().await
}
