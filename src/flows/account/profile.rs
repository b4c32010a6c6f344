//! The name, the password, and linked Google accounts.

use super::Owner;
use crate::{
    crypto::bearer::SessionCookie,
    domain::{
        change_rule::Sensitivity::{FullProof, Recent},
        credential::Credential,
        event::Kind,
        link,
        name::Name,
        password::{Password, PasswordHash},
        refusal::Refusal,
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, sessions, withdrawal},
        checks::new_password::{self, Means},
        delivery::notices,
        login::google::{self, TripPurpose},
    },
};

pub async fn rename(app: &App, visit: &Visit, name: &str) -> Outcome<()> {
    let (tx, Owner { mut user, .. }) = Owner::lock(app, visit, None).await?;
    let name = Name::parse(name)?;
    if name != user.name {
        (user.name, user.updated_at) = (name, visit.caller.now);
        tx.save_user(&user).await?;
        history::record(app, &tx, visit.caller.event(Kind::NameChanged).user(&user.id)).await?;
    }
    Ok(tx.commit().await?)
}

pub async fn change_password(
    app: &App,
    visit: &Visit,
    password: &Password,
    confirmation: &Password,
) -> Outcome<SessionCookie> {
    let owner = Owner::find(app, visit, Some(Recent)).await?;
    password.check_confirmation(confirmation)?;
    let means = Means::Session(&owner.session.id);
    let hash = new_password::accept(app, &visit.caller, means, password, &owner.user.email).await?;
    replace_password(app, visit, Some(hash), Kind::PasswordChanged).await
}

pub async fn remove_password(app: &App, visit: &Visit) -> Outcome<SessionCookie> {
    replace_password(app, visit, None, Kind::PasswordRemoved).await
}

/// Whoever knew the old password, or copied this browser's cookie, is signed out. No token lives
/// on, but this session does, so the owner's apps get new ones without asking anything.
async fn replace_password(
    app: &App,
    visit: &Visit,
    hash: Option<PasswordHash>,
    change: Kind,
) -> Outcome<SessionCookie> {
    let need = if hash.is_some() { Recent } else { FullProof };
    let (tx, mut owner) = Owner::lock_uncounted(app, visit, Some(need)).await?;
    let Owner { user, session, .. } = &mut owner;
    let had_one = std::mem::replace(&mut user.password, hash).is_some();
    if !had_one && user.password.is_none() {
        return Err(Refusal::NotFound.into());
    }
    withdrawal::end_sessions(app, &tx, &visit.caller, user, Some(&session.id)).await?;
    tx.revoke_grants_of(&user.id).await?;
    tx.forget_browsers(&user.id, Some(visit.browser.digest())).await?;
    tx.delete_links_of(&user.id, &[link::Kind::Reset]).await?;
    let cookie = sessions::reissue(app, &tx, visit, session).await?;
    if user.password.is_none() {
        owner.give_up(&Credential::Password, change, app, tx, visit).await?;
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

/// The address at Google.
pub async fn link_google(app: &App, visit: &Visit) -> Outcome<String> {
    let owner = Owner::find(app, visit, Some(FullProof)).await?;
    google::depart(app, visit, TripPurpose::Link { session: owner.session.id }).await
}

pub async fn unlink_google(app: &App, visit: &Visit, subject: &str) -> Outcome<()> {
    let (tx, owner) = Owner::lock(app, visit, Some(FullProof)).await?;
    if !tx.delete_identity(&owner.user.id, subject).await? {
        return Err(Refusal::NotFound.into());
    }
    owner
        .give_up(&Credential::Google(subject.to_owned()), Kind::GoogleUnlinked, app, tx, visit)
        .await
}
