//! Moving an account to another address: asked for with full proof, confirmed at the new one, and final.

use super::Owner;
use crate::{
    domain::{
        change_rule::Sensitivity::FullProof,
        email::Email,
        event::Kind,
        link::{self, Purpose},
        mail_template::MailTemplate,
        refusal::Refusal,
        time::Timestamp,
        user::User,
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, sessions},
        checks::limits::{self, PerAddress, in_even_time},
        delivery::{
            links::{self, Recipient},
            mail,
        },
    },
    store::Tx,
};

/// Answers the same whether or not the new address has an account.
pub async fn request_change(app: &App, visit: &Visit, email: &str) -> Outcome<Email> {
    let caller = &visit.caller;
    in_even_time(async {
        let (tx, Owner { user, .. }) = Owner::lock(app, visit, Some(FullProof)).await?;
        let email = Email::parse(email)?;
        if email == user.email {
            return Err(Refusal::EmailUnchanged.into());
        }
        limits::count_mail_of(app, &tx, &user.id, caller.now).await?;
        tx.delete_links_of(&user.id, &[link::Kind::ChangeEmail]).await?;
        if limits::may_mail(app, &tx, PerAddress::SignUp, &email, caller.now).await? {
            if tx.user_by_email(&email).await?.is_some() {
                mail::send(app, &tx, caller, &email, MailTemplate::AddressInUse, None).await?;
            } else {
                let to = Recipient { email: &email, user_id: Some(&user.id) };

                links::mail(
                    app,
                    &tx,
                    caller,
                    to,
                    Purpose::ChangeEmail,
                    MailTemplate::ConfirmNewAddress,
                )
                .await?;
            }
        }
        tx.commit().await?;
        Ok(email)
    })
    .await
}

/// Only in a session of that account. Otherwise one careless click would put a stranger's account,
/// with all its ways in, on the clicker's address.
pub async fn confirm_change(app: &App, visit: &Visit, token: &str) -> Outcome<Email> {
    let caller = &visit.caller;
    let tx = app.store.begin().await?;
    let link = links::find(&tx, visit, link::Kind::ChangeEmail, token).await?;
    let own = sessions::lock_current(app, &tx, visit).await?.map(|own| own.user);
    let mut user = own
        .filter(|user| Some(&user.id) == link.user_id.as_ref())
        .ok_or(Refusal::AnotherAccount)?;
    links::spend(&tx, &link, caller).await?;

    let old = move_to(&tx, &mut user, link.email.clone(), caller.now).await?;
    let template = MailTemplate::AddressChanged { to: link.email.clone() };
    mail::send(app, &tx, caller, &old, template, None).await?;
    let event = caller.event(Kind::EmailChanged).user(&user.id);
    history::record(app, &tx, event.detail(format!("from {old} to {}", link.email))).await?;
    tx.commit().await?;
    Ok(link.email)
}

/// Returns the old address. Links that went there stop working, except an earlier release's undo links.
pub(in crate::flows) async fn move_to(
    tx: &Tx,
    user: &mut User,
    email: Email,
    now: Timestamp,
) -> Outcome<Email> {
    use link::Kind::{ChangeEmail, Confirm, NotMe, Reset, Verify};
    let old = std::mem::replace(&mut user.email, email);
    user.updated_at = now;
    if !tx.save_user(user).await? {
        return Err(Refusal::EmailTaken.into());
    }
    tx.delete_links_of(&user.id, &[ChangeEmail, Confirm, NotMe, Reset, Verify]).await?;
    tx.delete_links_to(&user.email, Verify).await?;
    Ok(old)
}
