//! Notices beyond a user's limit are held back for a few minutes, and then go out as one mail.

use std::time::Duration;

use super::{
    links,
    mail::{self, Recipient},
};
use crate::{
    domain::{
        email::Email,
        event::Caller,
        failure::Fault,
        id::UserId,
        link::Purpose,
        mail_record::{MailRecord, MailState},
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
        let current = tx.lock_user(&user).await?.map(|user| user.email);
        send_all_of(app, &tx, &Caller::system(now), &user, current.as_ref()).await?;
        tx.commit().await?;
    }
    Ok(())
}

/// Each goes to the address that the account had at the time. Only the `current` one gets a link.
pub(in crate::flows) async fn send_all_of(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &UserId,
    current: Option<&Email>,
) -> Result<(), Fault> {
    let mut held = tx.take_held_notices(user).await?;
    held.sort_by_key(|notice| (notice.to.to_string(), notice.last_at));
    for notices in held.chunk_by(|one, next| one.to == next.to) {
        let to = Recipient { email: &notices[0].to, user_id: Some(user) };
        let template = MailTemplate::Merged(notices.iter().map(in_words).collect());
        match Some(to.email) == current {
            true => links::mail(app, tx, caller, to, Purpose::NotMe, template).await?,
            false => mail::send(app, tx, caller, to, template, None).await?,
        }
    }
    Ok(())
}

/// As the mail that they will become.
pub(in crate::flows) async fn as_records(
    app: &App,
    user: &UserId,
) -> Result<Vec<MailRecord>, Fault> {
    let record = |held: HeldNotice| MailRecord {
        id: "held".to_owned(),
        user_id: Some(user.clone()),
        to: held.to,
        subject: format!("{} (held to be merged: {})", held.what, held.times),
        state: MailState::Waiting,
        problem: None,
        tries: 0,
        created_at: held.last_at,
        tried_at: None,
        gives_up_at: held.last_at + mail::NOTICE_LIFETIME,
    };
    Ok(app.store.held_notices_of(user).await?.into_iter().map(record).collect())
}

fn in_words(HeldNotice { what, times, last_origin, .. }: &HeldNotice) -> String {
    let (first_letter, rest) = last_origin.split_at_checked(1).unwrap_or_default();
    match times {
        1 => format!("{what}. {last_origin}"),
        _ => format!("{what}, {times} times. The last was {}{rest}", first_letter.to_lowercase()),
    }
}
