//! Telling an owner of a request that waits, and cancelling one. The user must be locked.

use super::{device::Device, history};
use crate::{
    domain::{
        account::{
            Credential, User,
            recovery::{Loss, Notice, RecoveryRequest, Schedule},
        },
        base::{Fault, Timestamp},
        history::{Caller, Detail, EventKind},
        mail::{Cancellation, MailTemplate, RecoveryNews, link, link::Purpose},
    },
    flows::{
        App,
        delivery::{links, mail, mail::Recipient},
    },
    language::Words,
    store::Tx,
};

/// "Firefox on Linux at 203.0.113.7".
pub fn asked_from(app: &App, words: &Words, request: &RecoveryRequest) -> String {
    match &request.ip {
        Some(ip) => Device::of(request.user_agent.as_deref()).at(ip, app, words),
        // Only a request that an operator started has no address.
        None => words.say("device-of-support").into(),
    }
}

/// In the history and by mail. A new address is told too: its owner may read no other.
pub(in crate::flows) async fn tell(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    request: &RecoveryRequest,
    news: RecoveryNews,
) -> Result<(), Fault> {
    let (kind, still_waits) = match news {
        RecoveryNews::Requested => (Some(EventKind::RecoveryRequested), true),
        RecoveryNews::Postponed | RecoveryNews::Reminder => (None, true),
        RecoveryNews::CarriedOut => (Some(EventKind::RecoveryCompleted), false),
        RecoveryNews::Cancelled(_) => (Some(EventKind::RecoveryCancelled), false),
    };
    if let Some(kind) = kind {
        let event = caller.event(kind).user(&user.id).detail(Detail::Lost(request.loss()));
        history::record(app, tx, event).await?;
    }
    let new_email = request.remedy.new_email().filter(|email| **email != user.email);
    let mut last_mail = None;
    for email in std::iter::once(&user.email).chain(new_email) {
        let asked_from = asked_from(app, &app.words_for(user), request);
        let needs_reset = matches!(news, RecoveryNews::CarriedOut)
            && user.password.is_none()
            && new_email.is_none();
        let reset = needs_reset.then(|| app.settings.issuer.at("/forgot-password"));
        let template = MailTemplate::Recovery { request: request.clone(), news, asked_from, reset };
        let to = Recipient { email, ..user.into() };
        if still_waits {
            let purpose =
                Purpose::CancelRecovery { request: request.id.clone(), due_at: request.due_at };
            last_mail =
                Some(links::mail_and_keep(app, tx, caller, to, purpose, template).await?.mail_id);
        } else {
            mail::send(app, tx, caller, to, template, None).await?;
        }
    }
    // A lost mailbox may take no mail, so there the new one shows that mail goes out.
    if let (Some(mail_id), RecoveryNews::Requested | RecoveryNews::Postponed) = (last_mail, news) {
        let notice = Notice { mail_id, owed: request.due_at.since(caller.now) };
        reschedule(tx, request, &Schedule::awaiting(notice, caller.now)).await?;
    }
    Ok(())
}

/// Starts the wait, if this mail was a request's notice. It locks that user.
pub(in crate::flows) async fn note_delivery(
    tx: &Tx,
    mail_id: &str,
    at: Timestamp,
) -> Result<(), Fault> {
    let Some(request) = tx.recovery_request_told_by(mail_id).await? else { return Ok(()) };
    tx.hold_user(&request.user_id).await?;
    match tx.schedule_of(&request.id).await?.and_then(|schedule| schedule.undelivered) {
        Some(notice) if notice.mail_id == mail_id => {
            reschedule(tx, &request, &Schedule::from_delivery(&notice, at)).await
        }
        _ => Ok(()),
    }
}

async fn reschedule(tx: &Tx, request: &RecoveryRequest, to: &Schedule) -> Result<(), Fault> {
    tx.save_schedule(&request.id, to).await?;
    tx.extend_links_of(&request.user_id, link::LinkKind::CancelRecovery, to.due_at).await
}

/// Returns those that were cancelled.
pub(in crate::flows) async fn cancel(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    why: Cancellation,
    which: impl Fn(&RecoveryRequest) -> bool,
) -> Result<Vec<RecoveryRequest>, Fault> {
    let mut requests = tx.recovery_requests_of(&user.id).await?;
    requests.retain(which);
    for request in &requests {
        tx.delete_recovery_request(&request.id).await?;
        tell(app, tx, caller, user, request, RecoveryNews::Cancelled(why)).await?;
    }
    Ok(requests)
}

/// After a change that the requests did not reckon with.
pub(in crate::flows) async fn cancel_all(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Result<(), Fault> {
    cancel(app, tx, caller, user, Cancellation::AccountChanged, |_| true).await.map(drop)
}

/// What has just been used is not lost. Returns the loss, if a request had said that it was.
pub(in crate::flows) async fn note_use_of(
    credential: &Credential,
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Result<Option<Loss>, Fault> {
    let why = Cancellation::LostThingUsed;
    let disproved = |request: &RecoveryRequest| request.loss().covers(credential);
    Ok(cancel(app, tx, caller, user, why, disproved).await?.pop().map(|request| request.loss()))
}
