//! Telling an owner that their account has changed.

use super::{links, mail, merged_notices};
use crate::{
    domain::{
        event::{Caller, Kind},
        failure::Fault,
        link::Purpose,
        mail_template::MailTemplate,
        user::User,
    },
    flows::{App, Outcome, activity::history, checks::limits},
    store::Tx,
};

/// Enters a change of credentials in the history and tells the owner.
pub(in crate::flows) async fn announce(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    change: Kind,
) -> Result<(), Fault> {
    history::record(app, tx, caller.event(change).user(&user.id)).await?;
    if matches!(change, Kind::PasskeyAdded | Kind::GoogleLinked) {
        return tell_of_new_way_in(app, tx, caller, user, change.sentence()).await;
    }
    if merged_notices::holds_back(app, tx, caller, user, change.sentence()).await? {
        return Ok(());
    }
    let recovery = app.settings.issuer.at("/forgot-password");
    let template = MailTemplate::SecurityChange { what: change.sentence(), recovery };
    mail::send(app, tx, caller, user.into(), template, None).await
}

pub(in crate::flows) async fn tell_of_new_way_in(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    what: &'static str,
) -> Result<(), Fault> {
    if merged_notices::holds_back(app, tx, caller, user, what).await? {
        return Ok(());
    }
    links::mail(app, tx, caller, user.into(), Purpose::NotMe, MailTemplate::NewWayIn { what }).await
}

pub(in crate::flows) async fn tell_of_new_browser(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Result<(), Fault> {
    if merged_notices::holds_back(app, tx, caller, user, "Someone signed in on a new browser")
        .await?
    {
        return Ok(());
    }
    links::mail(app, tx, caller, user.into(), Purpose::NotMe, MailTemplate::NewBrowser).await
}

/// Until now the mailbox was the best proof there was, so it can take this passkey back.
pub(in crate::flows) async fn announce_first_passkey(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Outcome<()> {
    limits::count_first_passkey(app, tx, &user.id, caller.now).await?;
    history::record(app, tx, caller.event(Kind::PasskeyAdded).user(&user.id)).await?;
    let (purpose, template) = (Purpose::NotMyPasskey, MailTemplate::FirstPasskey);
    Ok(links::mail(app, tx, caller, user.into(), purpose, template).await?)
}
