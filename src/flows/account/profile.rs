//! The name, the password, and linked Google accounts.

use super::Owner;
use crate::{
    crypto::bearer::SessionCookie,
    domain::{
        attempt::Sensitivity::{Recent, StrongFactors},
        authentication::Method,
        event::Kind,
        link,
        name::Name,
        password::{Password, PasswordHash},
        refusal::Refusal,
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, sessions},
        checks::new_password,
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
    let hash = new_password::accept(app, password, &owner.user.email).await?;
    replace_password(app, visit, Some(hash), Kind::PasswordChanged).await
}

pub async fn remove_password(app: &App, visit: &Visit) -> Outcome<SessionCookie> {
    replace_password(app, visit, None, Kind::PasswordRemoved).await
}

/// Whoever knew the old password, or copied this browser's cookie, is signed out.
async fn replace_password(
    app: &App,
    visit: &Visit,
    hash: Option<PasswordHash>,
    change: Kind,
) -> Outcome<SessionCookie> {
    let (tx, mut owner) = Owner::lock(app, visit, Some(Recent)).await?;
    owner.user.password = hash;
    owner.keep_a_way_in(app, &tx).await?;
    let Owner { mut user, mut session, .. } = owner;
    sessions::end_all(app, &tx, &mut user, Some(&session.id), visit.caller.now).await?;
    // A copy of the cookie is this same session. Only the address tells its tokens from the owner's.
    tx.revoke_grants_sent_elsewhere(&user.id, visit.caller.ip).await?;
    tx.forget_browsers(&user.id, Some(visit.browser.digest())).await?;
    tx.delete_links_of(&user.id, &[link::Kind::Reset]).await?;
    let cookie = sessions::reissue(app, &tx, visit, &mut session).await?;
    notices::announce(app, &tx, &visit.caller, &user, change).await?;
    tx.commit().await?;
    Ok(cookie)
}

/// The address at Google.
pub async fn link_google(app: &App, visit: &Visit) -> Outcome<String> {
    let owner = Owner::find(app, visit, Some(StrongFactors)).await?;
    google::depart(app, visit, TripPurpose::Link { session: owner.session.id }).await
}

pub async fn unlink_google(app: &App, visit: &Visit, subject: &str) -> Outcome<()> {
    let (tx, owner) = Owner::lock(app, visit, Some(Recent)).await?;
    if !tx.delete_identity(&owner.user.id, subject).await? {
        return Err(Refusal::NotFound.into());
    }
    owner.keep_a_way_in(app, &tx).await?;
    owner.end_other_sessions_by(Method::Google, app, &tx, visit).await?;
    notices::announce(app, &tx, &visit.caller, &owner.user, Kind::GoogleUnlinked).await?;
    Ok(tx.commit().await?)
}
