//! Joining the waitlist. It takes the mailbox, or strangers could have us invite anyone.

use std::time::Duration;

use crate::{
    crypto::ordered_id,
    domain::{
        account::{Email, Refusal},
        base::{ClientId, days},
        history::{Caller, EventKind},
        mail::link::LinkKind,
        sign_in::{
            admission::{SignUp, WaitlistEntry},
            attempt::parse_handle,
        },
    },
    flows::{App, Outcome, Visit, activity::history, delivery::links},
    store::Tx,
};

/// An address is not kept for ever for someone who never became a user.
const KEPT_FOR: Duration = days(730);

/// The mailed link.
pub async fn confirm(app: &App, visit: &Visit, token: &str) -> Outcome<Email> {
    let tx = app.store.begin().await?;
    let link = links::find(&tx, visit, LinkKind::Waitlist, token).await?;
    links::spend(&tx, &link, &visit.caller).await?;
    if app.settings.sign_up != SignUp::Waitlist || tx.user_by_email(&link.email).await?.is_some() {
        return Err(Refusal::LinkExpired.into());
    }
    let client = link.purpose.attempt().and_then(|handle| parse_handle(handle).1);
    join(app, &tx, &visit.caller, &link.email, client).await?;
    tx.commit().await?;
    Ok(link.email)
}

/// For someone who has shown that the address is theirs.
pub(in crate::flows::login) async fn join(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    email: &Email,
    client_id: Option<ClientId>,
) -> Outcome<()> {
    app.settings.domains.check(email)?;
    let entry = WaitlistEntry {
        id: ordered_id(caller.now),
        email: email.clone(),
        client_id,
        language: caller.own_language().cloned(),
        created_at: caller.now,
    };
    if tx.insert_waitlist_entry(&entry, caller.now + KEPT_FOR).await? {
        history::record(app, tx, caller.event(EventKind::WaitlistJoined)).await?;
    }
    Ok(())
}
