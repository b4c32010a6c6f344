//! Showing by a mailed link that the owner is present, where they have no password to type or a
//! password is not enough.

use super::{Progress, TrackedAttempt, advance, google};
use crate::{
    domain::{
        attempt::{Goal, Section, Sensitivity},
        authentication::Authentication,
        credential::Credential,
        email::Email,
        link::{self, Purpose},
        mail_template::MailTemplate,
        refusal::Refusal,
    },
    flows::{App, Outcome, Visit, activity::sessions, checks::limits, delivery::links},
};

/// Sends a signed-in user through sign-in again, and then back to the account page.
pub async fn begin(
    app: &App,
    visit: &Visit,
    sensitivity: Sensitivity,
    section: Section,
) -> Outcome<Progress> {
    let tracked = TrackedAttempt::begin(visit, Goal::Confirm { sensitivity, section });
    advance(app, app.store.begin().await?, visit, tracked).await
}

pub async fn mail_link(app: &App, visit: &Visit, handle: Option<&str>) -> Outcome<Email> {
    let tx = app.store.begin().await?;
    let user = sessions::lock_current(app, &tx, visit).await?.ok_or(Refusal::Stale)?.user;
    limits::count_mail_of(app, &tx, &user.id, visit.caller.now).await?;
    let attempt = TrackedAttempt::resume(&tx, visit, handle).await?.attempt.handle();
    let purpose = Purpose::Confirm { attempt, browser: visit.browser.digest() };
    links::mail(app, &tx, &visit.caller, (&user).into(), purpose, MailTemplate::ConfirmPresence)
        .await?;
    tx.commit().await?;
    Ok(user.email)
}

pub async fn complete(app: &App, visit: &Visit, token: &str) -> Outcome<Progress> {
    let now = visit.caller.now;
    let tx = app.store.begin().await?;
    let link = links::find(&tx, visit, link::Kind::Confirm, token).await?;
    let tracked = TrackedAttempt::resume(&tx, visit, link.purpose.attempt()).await?;
    let by_mail = Authentication::by(Credential::Mailbox(link.email.clone()), now);
    if let Purpose::ConfirmGoogle { profile, .. } = link.purpose.clone() {
        links::spend(&tx, &link, &visit.caller).await?;
        let by_both = by_mail.and(Credential::Google(profile.subject.clone()), now);
        return google::adopt(app, tx, visit, tracked, profile, by_both).await;
    }
    // It renews a session; it is no way to get one.
    let own = sessions::lock_current(app, &tx, visit).await?;
    let own = own.filter(|own| Some(&own.user.id) == link.user_id.as_ref());
    let user = own.ok_or(Refusal::LinkExpired)?.user;
    links::spend(&tx, &link, &visit.caller).await?;
    advance(app, tx, visit, tracked.proved(&user, by_mail, now)).await
}
