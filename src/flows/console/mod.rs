//! What only the console needs: who gets in, and what its pages read. Its changes are `admin`'s flows.

pub mod access;
pub mod enrolment;
pub mod events;
pub mod overview;
pub mod user;

use super::{
    App,
    activity::history,
    admin::{
        AdminOutcome,
        permit::Permit,
        system::{doctor, doctor::Finding},
    },
};
use crate::{
    clock::Clock,
    domain::{
        admin::Action,
        base::Fault,
        history::{Caller, Event},
    },
};

/// Before what was looked at is shown, so that no look goes unrecorded.
pub async fn record_look(app: &App, event: Event) -> Result<(), Fault> {
    let tx = app.store.begin().await?;
    history::record(app, &tx, event).await?;
    tx.commit().await
}

/// It calls the mail server, the providers and the public address, so it runs only when asked.
pub async fn run_doctor(app: &App, caller: &Caller, clock: &Clock) -> AdminOutcome<Vec<Finding>> {
    let (tx, permit) = Permit::begin(app, caller, Action::RunDoctor).await?;
    permit.finish(tx, |event| event).await?;
    Ok(doctor::examine(&app.settings, clock).await)
}
