//! What a change to an operator's own account does to their role. The user must be locked.

use super::history;
use crate::{
    domain::{
        account::{Authentication, Credential, RECENT, User},
        base::{Fault, Timestamp},
        history::{Caller, EventKind},
    },
    flows::App,
    store::Tx,
};

/// A new factor opens the console only if one that does was `shown` to add it.
pub(in crate::flows) async fn note_new_factor(
    tx: &Tx,
    user: &User,
    added: &Credential,
    shown: &Authentication,
    now: Timestamp,
) -> Result<(), Fault> {
    let trusted = tx.console_factors_of(&user.id).await?;
    let opens = shown.shown_since(now - RECENT).any(|one| trusted.contains(one));
    tx.set_opens_console(&user.id, added, opens).await
}

/// Until an admin gives the role again. It does nothing to a user who has none.
pub(in crate::flows) async fn suspend(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Result<(), Fault> {
    if !tx.suspend_operator(&user.id, caller.now).await? {
        return Ok(());
    }
    tx.mark_console_factors(&user.id, false).await?;
    tx.cancel_enrolment(&user.id).await?;
    history::record(app, tx, caller.event(EventKind::OperatorSuspended).user(&user.id)).await
}
