//! Turning the authenticator app on and off, and its recovery codes.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Owner;
use crate::{
    crypto::{bearer::SessionCookie, random_id, totp, vault::Sealed},
    domain::{
        account::{Credential, Email, Refusal, Sensitivity::FullProof},
        base::{Fault, Timestamp, UserId, minutes},
        history::EventKind,
    },
    flows::{
        App, Outcome, Visit,
        activity::{console_role, sessions, waiting, withdrawal},
        checks::{challenges, challenges::Challenge, limits, limits::PerIp},
        delivery::notices,
        login::TrackedAttempt,
    },
    store::{Db, Tx},
};

const RECOVERY_CODES: usize = 10;

/// It counts for nothing until a code from it has been typed.
#[derive(Serialize, Deserialize)]
struct PendingSeed {
    /// The form names it, so that an older tab's code is not tried against a newer seed.
    id: String,
    seed: Vec<u8>,
}

impl Challenge for PendingSeed {
    const KIND: &'static str = "totp enrolment";
    /// Long enough to install an app, and to give full proof again if that has lapsed meanwhile.
    const LIFETIME: Duration = minutes(15);
}

/// A session has one at a time, until the account's access is withdrawn.
fn slot(owner: &Owner) -> String {
    owner.user.epoch.to_string()
}

async fn pending(
    app: &App,
    db: &Db,
    owner: &Owner,
    now: Timestamp,
) -> Result<Option<PendingSeed>, Fault> {
    challenges::read(app, db, &owner.session.id.0, &slot(owner), now).await
}

pub struct Enrolment {
    pub challenge: String,
    pub uri: String,
    pub key: String,
    /// Whether an authenticator is on already.
    pub replaces: bool,
    /// Turning it on cancels that change.
    pub pending_address: Option<Email>,
}

async fn enrolment(
    app: &App,
    db: &Db,
    owner: &Owner,
    PendingSeed { id, seed }: PendingSeed,
    now: Timestamp,
) -> Result<Enrolment, Fault> {
    Ok(Enrolment {
        challenge: id,
        uri: totp::enrolment_uri(&seed, &app.settings.brand.name, &owner.user.email),
        key: totp::base32(&seed),
        replaces: owner.factors.totp,
        pending_address: db.pending_address(&owner.user.id, now).await?,
    })
}

/// Someone who has had to give proof again gets the QR code that they have already scanned.
pub async fn start(app: &App, visit: &Visit) -> Outcome<Enrolment> {
    let now = visit.caller.now;
    let (tx, owner) = Owner::lock(app, visit, Some(FullProof)).await?;
    limits::count_ip(app, &tx, PerIp::Start, &visit.caller).await?;
    let new = || PendingSeed { id: random_id(), seed: totp::new_seed() };
    let seed = pending(app, &tx, &owner, now).await?.unwrap_or_else(new);
    challenges::put(app, &tx, &owner.session.id.0, &slot(&owner), &seed, now).await?;
    tx.commit().await?;
    Ok(enrolment(app, &app.store, &owner, seed, now).await?)
}

pub enum Resumed {
    Pending(Enrolment),
    AlreadyOn,
}

/// The same enrolment again, for the session that started it.
pub async fn resume(app: &App, visit: &Visit, challenge: &str) -> Outcome<Resumed> {
    let now = visit.caller.now;
    let owner = Owner::find(app, visit, None).await?;
    match pending(app, &app.store, &owner, now).await?.filter(|seed| seed.id == challenge) {
        Some(seed) => {
            owner.check(FullProof, now)?;
            Ok(Resumed::Pending(enrolment(app, &app.store, &owner, seed, now).await?))
        }
        None if owner.factors.totp => Ok(Resumed::AlreadyOn),
        None => Err(Refusal::Stale.into()),
    }
}

pub enum Confirmation {
    On { recovery_codes: Vec<String>, cookie: SessionCookie },
    WrongCode(Enrolment),
}

/// `handle` names the attempt that demanded it, if any.
pub async fn confirm(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    challenge: &str,
    code: &str,
) -> Outcome<Confirmation> {
    let now = visit.caller.now;
    // A process that still runs with a replaced secret must seal nothing that has to last.
    app.keys().await?;
    let (tx, owner) = Owner::lock(app, visit, Some(FullProof)).await?;
    let found = pending(app, &tx, &owner, now).await?.filter(|seed| seed.id == challenge);
    let pending =
        found.ok_or(if owner.factors.totp { Refusal::AlreadyOn } else { Refusal::Stale })?;
    let Some(step) = totp::matching_step(&pending.seed, code, now) else {
        return Ok(Confirmation::WrongCode(enrolment(app, &tx, &owner, pending, now).await?));
    };
    let Owner { mut user, mut session, .. } = owner;
    let sealed = app.vault.seal(Sealed::TotpSeed, &user.id.0, &pending.seed);
    tx.put_totp_seed(&user.id, sealed, step, now).await?;
    let recovery_codes = new_recovery_codes(&tx, &user.id, now).await?;
    // The other sessions and browsers have not passed it, nor has a copy of this one's cookie. The
    // new epoch also spends the pending seed.
    withdrawal::end_sessions(app, &tx, &visit.caller, &mut user, Some(&session.id)).await?;
    // An app that is waiting for this would lose what its user was doing, such as a payment.
    let attempt = TrackedAttempt::resume(&tx, visit, handle).await?.attempt;
    tx.revoke_grants_of(&user.id, attempt.request().map(|request| &request.client_id)).await?;
    tx.forget_browsers(&user.id, Some(visit.browser.digest())).await?;
    waiting::cancel_all(app, &tx, &visit.caller, &user).await?;
    console_role::note_new_factor(&tx, &user, &Credential::Code, &session.authentication, now)
        .await?;
    session.authentication = session.authentication.and(Credential::Code, now);
    let cookie = sessions::reissue(app, &tx, visit, &mut session).await?;
    notices::announce_factor(app, &tx, (&visit.caller, &user), Credential::Code, None).await?;
    tx.commit().await?;
    Ok(Confirmation::On { recovery_codes, cookie })
}

pub async fn turn_off(app: &App, visit: &Visit) -> Outcome<()> {
    let (tx, owner) = Owner::lock(app, visit, Some(FullProof)).await?;
    match tx.delete_totp(&owner.user.id).await? {
        true => owner.give_up(&Credential::Code, None, app, tx, visit).await,
        false => Ok(()),
    }
}

/// `handle` names the attempt that offered it, if any.
pub async fn replace_recovery_codes(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
) -> Outcome<Vec<String>> {
    let (tx, Owner { user, factors, session }) = Owner::lock(app, visit, Some(FullProof)).await?;
    if !factors.totp {
        return Err(Refusal::NotFound.into());
    }
    let codes = new_recovery_codes(&tx, &user.id, visit.caller.now).await?;
    console_role::note_new_factor(
        &tx,
        &user,
        &Credential::Code,
        &session.authentication,
        visit.caller.now,
    )
    .await?;
    waiting::note_use_of(&Credential::Code, app, &tx, &visit.caller, &user).await?;
    notices::announce(app, &tx, &visit.caller, &user, EventKind::RecoveryCodesReplaced).await?;
    let mut tracked = TrackedAttempt::resume(&tx, visit, handle).await?;
    if tracked.attempt.accepted.take().is_some() {
        tracked.save(app, &tx, visit).await?;
    }
    tx.commit().await?;
    Ok(codes)
}

/// Whether any of them still works. Another tab may have replaced them.
pub async fn are_in_force(app: &App, visit: &Visit, codes: &[String]) -> Result<bool, Fault> {
    let Some(own) = sessions::current(app, visit).await? else { return Ok(false) };
    for code in codes {
        if app
            .store
            .has_recovery_code(&own.user.id, totp::recovery_digest(&own.user.id, code))
            .await?
        {
            return Ok(true);
        }
    }
    Ok(false)
}

async fn new_recovery_codes(tx: &Tx, user: &UserId, now: Timestamp) -> Result<Vec<String>, Fault> {
    let codes: Vec<_> =
        std::iter::repeat_with(totp::new_recovery_code).take(RECOVERY_CODES).collect();
    let digests: Vec<_> = codes.iter().map(|code| totp::recovery_digest(user, code)).collect();
    tx.replace_recovery_codes(user, &digests, now).await?;
    Ok(codes)
}
