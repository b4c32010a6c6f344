//! Telling an owner that their account has changed.

use super::{links, mail};
use crate::{
    domain::{
        event::{Caller, Kind},
        failure::Fault,
        link::Purpose,
        mail_template::MailTemplate,
        user::User,
    },
    flows::{App, activity::history},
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
        let template = MailTemplate::NewWayIn { what: change.sentence() };
        return links::mail(app, tx, caller, user.into(), Purpose::NotMe, template).await;
    }
    let recovery = app.settings.issuer.at("/forgot-password");
    let template = MailTemplate::SecurityChange { what: change.sentence(), recovery };
    mail::send(app, tx, caller, &user.email, template, None).await
}

/// Until now the mailbox was the best proof there was, so it can take this passkey back.
pub(in crate::flows) async fn announce_first_passkey(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Result<(), Fault> {
    history::record(app, tx, caller.event(Kind::PasskeyAdded).user(&user.id)).await?;
    links::mail(app, tx, caller, user.into(), Purpose::NotMyPasskey, MailTemplate::FirstPasskey)
        .await
}
