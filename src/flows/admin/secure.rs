//! Putting out someone who has had full proof: the account goes back to how it was before them.

use super::{
    Rejection, Verdict,
    permit::Permit,
    undo::{Undone, undo},
    user_access::factors_of,
};
use crate::{
    domain::{
        action::Action,
        email::Email,
        event::{Caller, Kind},
        failure::Fault,
        id::UserId,
        mail_template::{MailTemplate, Securing},
        recovery::Loss,
        time::Timestamp,
        upstream::UpstreamAccount,
        user::User,
    },
    flows::{
        App,
        account::email::move_to,
        activity::{history, withdrawal},
        checks::{code_guesses, limits},
        delivery::mail,
        login::reset,
    },
    store::Tx,
};

/// What was done, or in a dry run would be.
pub struct Secured {
    /// The address afterwards.
    pub email: Email,
    pub replaced_email: Option<Email>,
    /// Named as `user_access::Factor` names them.
    pub removed_factors: Vec<String>,
    pub kept_factors: Vec<String>,
    pub removed_recovery_codes: i64,
    pub ended_sessions: usize,
    pub revoked_api_keys: usize,
    pub cancelled_requests: Vec<Loss>,
    /// A disabled user could not use one.
    pub reset_mailed: bool,
    /// What was done with a role in the console.
    pub undone: Undone,
}

/// A dry run is the same transaction, rolled back.
pub async fn secure(
    app: &App,
    caller: &Caller,
    id: &UserId,
    since: Timestamp,
    dry_run: bool,
) -> Verdict<Secured> {
    if since > caller.now {
        return Err(Rejection::Invalid("since is in the future".to_owned()).into());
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
    let replaced_email = restore_address(app, &tx, caller, &mut user, since).await?;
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
) -> Verdict<Option<Email>> {
    let then = tx.past_addresses_of(&user.id, since).await?.into_iter().next();
    let mut replaced = None;
    if let Some((email, _)) = then.filter(|(email, _)| *email != user.email) {
        if let Some(other) = tx.user_by_email(&email).await? {
            return Err(Rejection::Conflict(format!(
                "the address of that time, {email}, now belongs to the user {}. Move or remove that \
                 user first; disabling this one ends its access meanwhile. Nothing was changed",
                other.id
            ))
            .into());
        }
        replaced = Some(move_to(app, tx, caller, user, email).await?);
    }
    // Or securing again from a later time would bring the intruder's address back.
    tx.delete_past_addresses_since(&user.id, since).await?;
    Ok(replaced)
}

async fn remove_factors(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    since: Timestamp,
) -> Result<Vec<String>, Fault> {
    let mut removed = Vec::new();
    if user.password.take().is_some() {
        removed.push(("password".to_owned(), caller.event(Kind::PasswordRemoved)));
    }
    if tx.delete_totp_since(&user.id, since).await? {
        removed.push(("totp".to_owned(), caller.event(Kind::TotpDisabled)));
    }
    for (id, name) in tx.delete_passkeys_since(&user.id, since).await? {
        removed.push((format!("passkey:{id}"), caller.event(Kind::PasskeyRemoved).detail(name)));
    }
    for (_, event) in &removed {
        history::record(app, tx, event.clone().user(&user.id)).await?;
    }
    let mut ids = Vec::from_iter(removed.into_iter().map(|(factor, _)| factor));
    let kept = tx.delete_kept_identities_since(&user.id, since).await?;
    let kept = kept
        .iter()
        .map(|link| (link.factor_id(), UpstreamAccount::new(&link.provider, &link.subject)));
    let linked = tx.delete_identities_since(&user.id, since).await?.into_iter();
    let links = Vec::from_iter(linked.map(|account| (account.to_string(), account)).chain(kept));
    for (id, account) in links {
        let event = caller.event(account.unlinked()).user(&user.id);
        history::record(app, tx, history::about_link(app, event, &account)).await?;
        ids.push(id);
    }
    Ok(ids)
}
