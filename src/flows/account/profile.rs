//! The name, the password, and links to providers.

use super::Owner;
use crate::{
    crypto::bearer::SessionCookie,
    domain::{
        account::{
            Credential, Name, Password, PasswordHash, Refusal,
            Sensitivity::{FullProof, NewPassword},
            UpstreamAccount,
        },
        base::language::Preference,
        history::{Detail, EventKind},
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, sessions, upstream_links, withdrawal},
        checks::{new_password, new_password::Means},
        delivery::{links, notices},
        login::provider::{upstream, upstream::TripPurpose},
    },
};

pub async fn rename(app: &App, visit: &Visit, name: &str) -> Outcome<()> {
    let (tx, Owner { mut user, .. }) = Owner::lock(app, visit, None).await?;
    let name = Name::parse(name)?;
    if name != user.name {
        // With the earlier name, which `secure` brings back.
        let event = visit
            .caller
            .event(EventKind::NameChanged)
            .user(&user.id)
            .detail(Detail::EarlierName(user.name.clone()));
        user.rename(name);
        user.updated_at = visit.caller.now;
        tx.save_user(&user).await?;
        history::record(app, &tx, event).await?;
    }
    Ok(tx.commit().await?)
}

/// The owner is told in the language that they read until now.
pub async fn choose_language(app: &App, visit: &Visit, tag: &str) -> Outcome<()> {
    let (tx, Owner { mut user, .. }) = Owner::lock(app, visit, None).await?;
    let tag = app.settings.languages.get(tag).ok_or(Refusal::NotFound)?.tag.clone();
    if tag != app.words_for(&user).language.tag {
        notices::announce(app, &tx, &visit.caller, &user, EventKind::LanguageChanged).await?;
    }
    user.language = Some(Preference { tag, is_chosen: true });
    tx.save_user(&user).await?;
    Ok(tx.commit().await?)
}

pub async fn change_password(
    app: &App,
    visit: &Visit,
    password: &Password,
    confirmation: &Password,
) -> Outcome<SessionCookie> {
    let owner = Owner::find(app, visit, Some(NewPassword)).await?;
    password.check_confirmation(confirmation)?;
    let means = Means::Session(&owner.session.id);
    let hash = new_password::accept(app, &visit.caller, means, password, &owner.user.email).await?;
    replace_password(app, visit, Some(hash), EventKind::PasswordChanged).await
}

pub async fn remove_password(app: &App, visit: &Visit) -> Outcome<SessionCookie> {
    replace_password(app, visit, None, EventKind::PasswordRemoved).await
}

/// Whoever knew the old password, or copied this browser's cookie, is signed out. No token lives
/// on, but this session does, so the owner's apps get new ones without asking anything.
async fn replace_password(
    app: &App,
    visit: &Visit,
    hash: Option<PasswordHash>,
    change: EventKind,
) -> Outcome<SessionCookie> {
    let need = if hash.is_some() { NewPassword } else { FullProof };
    let (tx, mut owner) = Owner::lock_uncounted(app, visit, Some(need)).await?;
    let Owner { user, session, .. } = &mut owner;
    let had_one = std::mem::replace(&mut user.password, hash).is_some();
    if !had_one && user.password.is_none() {
        return Err(Refusal::NotFound.into());
    }
    withdrawal::end_sessions(app, &tx, &visit.caller, user, Some(&session.id)).await?;
    tx.revoke_grants_of(&user.id, None).await?;
    tx.forget_browsers(&user.id, Some(visit.browser.digest())).await?;
    links::void_ways_back(app, &tx, user).await?;
    let cookie = sessions::reissue(app, &tx, visit, session).await?;
    if user.password.is_none() {
        owner.give_up(&Credential::Password, None, app, tx, visit).await?;
        return Ok(cookie);
    }
    if had_one {
        let (old, spared) = (Credential::Password, Owner::spared(session, visit));
        withdrawal::end_what_came_of(&old, app, &tx, &visit.caller, user, spared).await?;
    }
    notices::announce(app, &tx, &visit.caller, user, change).await?;
    tx.commit().await?;
    Ok(cookie)
}

/// The address at the provider.
pub async fn link(app: &App, visit: &Visit, provider: &str) -> Outcome<String> {
    let owner = Owner::find(app, visit, Some(FullProof)).await?;
    upstream::depart(app, visit, provider, TripPurpose::Link { session: owner.session.id }).await
}

pub async fn unlink(app: &App, visit: &Visit, account: UpstreamAccount) -> Outcome<()> {
    let (tx, owner) = Owner::lock(app, visit, Some(FullProof)).await?;
    if !upstream_links::remove(app, &tx, &owner.user.id, &account).await? {
        return Err(Refusal::NotFound.into());
    }
    owner.give_up(&Credential::Upstream(account), None, app, tx, visit).await
}
