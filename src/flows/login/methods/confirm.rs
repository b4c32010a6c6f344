//! Confirming that it is the owner, and the mailed link that can be part of that.

use crate::{
    domain::{
        account::{Authentication, Credential, Email, Refusal, SignedIn},
        mail::{MailTemplate, link, link::Purpose},
        sign_in::{
            attempt::Goal,
            next_step::{Ask, Step},
        },
    },
    flows::{
        App, Outcome, Visit,
        activity::{sessions, waiting},
        checks::limits,
        delivery::links,
        login::{
            Progress, TrackedAttempt, advance, provider::upstream_account,
            steps::situation::Situation,
        },
    },
};

/// For a `Goal::Confirm`.
pub async fn begin(app: &App, visit: &Visit, goal: Goal) -> Outcome<Progress> {
    let tracked = TrackedAttempt::begin(visit, goal);
    advance(app, app.store.begin().await?, visit, tracked).await
}

pub async fn mail_link(app: &App, visit: &Visit, handle: Option<&str>) -> Outcome<Email> {
    let tx = app.store.begin().await?;
    let user = sessions::lock_current(app, &tx, visit).await?.ok_or(Refusal::Stale)?.user;
    limits::count_mail_of(app, &tx, &user.id, visit.caller.now).await?;
    let tracked = TrackedAttempt::resume(&tx, visit, handle).await?;
    let (attempt, browser) = (tracked.attempt.handle(), visit.browser.digest());
    let situation = Situation::load(app, tx, visit, tracked).await?;
    let purpose = match situation.next_step().await? {
        Step::Ask(Ask::Mailbox) => Purpose::ShowMailbox { attempt, browser },
        _ => Purpose::Confirm { attempt, browser },
    };
    let tx = situation.tx;
    links::mail(app, &tx, &visit.caller, (&user).into(), purpose, MailTemplate::ConfirmPresence)
        .await?;
    tx.commit().await?;
    Ok(user.email)
}

pub async fn complete(app: &App, visit: &Visit, token: &str) -> Outcome<Progress> {
    let now = visit.caller.now;
    let tx = app.store.begin().await?;
    let link = links::find(&tx, visit, link::LinkKind::Confirm, token).await?;
    let tracked = TrackedAttempt::resume(&tx, visit, link.purpose.attempt()).await?;
    let mailbox = Credential::Mailbox(link.email.clone());
    let by_mail = Authentication::by(mailbox.clone(), now);
    if let Purpose::ConfirmUpstream { arrival, .. } = link.purpose.clone() {
        if let Some(user) = tx.lock_user_by_email(&link.email).await? {
            waiting::note_use_of(&mailbox, app, &tx, &visit.caller, &user).await?;
        }
        links::spend(&tx, &link, &visit.caller).await?;
        let by_both = by_mail.and(Credential::Upstream(arrival.account()), now);
        return upstream_account::adopt(
            app,
            tx,
            visit,
            tracked,
            (arrival, link.email.clone()),
            by_both,
        )
        .await;
    }
    // It renews a session; it is no way to get one.
    let own = sessions::lock_current(app, &tx, visit).await?;
    let own = own.filter(|own| Some(&own.user.id) == link.user_id.as_ref());
    let SignedIn { user, mut session, factors } = own.ok_or(Refusal::LinkExpired)?;
    links::spend(&tx, &link, &visit.caller).await?;
    waiting::note_use_of(&mailbox, app, &tx, &visit.caller, &user).await?;
    // The mailbox stands in for no passkey.
    if matches!(link.purpose, Purpose::Confirm { .. }) && factors.passkeys == 0 {
        return advance(app, tx, visit, tracked.proved(&user, by_mail, now)).await;
    }
    session.authentication = session.authentication.showing_all_of(&by_mail);
    let cookie = Some(sessions::reissue(app, &tx, visit, &mut session).await?);
    let progress =
        advance(app, tx, &Visit { session: cookie.clone(), ..visit.clone() }, tracked).await?;
    Ok(Progress { cookie: progress.cookie.or(cookie), ..progress })
}
