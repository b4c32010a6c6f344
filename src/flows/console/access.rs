//! Letting an operator into the console. The flow of each action asks again, under its lock.

use crate::{
    domain::{
        account::{Sensitivity, User},
        admin::{
            Action,
            operator::Operator,
            permission::{Denial, Target, decide},
        },
        base::{Actor, Fault},
    },
    flows::{App, Visit, activity::sessions, admin::authority},
};

pub enum Admission {
    Admitted(Box<Operator>, Actor),
    /// Nobody is an operator.
    NoConsole,
    NotAnOperator,
    Suspended,
    Denied(Denial),
    /// A sign-in comes first, or the operator's passkey.
    MustShow(Sensitivity),
    /// The factor that they have just shown does not open the console.
    MustEnrol,
}

/// Being admitted keeps the console open for another half hour.
pub async fn admit(app: &App, visit: &Visit, action: Action) -> Result<Admission, Fault> {
    let now = visit.caller.now;
    if !app.store.has_operators().await? {
        return Ok(Admission::NoConsole);
    }
    let Some(own) = sessions::current(app, visit).await? else {
        return Ok(Admission::MustShow(Sensitivity::Recent));
    };
    let Some(operator) = app.store.operator(&own.user.id).await? else {
        return Ok(Admission::NotAnOperator);
    };
    if operator.suspended_at.is_some() {
        return Ok(Admission::Suspended);
    }
    let proof = authority::proof_of(app, &app.store, &operator, &own.session, own.factors).await?;
    match decide(&operator.authority(&proof, now), action, None) {
        Ok(()) => {}
        Err(Denial::Unproved) if proof.to_enrol(now).is_some() => return Ok(Admission::MustEnrol),
        Err(Denial::Unproved) => return Ok(Admission::MustShow(Sensitivity::Console)),
        Err(denial) => return Ok(Admission::Denied(denial)),
    }
    let tx = app.store.begin().await?;
    tx.note_console_use(&own.session.id, now).await?;
    sessions::note_use(app, &tx, &own.session, now).await?;
    tx.commit().await?;
    let actor = Actor::Operator { id: own.user.id, session: own.session.id };
    Ok(Admission::Admitted(Box::new(operator), actor))
}

/// For offering only what would be allowed.
pub async fn target(app: &App, user: &User) -> Result<Target, Fault> {
    authority::over(&app.store, user).await
}
