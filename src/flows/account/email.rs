//! Moving an account to another address: asked for with full proof, confirmed at the new one, and final.

use super::Owner;
use crate::{
    domain::{
        account::{Email, Refusal, Sensitivity::FullProof, User},
        base::Fault,
        history::{Caller, Detail, EventKind},
        mail::{MailTemplate, Mailing, link, link::Purpose},
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, sessions, tombstones, waiting},
        checks::{
            limits,
            limits::{PerAddress, in_even_time},
        },
        delivery::{links, mail, mail::Recipient, notices},
    },
    store::Tx,
};

/// Answers the same whether or not the new address has an account.
pub async fn request_change(app: &App, visit: &Visit, email: &str) -> Outcome<Mailing> {
    let caller = &visit.caller;
    in_even_time(async {
        let (tx, Owner { user, .. }) = Owner::lock(app, visit, Some(FullProof)).await?;
        let email = Email::parse(email)?;
        if email == user.email {
            return Err(Refusal::EmailUnchanged.into());
        }
        app.settings.domains.check(&email)?;
        limits::count_mail_of(app, &tx, &user.id, caller.now).await?;

        let (purpose, template) = (Purpose::ChangeEmail, MailTemplate::ConfirmNewAddress);
        let mailing = mail_new_address(app, &tx, caller, &user, &email, purpose, template).await?;
        tx.commit().await?;
        Ok(mailing)
    })
    .await
}

/// `shown` is the address on the page, which another tab may have replaced.
pub async fn cancel_change(app: &App, visit: &Visit, shown: &str) -> Outcome<()> {
    let (tx, Owner { user, .. }) = Owner::lock_uncounted(app, visit, None).await?;
    if tx.pending_address(&user.id, visit.caller.now).await?.is_none_or(|to| to.as_str() != shown) {
        return Err(Refusal::NotFound.into());
    }
    tx.delete_links_of(&user.id, &[link::LinkKind::ChangeEmail]).await?;
    Ok(tx.commit().await?)
}

/// Only the holder of the new mailbox learns whether it has an account.
pub(in crate::flows) async fn mail_new_address(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    email: &Email,
    purpose: Purpose,
    template: MailTemplate,
) -> Result<Mailing, Fault> {
    let (allowed, mailing) =
        limits::may_mail(app, tx, PerAddress::SignUp, email, caller.now).await?;
    if !allowed {
        return Ok(mailing);
    }
    tx.delete_links_of(&user.id, &[purpose.kind()]).await?;
    let to = Recipient { email, ..user.into() };
    match tx.user_by_email(email).await? {
        None => links::mail(app, tx, caller, to, purpose, template).await?,
        Some(holder) => {
            // Nobody gets this link. The account page shows it waiting, as it would any other.
            links::issue(app, tx, caller, &to, purpose).await?;
            let to = Recipient { user_id: None, ..(&holder).into() };
            mail::send(app, tx, caller, to, MailTemplate::AddressInUse, None).await?;
        }
    }
    Ok(mailing)
}

/// Only in a session of that account. Otherwise one careless click would put a stranger's account,
/// with all its ways in, on the clicker's address.
pub async fn confirm_change(app: &App, visit: &Visit, token: &str) -> Outcome<Email> {
    let caller = &visit.caller;
    let tx = app.store.begin().await?;
    let link = links::find(&tx, visit, link::LinkKind::ChangeEmail, token).await?;
    let own = sessions::lock_current(app, &tx, visit).await?.map(|own| own.user);
    let mut user = own
        .filter(|user| Some(&user.id) == link.user_id.as_ref())
        .ok_or(Refusal::AnotherAccount)?;
    links::spend(&tx, &link, caller).await?;
    app.settings.domains.check(&link.email)?;

    move_to(app, &tx, caller, &mut user, link.email.clone()).await?;
    tx.commit().await?;
    Ok(link.email)
}

/// Tells the owner, at the old address too, and returns that one.
pub(in crate::flows) async fn move_to(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    email: Email,
) -> Outcome<Email> {
    let old = move_unannounced(app, tx, caller, user, email).await?;
    notices::tell_of_move(app, tx, caller, user, &old).await?;
    Ok(old)
}

/// For a caller that sends mail of its own. Links that went to the old address stop working.
pub(in crate::flows) async fn move_unannounced(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    email: Email,
) -> Outcome<Email> {
    use link::LinkKind::{ChangeEmail, Confirm, NotMe, Recover, Verify};
    let old = std::mem::replace(&mut user.email, email);
    user.updated_at = caller.now;
    if !tx.save_user(user).await? {
        return Err(Refusal::EmailTaken.into());
    }
    tx.delete_links_of(&user.id, &[ChangeEmail, Confirm, NotMe, Recover, Verify]).await?;
    links::void_ways_back(app, tx, user).await?;
    tx.delete_links_to(&user.email, Verify).await?;
    let until = caller.now + app.settings.lifetimes.history;
    tx.insert_past_address(&user.id, &old, caller.now, until).await?;
    tx.insert_tombstone(&tombstones::of_address(&old)).await?;
    waiting::cancel_all(app, tx, caller, user).await?;
    let event = caller.event(EventKind::EmailChanged).user(&user.id);
    history::record(
        app,
        tx,
        event.detail(Detail::Moved { from: old.clone(), to: user.email.clone() }),
    )
    .await?;
    Ok(old)
}
