//! Notices beyond a user's limit are held back for a few minutes, and then go out as one mail.

use std::time::Duration;

use super::{links, mail, mail::Recipient};
use crate::{
    domain::{
        account::{Credential, Email, User, WayIn},
        base::{Fault, Timestamp, UserId, language::Preference, minutes},
        history::Caller,
        mail::{MailRecord, MailState, MailTemplate, link::Purpose},
    },
    flows::{App, activity::ways_in, checks::limits},
    language::Words,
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
    let origin = mail::origin_of(app, &app.words_for(user), caller);
    tx.hold_notice(user, what, &origin, caller.now).await?;
    Ok(true)
}

pub(in crate::flows) async fn send_those_due(app: &App, now: Timestamp) -> Result<(), Fault> {
    while let Some(user) = app.store.user_with_notice_held_since(now - HELD_FOR).await? {
        let tx = app.store.begin().await?;
        let (current, language) =
            tx.lock_user(&user).await?.map(|it| (it.email, it.language)).unzip();
        let language = language.flatten();
        send_all_of(app, &tx, &Caller::system(now), (&user, language.as_ref()), current.as_ref())
            .await?;
        tx.commit().await?;
    }
    Ok(())
}

/// Each goes to the address that the account had at the time. Only the `current` one gets a link.
pub(in crate::flows) async fn send_all_of(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    (user, language): (&UserId, Option<&Preference>),
    current: Option<&Email>,
) -> Result<(), Fault> {
    let mut held = tx.take_held_notices(user).await?;
    held.sort_by_key(|notice| (notice.to.to_string(), notice.last_at));
    let words = app.words(language);
    for notices in held.chunk_by(|one, next| one.to == next.to) {
        let to = Recipient { email: &notices[0].to, user_id: Some(user), language };
        let template =
            MailTemplate::Merged(notices.iter().map(|it| in_words(&words, it)).collect());
        match Some(to.email) == current {
            true => {
                let purpose = Purpose::to_report(added_during(app, tx, user, notices).await?);
                links::mail(app, tx, caller, to, purpose, template).await?
            }
            false => mail::send(app, tx, caller, to, template, None).await?,
        }
    }
    Ok(())
}

/// Or an intruder would use up the notices first, and add a way in that no link undoes.
async fn added_during(
    app: &App,
    tx: &Tx,
    user: &UserId,
    notices: &[HeldNotice],
) -> Result<Vec<Credential>, Fault> {
    let mut ways = ways_in::of(app, tx, user).await?;
    ways.retain(|way| {
        notices.iter().any(|held| (held.first_at..=held.last_at).contains(&way.added_at))
    });
    Ok(ways.iter().filter_map(WayIn::credential).collect())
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

fn in_words(words: &Words, HeldNotice { what, times, last_origin, .. }: &HeldNotice) -> String {
    let notice = match usize::try_from(*times).unwrap_or(usize::MAX) {
        1 => words.say("mail-held-once"),
        times => words.say("mail-held-often").count(times),
    };
    notice.with("what", what).with("origin", last_origin).into()
}
