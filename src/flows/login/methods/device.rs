//! Entering a device's code. It proves nothing: it only says which request the sign-in is for.

use crate::{
    domain::{account::Refusal, oauth::device::UserCode, sign_in::attempt::Goal},
    flows::{
        App, Outcome, Visit,
        checks::{limits, limits::PerIp},
        login::{Progress, TrackedAttempt, advance},
    },
};

pub async fn enter_code(app: &App, visit: &Visit, typed: &str) -> Outcome<Progress> {
    let code = UserCode::parse(typed).ok_or(Refusal::WrongDeviceCode)?;
    // Counted before the look, so that guesses in parallel get no more turns.
    let tx = app.store.begin().await?;
    limits::count_ip(app, &tx, PerIp::WrongDeviceCode, &visit.caller).await?;
    let Some(request) = tx.pending_device_request(&code, visit.caller.now).await? else {
        tx.commit().await?;
        return Err(Refusal::WrongDeviceCode.into());
    };
    // A right code is no guess.
    drop(tx);
    let tracked = TrackedAttempt::begin(visit, Goal::Authorize(Box::new(request)));
    advance(app, app.store.begin().await?, visit, tracked).await
}
