//! The second factor: a code from the authenticator app, or a recovery code.

use super::{Progress, TrackedAttempt, advance};
use crate::{
    crypto::{totp, vault::Sealed},
    domain::{
        attempt::Stage,
        credential::Credential,
        event::{Caller, Kind},
        failure::Fault,
        refusal::Refusal,
        user::User,
    },
    flows::{App, Outcome, Visit, activity::history, checks::limits, delivery::notices},
    store::{Hit, Tx},
};

pub async fn submit(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    code: &str,
) -> Outcome<Progress> {
    let (caller, now) = (&visit.caller, visit.caller.now);
    let tx = app.store.begin().await?;
    let mut tracked = TrackedAttempt::resume(&tx, visit, handle).await?;
    let (mut proof, user) = tracked.proof_so_far(app, &tx, visit).await?.ok_or(Refusal::Stale)?;

    // Counted by account, so that starting another attempt buys no more guesses. Someone who has
    // only the password must not be able to lock the owner's browser, or the reset that evicts them.
    let browser = visit.browser.digest();
    let bucket = match proof.reset {
        Some(_) => "reset".to_owned(),
        None if tx.knows_browser(&user.email, browser).await? => "known".to_owned(),
        None => String::new(),
    };
    let guesses = limits::code_guesses(&user.id, bucket);
    let is_last = match tx.count(&guesses, app.settings.limits.wrong_codes, true, now).await? {
        Hit::TooMany { until } => return Err(Refusal::RateLimited(until.since(now)).into()),
        Hit::Allowed { is_last } => is_last,
    };
    if !spend(app, &tx, caller, &user, code).await? {
        match is_last {
            true => notices::announce(app, &tx, caller, &user, Kind::CodesLocked).await?,
            false => {
                history::record(app, &tx, caller.event(Kind::CodeFailed).user(&user.id)).await?
            }
        }
        tx.commit().await?;
        return Err(Refusal::WrongCode.into());
    }
    tx.clear_counter(&guesses).await?;
    proof.authentication = proof.authentication.and(Credential::Code, now);
    tracked.attempt.stage = Stage::Proved(proof);
    advance(app, tx, visit, tracked).await
}

async fn spend(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    code: &str,
) -> Result<bool, Fault> {
    let Some(sealed) = tx.sealed_totp_seed(&user.id).await? else { return Ok(false) };
    let seed = app.vault.open(Sealed::TotpSeed, &user.id.0, &sealed);
    let seed = seed.ok_or_else(|| Fault::internal("this secret does not open a TOTP seed"))?;
    if let Some(step) = totp::matching_step(&seed, code, caller.now) {
        return tx.spend_totp_step(&user.id, step).await;
    }
    let recovered = tx.spend_recovery_code(&user.id, totp::recovery_digest(&user.id, code)).await?;
    if recovered {
        notices::announce(app, tx, caller, user, Kind::RecoveryCodeUsed).await?;
    }
    Ok(recovered)
}
