//! Reminding of requests and carrying them out. Every replica tries, and the first to get
//! the user's lock does it.

use std::sync::atomic::Ordering::Relaxed;

use crate::{
    domain::{
        account::{
            Credential, Email, User,
            recovery::{Chore, RecoveryRequest, Remedy, Schedule},
        },
        base::{Failure, Fault, Timestamp},
        history::{Caller, EventKind},
        mail::{Cancellation, RecoveryNews},
    },
    flows::{
        App,
        account::email::move_unannounced,
        activity::{history, waiting, withdrawal},
    },
    store::Tx,
};

const AT_A_TIME: i64 = 100;

pub(in crate::flows) async fn attend_to_all(app: &App, now: Timestamp) -> Result<(), Fault> {
    loop {
        let found = app.store.recovery_requests_to_attend(now, AT_A_TIME).await;
        // Without its database, a server takes no cancellation either.
        let requests = found.inspect_err(|_| app.running_since.store(now.0, Relaxed))?;
        if requests.is_empty() {
            return Ok(());
        }
        // One that keeps failing must not hold up the others.
        let mut result = Ok(());
        for request in &requests {
            result = result.and(attend_to(app, &Caller::system(now), request).await);
        }
        result?;
    }
}

async fn attend_to(app: &App, caller: &Caller, request: &RecoveryRequest) -> Result<(), Fault> {
    let tx = app.store.begin().await?;
    let Some(mut user) = tx.lock_user(&request.user_id).await? else { return Ok(()) };
    let Some(schedule) = tx.schedule_of(&request.id).await? else { return Ok(()) };
    let request = &RecoveryRequest { due_at: schedule.due_at, ..request.clone() };
    match schedule.chore(Timestamp(app.running_since.load(Relaxed)), caller.now) {
        None => {}
        Some(Chore::Remind) => {
            tx.save_schedule(&request.id, &Schedule { next_at: schedule.due_at, ..schedule })
                .await?;
            waiting::tell(app, &tx, caller, &user, request, RecoveryNews::Reminder).await?;
        }
        Some(Chore::TellAgain(owed)) => {
            let later = RecoveryRequest { due_at: caller.now + owed, ..request.clone() };
            waiting::tell(app, &tx, caller, &user, &later, RecoveryNews::Postponed).await?;
        }
        Some(Chore::CarryOut) => {
            tx.delete_recovery_request(&request.id).await?;
            let before = user.clone();
            let news = carry_out(app, &tx, caller, &mut user, &request.remedy).await?;
            waiting::tell(app, &tx, caller, &before, request, news).await?;
        }
    }
    tx.commit().await
}

async fn carry_out(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    remedy: &Remedy,
) -> Result<RecoveryNews, Fault> {
    if let Some(email) = remedy.new_email() {
        return move_address(app, tx, caller, user, email).await;
    }
    let mut removed = Vec::new();
    if *remedy != Remedy::RemoveAuthenticator {
        for (id, name) in tx.delete_passkeys_since(&user.id, Timestamp::EARLIEST).await? {
            removed.push((
                Credential::Passkey(id),
                caller.event(EventKind::PasskeyRemoved).text(name),
            ));
        }
    }
    if *remedy != Remedy::RemovePasskeys && tx.delete_totp(&user.id).await? {
        removed.push((Credential::Code, caller.event(EventKind::TotpDisabled)));
    }
    for (credential, event) in removed {
        withdrawal::end_what_came_of(&credential, app, tx, caller, user, None).await?;
        history::record(app, tx, event.user(&user.id)).await?;
    }
    Ok(RecoveryNews::CarriedOut)
}

async fn move_address(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    email: &Email,
) -> Result<RecoveryNews, Fault> {
    match move_unannounced(app, tx, caller, user, email.clone()).await {
        Ok(_) => Ok(RecoveryNews::CarriedOut),
        Err(Failure::Refused(_)) => Ok(RecoveryNews::Cancelled(Cancellation::AddressTaken)),
        Err(Failure::Fault(fault)) => Err(fault),
    }
}
