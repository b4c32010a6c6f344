//! Counting against the rate limits and locks.

use std::time::Duration;

use strum::IntoStaticStr;

use crate::{
    crypto::random,
    domain::{
        account::{Email, Refusal},
        base::{
            Digest, Fault, SessionId, Timestamp, UserId, days, hours,
            limit::{Limit, Limits, networks_of},
        },
        history::Caller,
        mail::Mailing,
        organization::Invitation,
    },
    flows::{App, Outcome},
    store::{Counter, Hit, Tx},
};

/// Longer than the work of any request that must not reveal whether it found an account.
const EVEN_TIME: Duration = Duration::from_millis(50);

const REUSES_ON_RECORD: Limit = Limit { count: 20, window: hours(1) };

const STEADY_GUESSING: Limit = Limit { count: 10, window: days(30) };
const FOUNDINGS_PER_USER: Limit = Limit { count: 20, window: days(1) };
const MAIL_OF_USER: &str = "mail";
const HITS_PER_ROW: u32 = 10_000;

const GUESSES_PER_MAILED_CODE: Limit = Limit { count: 5, window: days(1) };
/// Or asking again and again would buy a stranger 130,000 guesses a year.
const MAILED_CODE_GUESSES_PER_ADDRESS: Limit = Limit { count: 50, window: days(30) };

#[derive(Clone, Copy)]
pub enum PerIp {
    SignIn,
    SignUp,
    Reset,
    Start,
    NewPassword,
    Change,
    Fetch,
    WrongDeviceCode,
    Registration,
}

#[derive(Clone, Copy, IntoStaticStr)]
#[strum(const_into_str)]
pub enum PerAddress {
    #[strum(serialize = "sign-up-mail")]
    SignUp,
    #[strum(serialize = "reset-mail")]
    Reset,
    #[strum(serialize = "unlock-mail")]
    Unlock,
}

fn counter(what: &str, whose: impl std::fmt::Display) -> Counter {
    Counter { subject: format!("{what}:{whose}"), bucket: String::new() }
}

async fn refuse_above(tx: &Tx, counter: &Counter, limit: Limit, now: Timestamp) -> Outcome<()> {
    match tx.count(counter, limit, false, now).await? {
        Hit::TooMany { until } => Err(Refusal::RateLimited(until.since(now)).into()),
        Hit::Allowed { .. } => Ok(()),
    }
}

/// A refusal rolls the transaction back, so a flood writes nothing.
pub async fn count_ip(app: &App, tx: &Tx, kind: PerIp, caller: &Caller) -> Outcome<()> {
    let Some(ip) = caller.ip else { return Ok(()) };
    let limits = &app.settings.limits;
    let (what, limit) = match kind {
        PerIp::SignIn => ("sign-in", limits.sign_in_per_ip),
        PerIp::SignUp => ("sign-up", limits.sign_up_per_ip),
        PerIp::Reset => ("reset", limits.reset_per_ip),
        PerIp::Start => ("start", limits.starts_per_ip),
        PerIp::NewPassword => ("new-password", limits.sign_in_per_ip),
        PerIp::Fetch => ("fetch", limits.starts_per_ip),
        PerIp::Registration => ("registration", limits.registrations_per_ip),
        PerIp::WrongDeviceCode => ("device-code", limits.wrong_device_codes_per_ip),
        PerIp::Change => ("change", limits.starts_per_ip),
    };
    for (network, limit) in networks_of(ip, limit, limits.anonymous_total) {
        refuse_above(tx, &counter(what, network), limit, caller.now).await?;
    }
    // Spread over several rows, so that requests on PostgreSQL do not queue for one.
    let Limit { count, window } = limits.anonymous_total;
    let rows = (count / HITS_PER_ROW).clamp(1, 64);
    let row = u32::from(random::<1>()[0]) % rows;
    refuse_above(
        tx,
        &counter(what, format!("all {row}")),
        Limit { count: count / rows, window },
        caller.now,
    )
    .await
}

/// By session, so that an intruder's changes use up none of the owner's.
pub async fn count_change(app: &App, tx: &Tx, session: &SessionId, caller: &Caller) -> Outcome<()> {
    let limit = app.settings.limits.changes_per_session;
    refuse_above(tx, &counter("changes-of", session), limit, caller.now).await?;
    count_ip(app, tx, PerIp::Change, caller).await
}

/// `means` names the link or the session.
pub async fn count_new_password(app: &App, tx: &Tx, means: &str, caller: &Caller) -> Outcome<()> {
    let limit = app.settings.limits.new_passwords;
    refuse_above(tx, &counter("new-password-by", means), limit, caller.now).await?;
    count_ip(app, tx, PerIp::NewPassword, caller).await
}

pub async fn count_mail_of(app: &App, tx: &Tx, user: &UserId, now: Timestamp) -> Outcome<()> {
    refuse_above(tx, &counter(MAIL_OF_USER, user), app.settings.limits.mail_per_user, now).await
}

/// An app lets its users invite, and one of them could otherwise flood a stranger's mailbox.
pub async fn count_invitation_to(app: &App, tx: &Tx, email: &Email, now: Timestamp) -> Outcome<()> {
    let sent = counter("invitations-to", app.vault.pseudonym(email.as_str()));
    refuse_above(tx, &sent, app.settings.limits.invitations_per_address, now).await
}

/// Whether its mail may go. Other organizations can have used up the recipient's share, and to
/// say so would tell of them. One that the operator vouches for has a share of its own.
pub async fn count_invitation(
    app: &App,
    tx: &Tx,
    invitation: &Invitation,
    is_vouched_for: bool,
) -> Outcome<bool> {
    let (Invitation { organization_id, sent_at: now, .. }, limits) =
        (invitation, &app.settings.limits);
    let address = app.vault.pseudonym(invitation.email.as_str());
    let by_this_one = counter("invited", format!("{address} {organization_id}"));
    refuse_above(tx, &by_this_one, limits.invitations_per_address, *now).await?;
    let Some(inviter) = invitation.inviter.as_ref().filter(|_| !invitation.is_by_operator) else {
        return Ok(true);
    };
    refuse_above(tx, &counter("invitations-by", inviter), limits.invitations_per_user, *now)
        .await?;
    refuse_above(
        tx,
        &counter("invitations-of", organization_id),
        limits.invitations_per_organization,
        *now,
    )
    .await?;
    let by_all = tx
        .count(&counter("invited", address), limits.invitations_per_address.times(2), false, *now)
        .await?;
    Ok(is_vouched_for || matches!(by_all, Hit::Allowed { .. }))
}

/// A slug is kept for good, even of an organization that is deleted at once.
pub async fn count_founding(tx: &Tx, user: &UserId, now: Timestamp) -> Outcome<()> {
    refuse_above(tx, &counter("foundings", user), FOUNDINGS_PER_USER, now).await
}

/// Only a good proof counts here, so no intruder can use it up.
pub async fn count_approval(app: &App, tx: &Tx, user: &UserId, now: Timestamp) -> Outcome<()> {
    refuse_above(tx, &counter("approvals", user), app.settings.limits.approvals_per_user, now).await
}

/// Its notice cannot be merged. Only full proof counts here, so no intruder can use it up.
pub async fn count_first_passkey(app: &App, tx: &Tx, user: &UserId, now: Timestamp) -> Outcome<()> {
    refuse_above(tx, &counter("first-passkey", user), app.settings.limits.mail_per_user, now).await
}

/// Whether this user's next notice may have a mail of its own.
pub async fn may_notify(app: &App, tx: &Tx, user: &UserId, now: Timestamp) -> Result<bool, Fault> {
    let hit = tx
        .count(&counter("notices", user), app.settings.limits.notices_per_user, false, now)
        .await?;
    Ok(matches!(hit, Hit::Allowed { .. }))
}

/// A user can have their own codes reused without end, and would bury the rest of the history.
pub async fn may_record_reuse(tx: &Tx, user: &UserId, now: Timestamp) -> Result<bool, Fault> {
    let hit = tx.count(&counter("reuses", user), REUSES_ON_RECORD, false, now).await?;
    Ok(matches!(hit, Hit::Allowed { .. }))
}

/// An intruder may have used it up.
pub async fn forget_mail_of(tx: &Tx, user: &UserId) -> Result<(), Fault> {
    tx.clear_counter(&counter(MAIL_OF_USER, user)).await
}

/// Whether this mailbox may get one more, and what the caller may be told of that.
pub async fn may_mail(
    app: &App,
    tx: &Tx,
    kind: PerAddress,
    email: &Email,
    now: Timestamp,
) -> Result<(bool, Mailing), Fault> {
    let (sent, limit) = mail_to(app, kind, email);
    let is_allowed = matches!(tx.count(&sent, limit, false, now).await?, Hit::Allowed { .. });
    // This count is never forgotten: a limit that lifted early would reveal an account.
    let asked = Counter { bucket: "asked".to_owned(), ..sent };
    let limited_until = match tx.count(&asked, limit, false, now).await? {
        Hit::TooMany { until } => Some(until),
        Hit::Allowed { .. } => None,
    };
    Ok((is_allowed, Mailing { to: email.clone(), limited_until }))
}

/// The limit relies on the last link still working.
pub async fn forget_mail_to(
    app: &App,
    tx: &Tx,
    kind: PerAddress,
    email: &Email,
) -> Result<(), Fault> {
    tx.empty_counter(&mail_to(app, kind, email).0).await
}

/// For when every link has been voided.
pub async fn forget_all_mail(tx: &Tx) -> Result<(), Fault> {
    for kind in [PerAddress::SignUp, PerAddress::Reset, PerAddress::Unlock] {
        tx.clear_counters_of_kind(kind.into_str()).await?;
    }
    tx.clear_counters_of_kind(MAIL_OF_USER).await
}

fn mail_to(app: &App, kind: PerAddress, email: &Email) -> (Counter, Limit) {
    let Limits { sign_up_per_address, reset_per_address: reset, .. } = app.settings.limits;
    let limit = match kind {
        PerAddress::SignUp => sign_up_per_address,
        // It must not outlast the links, or a stranger could leave the owner none.
        PerAddress::Reset | PerAddress::Unlock => {
            Limit { window: reset.window.min(app.settings.lifetimes.reset_link), ..reset }
        }
    };
    (counter(kind.into_str(), app.vault.pseudonym(email.as_str())), limit)
}

/// Counted before the guess is looked at, so that guesses in parallel get no more turns.
pub async fn may_guess_mailed_code(
    app: &App,
    tx: &Tx,
    code_id: &str,
    email: &Email,
    now: Timestamp,
) -> Result<bool, Fault> {
    let address = app.vault.pseudonym(email.as_str());
    for (counter, limit) in [
        (counter("mailed-code", code_id), GUESSES_PER_MAILED_CODE),
        (counter("mailed-codes-of", address), MAILED_CODE_GUESSES_PER_ADDRESS),
    ] {
        if let Hit::TooMany { .. } = tx.count(&counter, limit, false, now).await? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Strangers share one bucket. A browser that has signed in to the account has its own.
pub fn password_guesses(app: &App, email: &Email, known_browser: Option<Digest>) -> Counter {
    let bucket = known_browser.map(|browser| hex::encode(browser.0)).unwrap_or_default();
    Counter { bucket, ..counter("password", app.vault.pseudonym(email.as_str())) }
}

/// Whether the owner is due a warning: at the tenth wrong password in a month, the twentieth, the
/// fortieth and so on. An address without an account costs the same write, which does not last.
pub async fn count_wrong_password(
    app: &App,
    tx: &Tx,
    email: &Email,
    has_account: bool,
    now: Timestamp,
) -> Result<bool, Fault> {
    let over_time =
        Counter { bucket: "over time".to_owned(), ..password_guesses(app, email, None) };
    let window = if has_account { STEADY_GUESSING.window } else { hours(1) };
    let (misses, _) =
        tx.add_hit(&over_time, Limit { window, ..STEADY_GUESSING }, false, now).await?;
    let (misses, step) = (misses.unsigned_abs(), u64::from(STEADY_GUESSING.count));
    Ok(misses.is_multiple_of(step) && (misses / step).is_power_of_two())
}

/// Makes `work` take the same time whatever it found.
pub async fn in_even_time<T>(work: impl Future<Output = T>) -> T {
    let deadline = tokio::time::Instant::now() + EVEN_TIME;
    let result = work.await;
    tokio::time::sleep_until(deadline).await;
    result
}
