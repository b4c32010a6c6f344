//! Taking an account back by the link in a notice: "this wasn't me".
//!
//! The link shows only the mailbox, so it undoes no more than its own mail announced. It removes a
//! factor only after the wait, but for the first passkey: until then the mailbox was the best proof.

use serde::{Deserialize, Serialize};

use super::request;
use crate::{
    domain::{
        account::{
            Credential, Email, User, WayIn,
            recovery::{Loss, RecoveryRequest},
        },
        base::{Fault, UserId, language::Preference},
        history::{Caller, EventKind},
        mail::{
            Cancellation, MailTemplate, Securing, link,
            link::{Link, Purpose},
        },
    },
    flows::{
        App, Outcome, Visit,
        activity::{console_role, history, upstream_links, waiting, ways_in, withdrawal},
        delivery::links,
        login::methods::reset,
    },
    store::{Db, Tx},
};

/// An account as a report has left it.
#[derive(Serialize, Deserialize)]
pub struct Reported {
    user: UserId,
    epoch: i64,
}

pub struct Remains {
    /// Where the reset link went.
    pub email: Email,
    pub ways_in: Vec<WayIn>,
    pub requests: Vec<RecoveryRequest>,
}

pub async fn report(app: &App, visit: &Visit, token: &str) -> Outcome<Reported> {
    let (caller, tx) = (&visit.caller, app.store.begin().await?);
    let link = links::find(&tx, visit, link::LinkKind::NotMe, token).await?;
    let mut user = links::lock_owner(&tx, &link).await?;
    links::spend(&tx, &link, caller).await?;
    history::record(app, &tx, caller.event(EventKind::IntrusionReported).user(&user.id)).await?;
    user.password = None;
    // An intruder may have chosen one that the owner cannot read.
    user.language = caller.own_language().map(|own| Preference { is_chosen: false, ..own.clone() });
    withdrawal::end_access_on_report(app, &tx, caller, &mut user).await?;
    for credential in still_there(app, &tx, &link).await? {
        undo(app, &tx, caller, &user, &credential).await?;
    }
    let securing = match link.purpose {
        Purpose::NotMyPasskey => remove_passkeys(app, &tx, caller, &user, &link).await?,
        _ => Securing::Link,
    };
    reset::mail_link(app, &tx, caller, &user, None, MailTemplate::Secured(securing)).await?;
    tx.commit().await?;
    Ok(Reported { user: user.id, epoch: user.epoch })
}

/// What using a link would mean.
#[derive(Default)]
pub struct Effects {
    pub undone: Vec<Credential>,
    /// The reset that follows will ask for the owner's code.
    pub needs_code: bool,
    pub suspends_role: bool,
}

/// It changes nothing, since mail scanners open links too.
pub async fn inspect(app: &App, link: &Link, user: &User) -> Result<Effects, Fault> {
    let undone = still_there(app, &app.store, link).await?;
    Ok(Effects {
        needs_code: app.store.factors(user).await?.totp && !undone.contains(&Credential::Code),
        suspends_role: matches!(link.purpose, Purpose::NotMyPasskey)
            && app.store.operator(&user.id).await?.is_some(),
        undone,
    })
}

/// Of the ways in that the link's mail announced. One that was set up anew has had its own mail.
async fn still_there(app: &App, db: &Db, link: &Link) -> Result<Vec<Credential>, Fault> {
    let Some(user) = &link.user_id else { return Ok(Vec::new()) };
    let mut ways = ways_in::of(app, db, user).await?;
    ways.retain(|way| way.added_at <= link.created_at);
    let held = ways.iter().filter_map(WayIn::credential);
    Ok(held.filter(|one| link.purpose.announced().contains(one)).collect())
}

async fn undo(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    announced: &Credential,
) -> Outcome<()> {
    if let Credential::Upstream(account) = announced {
        upstream_links::remove(app, tx, &user.id, account).await?;
        let event = caller.event(EventKind::ProviderUnlinked).user(&user.id);
        history::record(app, tx, event.text(app.provider_name(&account.provider))).await?;
    }
    if let Some(remedy) = Loss::of(announced).and_then(Loss::removal)
        && tx.recovery_requests_of(&user.id).await?.iter().all(|other| other.remedy != remedy)
    {
        let wait = RecoveryRequest { by_report: true, ..request::draft(app, caller, user, remedy) };
        request::enter(app, tx, caller, user, wait).await?;
    }
    Ok(())
}

/// Whoever did this may be a thief of the mailbox, so it gives them no approval and no console.
async fn remove_passkeys(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    link: &Link,
) -> Result<Securing, Fault> {
    let removed = tx.delete_passkeys_since(&user.id, link.created_at).await?;
    if removed.is_empty() {
        return Ok(Securing::Link);
    }
    for (_, name) in removed {
        history::record(app, tx, caller.event(EventKind::PasskeyRemoved).user(&user.id).text(name))
            .await?;
    }
    let is_void =
        |request: &RecoveryRequest| matches!(request.loss(), Loss::Passkeys | Loss::Device);
    waiting::cancel(app, tx, caller, user, Cancellation::AccountChanged, is_void).await?;
    tx.pause_approvals(&user.id, caller.now, caller.now + app.settings.waits.factor).await?;
    console_role::suspend(app, tx, caller, user).await?;
    Ok(Securing::LinkThatRemovesPasskeys)
}

/// None once the account has moved on, as by the reset.
pub async fn remains(app: &App, reported: &Reported) -> Result<Option<Remains>, Fault> {
    let user = app.store.user(&reported.user).await?;
    let Some(user) = user.filter(|user| user.epoch == reported.epoch) else { return Ok(None) };
    Ok(Some(Remains {
        ways_in: ways_in::of(app, &app.store, &user.id).await?,
        requests: app.store.recovery_requests_of(&user.id).await?,
        email: user.email,
    }))
}
