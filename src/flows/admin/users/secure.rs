//! Putting out someone who has had full proof: the account goes back to how it was before them.

use super::{
    undo::{Undone, undo},
    user_access::factors_of,
};
use crate::{
    domain::{
        account::{Email, FactorId, Name, UpstreamAccount, User, recovery::Loss},
        admin::Action,
        base::{Fault, Timestamp, UserId},
        history::{Caller, Detail, EventKind},
        mail::{MailTemplate, Securing},
    },
    flows::{
        App,
        account::email::move_to,
        activity::{history, withdrawal},
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
        checks::{code_guesses, limits},
        delivery::mail,
        login::methods::reset,
        organization,
    },
    store::{Db, Tx},
};

/// What was done, or in a dry run would be.
pub struct Secured {
    /// The address afterwards.
    pub email: Email,
    pub replaced_email: Option<Email>,
    /// The name of that time, if the user has changed it since.
    pub restored_name: Option<Name>,

    pub removed_factors: Vec<FactorId>,
    pub kept_factors: Vec<FactorId>,
    pub removed_recovery_codes: i64,
    pub ended_sessions: usize,
    pub revoked_api_keys: usize,
    pub cancelled_requests: Vec<Loss>,
    /// A disabled user could not use one.
    pub reset_mailed: bool,
    /// What was done with a role in the console.
    pub undone: Undone,
    /// A sentence for each thing that was taken back there.
    pub undone_in_organizations: Vec<String>,
}

pub struct Takeover {
    /// A time when the account was still its owner's alone.
    pub since: Timestamp,
    /// It has to be said if an operator has set the present address since: either may be the stolen one.
    pub keeps_address: Option<bool>,
    /// The address that a dry run showed. An intruder may have moved the account since.
    pub seen_address: Option<String>,
}

/// A dry run is the same transaction, rolled back.
pub async fn secure(
    app: &App,
    caller: &Caller,
    id: &UserId,
    Takeover { since, keeps_address, seen_address }: Takeover,
    dry_run: bool,
) -> AdminOutcome<Secured> {
    if since > caller.now {
        return Err(AdminRefusal::Invalid("since is in the future".to_owned()).into());
    }
    let (tx, permit, mut user) = Permit::lock_user(app, caller, Action::Secure, id).await?;
    let sessions = tx.sessions_of(id).await?;
    let ended_sessions =
        sessions.iter().filter(|session| session.times.is_live(caller.now)).count();
    let revoked_api_keys = tx.api_keys_of(id, caller.now).await?.len();
    let cancelled_requests =
        tx.recovery_requests_of(id).await?.iter().map(|request| request.loss()).collect();
    let recovery_codes = tx.recovery_codes_left(id).await?;

    // An intruder may have chosen one that the owner cannot read.
    user.language = None;
    // First, so that every other mail goes to the owner.
    let replaced_email = restore_address(app, &tx, caller, &mut user, since, keeps_address).await?;
    if seen_address.is_some_and(|seen| seen != user.email.as_str()) {
        return Err(AdminRefusal::outdated().into());
    }
    let restored_name = restore_name(app, &tx, caller, &mut user, since).await?;
    // Before the user's tokens, since a removal takes those under an organization's lock.
    let undone_in_organizations = organization::undo::undo(app, &tx, caller, id, since).await?;
    let removed_factors = remove_factors(app, &tx, caller, &mut user, since).await?;
    withdrawal::end_all_access(app, &tx, caller, &mut user).await?;
    tx.delete_every_link_of(id).await?;
    tx.clear_all_buckets(&limits::password_guesses(app, &user.email, None)).await?;
    code_guesses::clear(&tx, id).await?;
    tx.cancel_enrolment(id).await?;
    let undone = undo(&tx, &permit, id, since).await?;
    permit.record_for(&tx, &user, None).await?;
    let template = MailTemplate::Secured(Securing::Administrator);
    match user.disabled {
        true => mail::send(app, &tx, caller, (&user).into(), template, None).await?,
        false => reset::mail_link(app, &tx, caller, &user, None, template).await?,
    }

    let secured = Secured {
        replaced_email,
        restored_name,
        removed_factors,
        kept_factors: factors_of(app, &tx, &user)
            .await?
            .into_iter()
            .map(|factor| factor.id)
            .collect(),
        removed_recovery_codes: recovery_codes - tx.recovery_codes_left(id).await?,
        ended_sessions,
        revoked_api_keys,
        cancelled_requests,
        reset_mailed: !user.disabled,
        undone,
        undone_in_organizations,
        email: user.email,
    };
    if !dry_run {
        tx.commit().await?;
    }
    Ok(secured)
}

/// Returns the address that was replaced.
async fn restore_address(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    since: Timestamp,
    keeps_address: Option<bool>,
) -> AdminOutcome<Option<Email>> {
    let then = tx.address_at(&user.id, since).await?;
    let mut replaced = None;
    if let Some(email) = then.filter(|email| *email != user.email && keeps_address != Some(true)) {
        if keeps_address.is_none() && was_moved_by_operator(tx, &user.id, since).await? {
            return Err(AdminRefusal::Conflict(format!("an administrator has changed the address to {}. Say whether to keep it, or to go back to {email}, with keep_address or --keep-address. Nothing was changed", user.email)).into());
        }
        if let Some(other) = tx.user_by_email(&email).await? {
            return Err(AdminRefusal::Conflict(format!(
                "the address of that time, {email}, now belongs to the user {}. Move or remove that \
                 user first; disabling this one ends its access meanwhile. Nothing was changed",
                other.id
            ))
            .into());
        }
        replaced = Some(move_to(app, tx, caller, user, email).await?);
    }
    // Or securing again from a later time would bring the intruder's address back.
    tx.give_up_past_addresses_since(&user.id, since).await?;
    Ok(replaced)
}

async fn was_moved_by_operator(db: &Db, user: &UserId, since: Timestamp) -> Result<bool, Fault> {
    let last = db.latest_of_each(user, &[EventKind::EmailChanged]).await?.pop();
    Ok(last.is_some_and(|event| event.at >= since && event.operator.is_some()))
}

/// For a form that has to offer the choice.
pub async fn has_operators_address(app: &App, user: &UserId) -> Result<bool, Fault> {
    was_moved_by_operator(&app.store, user, Timestamp::EARLIEST).await
}

async fn restore_name(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    since: Timestamp,
) -> Result<Option<Name>, Fault> {
    let name = match tx.first_detail_since(&user.id, EventKind::NameChanged, since).await? {
        Some(Detail::EarlierName(name)) if name != user.name => name,
        _ => return Ok(None),
    };
    history::record(
        app,
        tx,
        caller
            .event(EventKind::NameChanged)
            .user(&user.id)
            .detail(Detail::EarlierName(user.name.clone())),
    )
    .await?;
    user.rename(name.clone());
    user.updated_at = caller.now;
    Ok(Some(name))
}

async fn remove_factors(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    since: Timestamp,
) -> Result<Vec<FactorId>, Fault> {
    let mut removed = Vec::new();
    if user.password.take().is_some() {
        removed.push((FactorId::Password, caller.event(EventKind::PasswordRemoved)));
    }
    if tx.delete_totp_since(&user.id, since).await? {
        removed.push((FactorId::Totp, caller.event(EventKind::TotpDisabled)));
    }
    for (id, name) in tx.delete_passkeys_since(&user.id, since).await? {
        removed.push((FactorId::Passkey(id), caller.event(EventKind::PasskeyRemoved).text(name)));
    }
    let unlinked = |account: &UpstreamAccount| {
        caller.event(EventKind::ProviderUnlinked).text(app.provider_name(&account.provider))
    };
    // First, since the next statement would take them unseen.
    let kept_links = tx.delete_kept_identities_since(&user.id, since).await?;
    for account in tx.delete_identities_since(&user.id, since).await? {
        removed.push((FactorId::Link(account.clone()), unlinked(&account)));
    }
    for kept in kept_links {
        removed.push((FactorId::Kept(kept.account()), unlinked(&kept.account())));
    }
    for (_, event) in &removed {
        history::record(app, tx, event.clone().user(&user.id)).await?;
    }
    Ok(removed.into_iter().map(|(factor, _)| factor).collect())
}
