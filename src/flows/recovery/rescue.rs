//! Taking an account back by a link from a notice: "this wasn't me".

use crate::{
    domain::{
        email::Email,
        event::{Caller, Kind},
        failure::Fault,
        language::Preference,
        link::{self, Purpose},
        mail_template::{MailTemplate, Securing},
        user::User,
    },
    flows::{
        App, Outcome, Visit,
        activity::{console_role, history, withdrawal},
        delivery::links,
        login::reset,
    },
    store::Tx,
};

/// Returns the address that the reset link went to.
pub async fn report_sign_in(app: &App, visit: &Visit, token: &str) -> Outcome<Email> {
    let tx = app.store.begin().await?;
    let link = links::find(&tx, visit, link::Kind::NotMe, token).await?;
    let mut user = links::lock_owner(&tx, &link).await?;
    links::spend(&tx, &link, &visit.caller).await?;
    history::record(app, &tx, visit.caller.event(Kind::IntrusionReported).user(&user.id)).await?;
    let mut securing = Securing::Link;
    if matches!(link.purpose, Purpose::NotMyPasskey) {
        for _ in tx.delete_passkeys_since(&user.id, link.created_at).await? {
            securing = Securing::LinkThatRemovesPasskeys;
            history::record(app, &tx, visit.caller.event(Kind::PasskeyRemoved).user(&user.id))
                .await?;
        }
    }
    if matches!(securing, Securing::LinkThatRemovesPasskeys) {
        let now = visit.caller.now;
        tx.pause_approvals(&user.id, now, now + app.settings.waits.factor).await?;
        console_role::suspend(app, &tx, &visit.caller, &user).await?;
    }
    evict(app, &tx, &visit.caller, &mut user, securing).await?;
    tx.commit().await?;
    Ok(user.email)
}

/// Removes the password, ends all access and starts a reset. The second factor stays: a mailed
/// link must never be a way around it.
async fn evict(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &mut User,
    by: Securing,
) -> Result<(), Fault> {
    user.password = None;
    // An intruder may have chosen one that the owner cannot read.
    user.language = caller.own_language().map(|own| Preference { is_chosen: false, ..own.clone() });
    withdrawal::end_all_access(app, tx, caller, user).await?;
    reset::mail_link(app, tx, caller, user, None, MailTemplate::Secured(by)).await
}
