//! Notices beyond a user's limit are held back for a few minutes, and then go out as one mail.

use std::time::Duration;

use super::{links, mail};
use crate::{
    domain::{
        event::Caller,
        failure::Fault,
        id::UserId,
        link::Purpose,
        mail_template::MailTemplate,
        time::{Timestamp, minutes},
        user::User,
    },
    flows::{App, checks::limits},
    store::{HeldNotice, Tx},
};

/// Short, since an intruder can use up the limit on purpose.
const HELD_FOR: Duration = minutes(5);

/// False if the notice may have a mail of its own.
pub(super) async fn holds_back(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    what: &str,
) -> Result<bool, Fault> {
    if limits::may_notify(app, tx, &user.id, caller.now).await? {
        return Ok(false);
    }
    tx.hold_notice(user, what, &mail::origin_of(app, caller), caller.now).await?;
    Ok(true)
}

pub(in crate::flows) async fn send_those_due(app: &App, now: Timestamp) -> Result<(), Fault> {
    while let Some(user) = app.store.user_with_notice_held_since(now - HELD_FOR).await? {
        let tx = app.store.begin().await?;
        send_all_of(app, &tx, &Caller::system(now), &user).await?;
        tx.commit().await?;
    }
    Ok(())
}

/// Each goes to the address that the account had at the time. One that it has left gets no link.
async fn send_all_of(app: &App, tx: &Tx, caller: &Caller, id: &UserId) -> Result<(), Fault> {
    let user = tx.lock_user(id).await?;
    let mut held = tx.take_held_notices(id).await?;
    held.sort_by_key(|notice| (notice.to.to_string(), notice.last_at));
    for notices in held.chunk_by(|one, next| one.to == next.to) {
        let (email, template) =
            (&notices[0].to, MailTemplate::Merged(notices.iter().map(in_words).collect()));
        match user.as_ref().filter(|user| user.email == *email) {
            Some(user) => {
                links::mail(app, tx, caller, user.into(), Purpose::NotMe, template).await?
            }
            None => mail::send(app, tx, caller, email.into(), template, None).await?,
        }
    }
    Ok(())
}

fn in_words(HeldNotice { what, times, last_origin, .. }: &HeldNotice) -> String {
    match times {
        1 => format!("{what}. {last_origin}"),
        _ => format!("{what}, {times} times. The last: {last_origin}"),
    }
}
