//! Creating, naming, changing and deleting users.

use super::{Rejection, Verdict};
use crate::{
    crypto::random_id,
    domain::{
        email::Email,
        event::{Caller, Kind},
        id::UserId,
        link::Purpose,
        mail_template::MailTemplate,
        name::Name,
        password::Password,
        refusal::Refusal,
        user::{User, parse_roles},
    },
    flows::{
        App,
        account::{deletion, email::move_to},
        activity::{history, waiting, withdrawal},
        checks::new_password::{self, Means},
        delivery::{links, notices},
    },
    store::Tx,
};

pub(super) const NO_USER: Rejection = Rejection::NotFound("user");

pub struct NewUser {
    pub email: String,
    pub name: Option<String>,
    pub password: Option<Password>,
    pub roles: Vec<String>,
    pub email_verified: bool,
}

#[derive(Default)]
pub struct UserChanges {
    pub email: Option<String>,
    pub name: Option<String>,
    pub email_verified: Option<bool>,
    /// `Some(None)` removes the password.
    pub password: Option<Option<Password>>,
}

pub async fn create(app: &App, caller: &Caller, new: NewUser) -> Verdict<User> {
    let email = Email::parse(&new.email)?;
    let name = new.name.as_deref().map_or_else(|| Ok(Name::salvage(None, &email)), Name::parse)?;
    let mut user = User::new(UserId(random_id()), email, name, caller.now);
    user.roles = parse_roles(&new.roles).map_err(Rejection::Invalid)?;
    user.email_verified = new.email_verified;
    if let Some(password) = &new.password {
        user.password =
            Some(new_password::accept(app, caller, Means::Operator, password, &user.email).await?);
    }
    let tx = app.store.begin().await?;
    if !tx.insert_user(&user).await? {
        return Err(Refusal::EmailTaken.into());
    }
    history::record(app, &tx, caller.event(Kind::UserCreated).user(&user.id)).await?;
    tx.commit().await?;
    Ok(user)
}

/// Makes an unverified account and mails its link, or mails the link again. Sign-up may be closed.
pub async fn invite(
    app: &App,
    caller: &Caller,
    email: &str,
    name: Option<String>,
    roles: Option<Vec<String>>,
) -> Verdict<User> {
    let user = match app.store.user_by_email(&Email::parse(email)?).await? {
        Some(invited) => invited,
        None => {
            let email = email.to_owned();
            create(
                app,
                caller,
                NewUser {
                    email,
                    name: name.clone(),
                    password: None,
                    roles: roles.clone().unwrap_or_default(),
                    email_verified: false,
                },
            )
            .await?
        }
    };
    let (tx, mut user) = lock(app, &user.id).await?;
    if user.email_verified || user.disabled {
        return Err(Refusal::EmailTaken.into());
    }
    user.name = name.as_deref().map_or(Ok(user.name), Name::parse)?;
    user.roles = parse_roles(&roles.unwrap_or(user.roles)).map_err(Rejection::Invalid)?;
    let purpose = Purpose::Verify { attempt: None };
    links::mail(app, &tx, caller, (&user).into(), purpose, MailTemplate::Invitation).await?;
    finish(app, tx, caller, user, Kind::UserInvited).await
}

pub async fn get(app: &App, id: &UserId) -> Verdict<User> {
    Ok(app.store.user(id).await?.ok_or(NO_USER)?)
}

/// By address or by id, as a person would name them.
pub async fn find(app: &App, email_or_id: &str) -> Verdict<User> {
    if let Ok(email) = Email::parse(email_or_id)
        && let Some(user) = app.store.user_by_email(&email).await?
    {
        return Ok(user);
    }
    get(app, &UserId(email_or_id.to_owned())).await
}

pub async fn update(
    app: &App,
    caller: &Caller,
    id: &UserId,
    changes: UserChanges,
) -> Verdict<User> {
    let email = changes.email.as_deref().map(Email::parse).transpose()?;
    let name = changes.name.as_deref().map(Name::parse).transpose()?;
    let password = match &changes.password {
        Some(Some(password)) => {
            let owner = email.clone().unwrap_or(get(app, id).await?.email);
            Some(Some(new_password::accept(app, caller, Means::Operator, password, &owner).await?))
        }
        Some(None) => Some(None),
        None => None,
    };

    let (tx, mut user) = lock(app, id).await?;
    user.name = name.unwrap_or(user.name);
    user.email_verified = changes.email_verified.unwrap_or(user.email_verified);
    if let Some(email) = email.filter(|email| *email != user.email) {
        move_to(app, &tx, caller, &mut user, email).await?;
    }
    if let Some(password) = password {
        let change = if password.is_some() { Kind::PasswordChanged } else { Kind::PasswordRemoved };
        user.password = password;
        withdrawal::end_all_access(app, &tx, caller, &mut user).await?;
        notices::announce(app, &tx, caller, &user, change).await?;
    } else if changes.email_verified == Some(false) {
        withdrawal::end_sessions(app, &tx, caller, &mut user, None).await?;
        waiting::cancel_all(app, &tx, caller, &user).await?;
    }
    user.updated_at = caller.now;
    finish(app, tx, caller, user, Kind::UserUpdated).await
}

pub async fn set_disabled(
    app: &App,
    caller: &Caller,
    id: &UserId,
    disabled: bool,
) -> Verdict<User> {
    let (tx, mut user) = lock(app, id).await?;
    user.disabled = disabled;
    if disabled {
        withdrawal::end_all_access(app, &tx, caller, &mut user).await?;
    }
    finish(app, tx, caller, user, if disabled { Kind::UserDisabled } else { Kind::UserEnabled })
        .await
}

pub async fn set_roles(app: &App, caller: &Caller, id: &UserId, roles: &[String]) -> Verdict<User> {
    let roles = parse_roles(roles).map_err(Rejection::Invalid)?;
    let (tx, mut user) = lock(app, id).await?;
    (user.roles, user.updated_at) = (roles, caller.now);
    tx.save_user(&user).await?;
    history::record(
        app,
        &tx,
        caller.event(Kind::RolesChanged).user(id).detail(user.roles.join(", ")),
    )
    .await?;
    tx.commit().await?;
    Ok(user)
}

pub async fn delete(app: &App, caller: &Caller, id: &UserId) -> Verdict<()> {
    let (tx, user) = lock(app, id).await?;
    deletion::erase(app, &tx, caller, user).await?;
    Ok(tx.commit().await?)
}

pub(super) async fn lock(app: &App, id: &UserId) -> Verdict<(Tx, User)> {
    let tx = app.store.begin().await?;
    let user = tx.lock_user(id).await?.ok_or(NO_USER)?;
    Ok((tx, user))
}

pub(super) async fn finish(
    app: &App,
    tx: Tx,
    caller: &Caller,
    user: User,
    change: Kind,
) -> Verdict<User> {
    tx.save_user(&user).await?;
    history::record(app, &tx, caller.event(change).user(&user.id)).await?;
    tx.commit().await?;
    Ok(user)
}
