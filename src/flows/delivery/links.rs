//! Single-use links: mailing one, and finding it again.

use std::time::Duration;

use super::{mail, mail::Recipient};
use crate::{
    crypto::bearer::LinkToken,
    domain::{
        account::{Refusal, User},
        base::{Fault, days, minutes, with_query},
        history::Caller,
        mail::{
            MailTemplate,
            link::{Link, LinkKind, Purpose},
        },
    },
    flows::{
        App, Outcome, Visit,
        checks::{limits, limits::PerAddress},
    },
    store::{Db, Tx},
};

pub(in crate::flows) async fn mail(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    to: Recipient<'_>,
    purpose: Purpose,
    template: MailTemplate,
) -> Result<(), Fault> {
    mail_and_keep(app, tx, caller, to, purpose, template).await.map(drop)
}

pub(in crate::flows) struct MailedLink {
    pub token: LinkToken,
    pub mail_id: String,
}

/// For a caller that lets something else stand for the link, or waits for its delivery.
pub(in crate::flows) async fn mail_and_keep(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    to: Recipient<'_>,
    purpose: Purpose,
    template: MailTemplate,
) -> Result<MailedLink, Fault> {
    let (path, attempt) = (purpose.kind().path(), purpose.attempt().map(str::to_owned));
    let (token, lasts) = issue(app, tx, caller, &to, purpose).await?;
    // The app and the language stand in the address, which outlasts the stored link.
    let chosen = caller.own_language().filter(|own| own.is_chosen && template.is_awaited());
    let mut query = vec![("token", token.expose())];
    query.extend(attempt.as_deref().map(|handle| ("attempt", handle)));
    query.extend(chosen.map(|language| ("ui_locales", language.tag.as_str())));
    let address = with_query(&app.settings.issuer.at(path), &query);
    let mail_id = mail::enqueue(app, tx, caller, to, template, Some((address, lasts))).await?;
    Ok(MailedLink { token, mail_id })
}

/// Stores a link, and returns its token with how long it lasts.
pub(in crate::flows) async fn issue(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    to: &Recipient<'_>,
    purpose: Purpose,
) -> Result<(LinkToken, Duration), Fault> {
    let lifetimes = &app.settings.lifetimes;
    let kind = purpose.kind();
    let lasts = match (kind, &purpose) {
        (_, Purpose::CancelRecovery { due_at, .. }) => due_at.since(caller.now),
        (LinkKind::Verify | LinkKind::Waitlist | LinkKind::ChangeEmail, _) => lifetimes.verify_link,
        (LinkKind::Reset | LinkKind::Unlock, _) => lifetimes.reset_link,
        (LinkKind::NotMe, _) => days(7),
        _ => minutes(15),
    };
    let token = LinkToken::generate();
    tx.insert_link(&Link {
        digest: token.digest(),
        email: to.email.clone(),
        user_id: to.user_id.cloned(),
        purpose,
        created_at: caller.now,
        expires_at: caller.now + lasts,
    })
    .await?;
    Ok((token, lasts))
}

/// The link and its account. It changes nothing, since mail scanners open links too.
pub async fn inspect(
    app: &App,
    visit: &Visit,
    kind: LinkKind,
    token: &str,
) -> Outcome<(Link, Option<User>)> {
    let link = find(&app.store, visit, kind, token).await?;
    let user = match &link.user_id {
        Some(id) => app.store.user(id).await?,
        None => None,
    };
    Ok((link, user))
}

pub(in crate::flows) async fn find(
    db: &Db,
    visit: &Visit,
    kind: LinkKind,
    token: &str,
) -> Outcome<Link> {
    let token = LinkToken::parse(token).ok_or(Refusal::LinkExpired)?;
    let link =
        db.link(kind, token.digest(), visit.caller.now).await?.ok_or(Refusal::LinkExpired)?;
    if link.purpose.browser().is_some_and(|asker| asker != visit.browser.digest()) {
        return Err(Refusal::WrongBrowser.into());
    }
    Ok(link)
}

pub(in crate::flows) async fn lock_owner(tx: &Tx, link: &Link) -> Outcome<User> {
    let id = link.user_id.as_ref().ok_or(Refusal::LinkExpired)?;
    let user = tx.lock_user(id).await?.filter(|user| !user.disabled);
    Ok(user.ok_or(Refusal::LinkExpired)?)
}

pub(in crate::flows) async fn spend(tx: &Tx, link: &Link, caller: &Caller) -> Outcome<()> {
    if tx.spend_link(link.digest, caller.now).await? {
        Ok(())
    } else {
        Err(Refusal::LinkExpired.into())
    }
}

/// Voids the links that let an owner back in, who may then ask for new ones at once.
pub(in crate::flows) async fn void_ways_back(app: &App, tx: &Tx, user: &User) -> Result<(), Fault> {
    tx.delete_links_of(&user.id, &[LinkKind::Reset, LinkKind::Unlock]).await?;
    limits::forget_mail_to(app, tx, PerAddress::Reset, &user.email).await?;
    limits::forget_mail_to(app, tx, PerAddress::Unlock, &user.email).await
}
