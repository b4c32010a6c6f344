//! The second factor: a code from the authenticator app, or a recovery code.

use crate::{
    crypto::{totp, vault::Sealed},
    domain::{
        account::{Credential, Refusal, User},
        base::{ClientId, Fault, Timestamp},
        history::{Caller, Event, EventKind},
        sign_in::attempt::Stage,
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, waiting},
        checks::{
            code_guesses,
            code_guesses::{After, Guess},
        },
        delivery::notices,
        login::{Progress, TrackedAttempt, advance},
    },
    store::Tx,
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

    let after = match &tracked.attempt.stage {
        Stage::Proved(proof) if proof.reset.is_some() => After::ResetLink,
        Stage::Proved(_) => After::FirstFactor,
        Stage::Start | Stage::SignedIn(_) => After::Session,
    };
    let guess = code_guesses::admit(app, &tx, visit, &user, after).await?;
    let is_from_app = spend_from_app(app, &tx, &user, code, now).await?.is_some();
    if !is_from_app && !spend_recovery_code(app, &tx, caller, &user, code).await? {
        note_miss(
            app,
            &tx,
            visit,
            &user,
            &guess,
            tracked.attempt.request().map(|request| &request.client_id),
        )
        .await?;
        tx.commit().await?;
        return Err(Refusal::WrongCode.into());
    }
    guess.was_right(&tx).await?;
    tracked.attempt.used_recovery_code |= !is_from_app;
    let disproved = waiting::note_use_of(&Credential::Code, app, &tx, caller, &user).await?;
    tracked.attempt.disproved = disproved.or(tracked.attempt.disproved);
    proof.authentication = proof.authentication.and(Credential::Code, now);
    tracked.attempt.stage = Stage::Proved(proof);
    advance(app, tx, visit, tracked).await
}

async fn spend_recovery_code(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    code: &str,
) -> Result<bool, Fault> {
    let is_spent = tx.spend_recovery_code(&user.id, totp::recovery_digest(&user.id, code)).await?;
    if is_spent {
        notices::announce_recovery_code(app, tx, caller, user).await?;
    }
    Ok(is_spent)
}

/// If the code is the authenticator's and is unused, the time when that was set up.
pub(in crate::flows::login) async fn spend_from_app(
    app: &App,
    tx: &Tx,
    user: &User,
    code: &str,
    now: Timestamp,
) -> Result<Option<Timestamp>, Fault> {
    let Some((sealed, added_at)) = tx.sealed_totp_seed(&user.id).await? else { return Ok(None) };
    let seed = app.vault.open(Sealed::TotpSeed, &user.id.0, &sealed);
    let seed = seed.ok_or_else(|| Fault::internal("this secret does not open a TOTP seed"))?;
    let Some(step) = totp::matching_step(&seed, code, now) else { return Ok(None) };
    Ok(tx.spend_totp_step(&user.id, step).await?.then_some(added_at))
}

pub(in crate::flows::login) async fn note_miss(
    app: &App,
    tx: &Tx,
    visit: &Visit,
    user: &User,
    guess: &Guess,
    client: Option<&ClientId>,
) -> Result<(), Fault> {
    let caller = &visit.caller;
    match guess.was_wrong(app, tx, visit).await? {
        Some(warning) => notices::announce(app, tx, caller, user, warning).await,
        None => {
            let event = Event { client_id: client.cloned(), ..caller.event(EventKind::CodeFailed) };
            history::record(app, tx, event.user(&user.id)).await
        }
    }
}
