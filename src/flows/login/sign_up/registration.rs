//! Giving an account to the owner of an address, whichever way in they came by.

use crate::{
    crypto::{bearer::LinkToken, random_id},
    domain::{
        account::{Email, Name, NameParts, PasswordHash, Refusal, User},
        base::{Fault, Timestamp, UserId, with_query},
        history::{Caller, EventKind},
        mail::{MailTemplate, Mailing, link, link::Purpose},
        sign_in::admission::SignUp,
    },
    flows::{
        App, Outcome,
        activity::{history, withdrawal},
        checks::{limits, limits::PerAddress},
        delivery::{links, mail, mail::Recipient},
        organization::joining,
    },
    store::{Db, Tx},
};

pub(in crate::flows::login) enum Mailed {
    /// The address has had its share of mail.
    Nothing,
    WithoutCode,
    /// The code stands for this link.
    WithCode(LinkToken),
}

/// Only the owner of the mailbox learns whether it has an account. The code goes only to an address
/// that has none.
pub(in crate::flows::login) async fn mail_owner(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    email: &Email,
    attempt: Option<String>,
    code: Option<&str>,
) -> Result<(Mailed, Mailing), Fault> {
    let (allowed, mailing) =
        limits::may_mail(app, tx, PerAddress::SignUp, email, caller.now).await?;
    if !allowed {
        return Ok((Mailed::Nothing, mailing));
    }
    let user = tx.pin_user_by_email(email).await?;
    let to = user.as_ref().map_or(email.into(), Recipient::from);
    if user.as_ref().is_some_and(|user| user.email_verified || user.disabled) {
        let query: Vec<_> = attempt.iter().map(|handle| ("attempt", handle.as_str())).collect();
        let page = |path| with_query(&app.settings.issuer.at(path), &query);
        let template = MailTemplate::AlreadyRegistered {
            sign_in: page("/login"),
            recovery: page("/forgot-password"),
        };
        mail::send(app, tx, caller, Recipient { user_id: None, ..to }, template, None).await?;
        return Ok((Mailed::WithoutCode, mailing));
    }
    if user.is_none() && app.settings.sign_up == SignUp::Waitlist {
        links::mail(app, tx, caller, to, Purpose::Waitlist { attempt }, MailTemplate::Waitlist)
            .await?;
        return Ok((Mailed::WithoutCode, mailing));
    }
    let (template, code) = match (code, &user) {
        (Some(_), Some(_)) => (MailTemplate::VerifyWithoutCode, None),
        _ => (MailTemplate::Verify(code.map(str::to_owned)), code),
    };
    let link =
        links::mail_and_keep(app, tx, caller, to, Purpose::Verify { attempt }, template).await?;
    Ok((code.map_or(Mailed::WithoutCode, |_| Mailed::WithCode(link.token)), mailing))
}

/// Whether this address gets an account without waiting.
pub(in crate::flows::login) async fn is_open_to(
    app: &App,
    db: &Db,
    email: &Email,
    now: Timestamp,
) -> Result<bool, Fault> {
    Ok(app.settings.sign_up == SignUp::Open || joining::is_expected(db, email, now).await?)
}

/// Creates the account of someone who has shown that the address is theirs.
pub(in crate::flows::login) async fn register(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    email: Email,
    (name, name_parts): (Name, NameParts),
    password: Option<PasswordHash>,
) -> Outcome<User> {
    if !is_open_to(app, tx, &email, caller.now).await? {
        return Err(Refusal::SignUpClosed.into());
    }
    app.settings.domains.check(&email)?;
    let user =
        User { password, name_parts, ..User::new(UserId(random_id()), email, name, caller.now) };
    if !tx.insert_user(&user).await? {
        return Err(Refusal::LinkExpired.into());
    }
    settle_address(app, tx, &user).await?;
    history::record(app, tx, caller.event(EventKind::UserCreated).user(&user.id)).await?;
    Ok(user)
}

/// Hands an account that was never verified to the owner of its address. Whoever set its
/// credentials never showed that they were that owner, so none of them is kept.
pub(in crate::flows::login) async fn claim(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: User,
    password: Option<PasswordHash>,
) -> Result<User, Fault> {
    let mut user = User { password, email_verified: true, updated_at: caller.now, ..user };
    tx.delete_passkeys_since(&user.id, Timestamp::EARLIEST).await?;
    tx.delete_identities_since(&user.id, Timestamp::EARLIEST).await?;
    tx.delete_totp(&user.id).await?;
    tx.delete_links_of(&user.id, &[link::LinkKind::NotMe]).await?;
    withdrawal::end_all_access(app, tx, caller, &mut user).await?;
    settle_address(app, tx, &user).await?;
    history::record(app, tx, caller.event(EventKind::EmailVerified).user(&user.id)).await?;
    Ok(user)
}

/// Other sign-up links, and a lock from before the account was the owner's, are void.
async fn settle_address(app: &App, tx: &Tx, user: &User) -> Result<(), Fault> {
    tx.delete_links_to(&user.email, link::LinkKind::Verify).await?;
    tx.clear_all_buckets(&limits::password_guesses(app, &user.email, None)).await
}
