//! Letting an operator into the console, and deciding whom they may act on.

use crate::{
    domain::{
        change_rule::Sensitivity,
        event::{Event, Kind},
        failure::Fault,
        id::UserId,
        operator::{ConsoleProof, Operator, Role},
    },
    flows::{App, Visit, activity::sessions},
    store::EventFilter,
};

pub enum Admission {
    Admitted(Box<Operator>),
    /// Nobody is an operator.
    NoConsole,
    NotAnOperator,
    RoleTooLow,
    /// A sign-in comes first, or the operator's passkey.
    MustShow(Sensitivity),
}

/// Being admitted keeps the console open for another half hour.
pub async fn admit(
    app: &App,
    visit: &Visit,
    least: Role,
    must_be_fresh: bool,
) -> Result<Admission, Fault> {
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
    if operator.role < least {
        return Ok(Admission::RoleTooLow);
    }
    let proof = ConsoleProof {
        authentication: &own.session.authentication,
        factors: own.factors,
        passkeys_enabled: app.passkeys.is_some(),
        console_used_at: app.store.console_used_at(&own.session.id).await?,
    };
    if !proof.holds(must_be_fresh, now) {
        return Ok(Admission::MustShow(Sensitivity::Console));
    }
    let tx = app.store.begin().await?;
    tx.note_console_use(&own.session.id, now).await?;
    sessions::note_use(app, &tx, &own.session, now).await?;
    tx.commit().await?;
    Ok(Admission::Admitted(Box::new(operator)))
}

pub async fn may_act_on(app: &App, role: Role, user: &UserId) -> Result<bool, Fault> {
    Ok(role == Role::Admin || app.store.operator(user).await?.is_none())
}

pub async fn last_disabling(app: &App, user: &UserId) -> Result<Option<Event>, Fault> {
    let filter = EventFilter {
        user: Some(user.clone()),
        kind: Some(Kind::UserDisabled),
        ..EventFilter::default()
    };
    Ok(app.store.events(&filter, None, 1).await?.pop().map(|stored| stored.event))
}

/// Support undoes what was done in the console. Any other ban may stand in for a second factor
/// that an import could not bring, or be an app's decision.
pub fn role_to_enable(disabling: Option<&Event>) -> Role {
    match disabling.and_then(|event| event.operator.as_deref()) {
        Some(by) if by.starts_with(Operator::PREFIX) => Role::Support,
        _ => Role::Admin,
    }
}
