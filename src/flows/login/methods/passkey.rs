//! Signing in with a passkey. No address is given, so nothing is revealed about accounts.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Ceremony, approve};
use crate::{
    crypto::passkey::{Assertion, SignInState},
    domain::{
        account::{Authentication, Credential, Passkey, Refusal, User},
        base::{Fault, minutes},
        oauth::approval::Factor,
        sign_in::attempt::{Proof, Stage, is_handle_of_approval},
    },
    flows::{
        App, Outcome, Visit,
        activity::waiting,
        checks::{challenges, challenges::Challenge, limits, limits::PerIp},
        login::{Progress, TrackedAttempt, advance, steps::situation::Situation},
    },
    store::Tx,
};

#[derive(Serialize, Deserialize)]
struct SignIn(SignInState);

impl Challenge for SignIn {
    const KIND: &'static str = "passkey sign-in";
    const LIFETIME: Duration = minutes(10);
}

/// Only the approval page names its attempt here, so no page that hid the details can approve them.
pub async fn start(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    approver: Option<&str>,
) -> Outcome<Ceremony> {
    let mut tx = app.store.begin().await?;
    if let Some(handle) = handle.filter(|handle| is_handle_of_approval(handle)) {
        let situation = Situation::resume(app, tx, visit, handle).await?;
        if let Some(details) = situation.due_with(Factor::Passkey, approver).await? {
            limits::count_ip(app, &situation.tx, PerIp::Start, &visit.caller).await?;
            let ceremony = approve::start_passkey(&situation, &details).await?;
            situation.tx.commit().await?;
            return Ok(ceremony);
        }
        tx = situation.tx;
    }
    if approver.is_some() {
        return Err(Refusal::PageOutdated.into());
    }
    let (options, state) = app.passkeys.as_ref().ok_or(Refusal::NotFound)?.start_sign_in()?;
    limits::count_ip(app, &tx, PerIp::Start, &visit.caller).await?;
    let holder = visit.browser.expose();
    let challenge = challenges::issue(app, &tx, holder, &SignIn(state), visit.caller.now).await?;
    tx.commit().await?;
    Ok(Ceremony { challenge, options })
}

pub async fn finish(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    challenge: &str,
    answer: &str,
) -> Outcome<Progress> {
    let now = visit.caller.now;
    let tx = app.store.begin().await?;
    if let Some(handle) = handle.filter(|handle| is_handle_of_approval(handle))
        && let Some(approving) = challenges::take(app, &tx, handle, challenge, now).await?
    {
        let situation = Situation::resume(app, tx, visit, handle).await?;
        return Box::pin(approve::by_passkey(situation, approving, answer)).await;
    }
    let Some((user, passkey)) = verify(app, &tx, visit, challenge, answer).await? else {
        // The challenge is spent even so.
        tx.commit().await?;
        return Err(Refusal::PasskeyRejected.into());
    };
    let mut tracked = TrackedAttempt::resume(&tx, visit, handle).await?;
    let disproved = waiting::note_use_of(&passkey, app, &tx, &visit.caller, &user).await?;
    tracked.attempt.disproved = disproved.or(tracked.attempt.disproved);
    let mut proof = Proof::new(&user, Authentication::by(passkey, now), now);
    if let Stage::Proved(earlier) = &tracked.attempt.stage
        && earlier.holds_for(&user, now)
    {
        proof.reset.clone_from(&earlier.reset);
        proof.authentication = proof.authentication.showing_all_of(&earlier.authentication);
    }
    tracked.attempt.stage = Stage::Proved(proof);
    advance(app, tx, visit, tracked).await
}

async fn verify(
    app: &App,
    tx: &Tx,
    visit: &Visit,
    challenge: &str,
    answer: &str,
) -> Result<Option<(User, Credential)>, Fault> {
    let now = visit.caller.now;
    let state = challenges::take(app, tx, visit.browser.expose(), challenge, now).await?;
    let (Some(passkeys), Some(SignIn(state)), Some(assertion)) =
        (&app.passkeys, state, Assertion::parse(answer))
    else {
        return Ok(None);
    };
    let id = assertion.credential_id();
    let Some(unlocked) = tx.passkey(&id).await? else { return Ok(None) };
    let user = tx.lock_user(&unlocked.user_id).await?;
    // Read again under the lock: it may just have been removed, or its counter moved.
    let Some(passkey) = tx.passkey(&id).await? else { return Ok(None) };
    let Some(credential) = passkeys.finish_sign_in(&assertion, state, &passkey) else {
        return Ok(None);
    };
    tx.put_passkey(&Passkey { credential, last_used_at: Some(now), ..passkey }).await?;
    Ok(user.map(|user| (user, Credential::Passkey(id))))
}
