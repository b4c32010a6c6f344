//! A user's factors, sessions, keys and recoveries, one at a time.

use crate::{
    domain::{
        account::{
            Credential, FactorId, User,
            recovery::{Loss, RecoveryRequest},
        },
        admin::Action,
        base::{ClientId, Fault, SessionId, Timestamp, UserId},
        history::Caller,
        mail::Cancellation,
    },
    flows::{
        App,
        account::{api_keys, overview, overview::Holdings},
        activity::{sessions, upstream_links, waiting, withdrawal},
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
        delivery::notices,
        recovery::request,
    },
    store::Db,
};

pub struct Factor {
    pub id: FactorId,
    pub label: Option<String>,
    pub created_at: Option<Timestamp>,
    pub last_used_at: Option<Timestamp>,
}

pub async fn holdings(
    app: &App,
    id: &UserId,
    now: Timestamp,
) -> AdminOutcome<(Vec<Factor>, Holdings)> {
    let factors = factors_of(app, &app.store, &super::get(app, id).await?).await?;
    Ok((factors, overview::holdings(app, id, now).await?))
}

pub(in crate::flows::admin) async fn factors_of(
    app: &App,
    db: &Db,
    user: &User,
) -> Result<Vec<Factor>, Fault> {
    let has = db.factors(user).await?;
    let plain = |id| Factor { id, label: None, created_at: None, last_used_at: None };
    let mut factors = Vec::new();
    factors.extend(has.password.then(|| plain(FactorId::Password)));
    factors.extend(has.totp.then(|| plain(FactorId::Totp)));
    factors.extend(db.passkeys_of(&user.id).await?.iter().map(|passkey| Factor {
        id: FactorId::Passkey(passkey.id.clone()),
        label: Some(passkey.name.to_string()),
        created_at: Some(passkey.created_at),
        last_used_at: passkey.last_used_at,
    }));
    let linked =
        |id, label, at| Factor { id, label: Some(label), created_at: Some(at), last_used_at: None };
    for link in db.identities_of(&user.id).await? {
        let works = upstream_links::is_current(app, &link.provider, &link.issuer);
        let note = if works { "" } else { "; its issuer is not set up" };
        factors.push(linked(
            FactorId::Link(link.account()),
            format!("{}{note}", link.label()),
            link.created_at,
        ));
    }
    for kept in db.kept_identities_of(&user.id).await? {
        let label = match upstream_links::provider_of(app, db, &kept).await? {
            Some(provider) => format!("imported; signs in through {}", provider.name),
            None => "imported; signs nobody in".to_owned(),
        };
        factors.push(linked(FactorId::Kept(kept.account()), label, kept.created_at));
    }
    Ok(factors)
}

/// Even the last way in may go, since a reset still works. A factor is taken away when it is lost
/// or stolen, so every session ends too, and the API keys that came of it.
pub async fn remove_factor(
    app: &App,
    caller: &Caller,
    id: &UserId,
    factor: &str,
) -> AdminOutcome<()> {
    const NO_FACTOR: AdminRefusal = AdminRefusal::NotFound("factor");
    let (tx, _, mut user) = Permit::lock_user(app, caller, Action::RemoveFactor, id).await?;
    let mut name = None;
    let (credential, removed) = match factor.parse().map_err(|()| NO_FACTOR)? {
        FactorId::Password => (Credential::Password, user.password.take().is_some()),
        FactorId::Totp => (Credential::Code, tx.delete_totp(id).await?),
        FactorId::Passkey(key) => {
            name = tx.delete_passkey(id, &key).await?;
            (Credential::Passkey(key), name.is_some())
        }
        // Nothing can have come of it.
        FactorId::Kept(account) => {
            if !tx.delete_kept_identity(id, &account.provider, &account.subject).await? {
                return Err(NO_FACTOR.into());
            }
            notices::announce_link(app, &tx, (caller, &user), &account, false).await?;
            return Ok(tx.commit().await?);
        }
        FactorId::Link(account) => {
            let removed = upstream_links::remove(app, &tx, id, &account).await?;
            (Credential::Upstream(account), removed)
        }
    };
    if !removed {
        return Err(NO_FACTOR.into());
    }
    withdrawal::end_sessions(app, &tx, caller, &mut user, None).await?;
    withdrawal::end_what_came_of(&credential, app, &tx, caller, &mut user, None).await?;
    notices::announce_removal(app, &tx, (caller, &user), &credential, name.as_ref()).await?;
    Ok(tx.commit().await?)
}

pub async fn end_session(
    app: &App,
    caller: &Caller,
    id: &UserId,
    session: &SessionId,
) -> AdminOutcome<()> {
    let (tx, permit, user) = Permit::lock_user(app, caller, Action::EndSession, id).await?;
    let device = sessions::end_named(app, &tx, (id, session), caller.now).await?;
    permit.record_for(&tx, &user, Some(&device.ok_or(AdminRefusal::NotFound("session"))?)).await?;
    Ok(tx.commit().await?)
}

pub async fn revoke_consent(
    app: &App,
    caller: &Caller,
    id: &UserId,
    client: &str,
) -> AdminOutcome<()> {
    let (tx, ..) = Permit::lock_user(app, caller, Action::RevokeConsent, id).await?;
    if !withdrawal::end_consent(app, &tx, caller, id, &ClientId(client.to_owned())).await? {
        return Err(AdminRefusal::NotFound("consent").into());
    }
    Ok(tx.commit().await?)
}

pub async fn revoke_api_key(
    app: &App,
    caller: &Caller,
    id: &UserId,
    key: &str,
) -> AdminOutcome<()> {
    let (tx, ..) = Permit::lock_user(app, caller, Action::RevokeApiKey, id).await?;
    if !api_keys::remove(app, &tx, caller, id, key).await? {
        return Err(AdminRefusal::NotFound("API key").into());
    }
    Ok(tx.commit().await?)
}

/// As if the user had asked: they are told, it waits as long, and they can cancel it. An address is
/// not moved this way, since nobody would have shown that the new one is theirs.
pub async fn start_recovery(
    app: &App,
    caller: &Caller,
    id: &UserId,
    loss: Loss,
) -> AdminOutcome<RecoveryRequest> {
    let remedy = loss.removal().ok_or_else(|| {
        AdminRefusal::Invalid("for a lost mailbox, change the address".to_owned())
    })?;
    let (tx, _, user) = Permit::lock_user(app, caller, Action::StartRecovery, id).await?;
    let conflict = |cause: &str| Err(AdminRefusal::Conflict(cause.to_owned()).into());
    if !user.in_good_standing() {
        return conflict("the user is disabled or unverified");
    }
    if !loss.needs_a_wait(app.factors(&tx, &user).await?) {
        return conflict(&match loss {
            Loss::Device => {
                "a lost device is for a user with passkeys, an authenticator and no password"
                    .to_owned()
            }
            _ => format!("the user has no {}", loss.into_str()),
        });
    }
    if tx.recovery_requests_of(id).await?.iter().any(|request| request.loss() == loss) {
        return conflict("such a request is waiting already");
    }
    let request = request::start(app, &tx, caller, &user, remedy).await?;
    tx.commit().await?;
    Ok(request)
}

/// The request for that loss, or with none every request.
pub async fn cancel_recovery(
    app: &App,
    caller: &Caller,
    id: &UserId,
    loss: Option<Loss>,
) -> AdminOutcome<()> {
    let (tx, _, user) = Permit::lock_user(app, caller, Action::CancelRecovery, id).await?;
    let named = |request: &RecoveryRequest| loss.is_none_or(|loss| loss == request.loss());
    if waiting::cancel(app, &tx, caller, &user, Cancellation::ByAdministrator, named)
        .await?
        .is_empty()
    {
        return Err(AdminRefusal::NotFound("recovery request").into());
    }
    Ok(tx.commit().await?)
}
