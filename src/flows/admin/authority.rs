//! Reading the facts that `permission::decide` is given.

use crate::{
    domain::{
        account::{Factors, Session, User},
        admin::{
            admin_key::AdminKey,
            operator::{ConsoleProof, Operator, is_last_admin},
            permission::{Authority, Target},
        },
        base::{Actor, Fault, Timestamp},
        history::Caller,
    },
    flows::App,
    store::Db,
};

/// From what is stored now, whatever was true when the request was let in.
pub(super) async fn of(app: &App, db: &Db, caller: &Caller) -> Result<Authority, Fault> {
    let now = caller.now;
    match &caller.actor {
        Actor::User => Ok(Authority::None),
        Actor::Host(_) => Ok(Authority::Host),
        Actor::Key { id, .. } => match db.admin_key_by_id(id).await? {
            Some(key) => of_key(db, &key, now).await,
            None => Ok(Authority::None),
        },
        Actor::Operator { id, session } => {
            let mut sessions = db.sessions_of(id).await?.into_iter();
            let session = sessions.find(|one| one.id == *session && one.times.is_live(now));
            let Some((operator, session)) = db.operator(id).await?.zip(session) else {
                return Ok(Authority::None);
            };
            let factors = app.factors(db, &operator.user).await?;
            Ok(operator.authority(&proof_of(app, db, &operator, &session, factors).await?, now))
        }
    }
}

pub(super) async fn of_key(db: &Db, key: &AdminKey, now: Timestamp) -> Result<Authority, Fault> {
    let owner = match &key.owner {
        Some(id) => db.operator(id).await?,
        None => None,
    };
    Ok(match key.has_expired(now) || key.is_paused(owner.as_ref()) {
        true => Authority::None,
        false => Authority::Key {
            read_only: key.read_only,
            scopes: key.scopes.clone(),
            owner: key.owner.clone(),
        },
    })
}

pub(in crate::flows) async fn proof_of<'a>(
    app: &App,
    db: &Db,
    operator: &Operator,
    session: &'a Session,
    factors: Factors,
) -> Result<ConsoleProof<'a>, Fault> {
    Ok(ConsoleProof {
        authentication: &session.authentication,
        factors,
        marked: db.console_factors_of(&operator.user.id).await?,
        passkeys_enabled: app.passkeys.is_some(),
        console_used_at: db.console_used_at(&session.id).await?,
    })
}

/// What bears on acting on this user.
pub(in crate::flows) async fn over(db: &Db, user: &User) -> Result<Target, Fault> {
    let is_operator = db.operator(&user.id).await?.is_some();
    Ok(Target {
        id: user.id.clone(),
        is_operator,
        is_last_admin: is_operator && is_last_admin(&user.id, &db.operators().await?),
        is_disabled_outside_console: user.disabled && !db.is_disabled_in_console(&user.id).await?,
    })
}
