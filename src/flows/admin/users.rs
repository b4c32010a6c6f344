//! Creating, naming, changing and deleting users.

pub mod approvals;
pub mod export;
pub mod import;
pub mod invitations;
pub mod mail_records;
pub mod quick_actions;
pub mod secure;
pub mod undo;
pub mod user_access;
pub mod user_search;
pub mod waitlist;

use serde_json::Value;

use super::{AdminOutcome, AdminRefusal, NO_USER, permit::Permit};
use crate::{
    crypto::random_id,
    domain::{
        account::{Email, Name, NameParts, Password, Refusal, User, parse_roles},
        admin::Action,
        base::{Actor, Failure, UserId, Visibility},
        history::Caller,
    },
    flows::{
        App,
        account::{deletion, email::move_to},
        activity::{waiting, withdrawal},
        checks::{limits, new_password, new_password::Means},
        delivery::links,
    },
};

/// What is left out stays, but a new name drops the old one's parts. `Some(None)` clears a part.
#[derive(Clone, Default)]
pub struct Naming {
    pub name: Option<String>,
    pub given_name: Option<Option<String>>,
    pub family_name: Option<Option<String>>,
}

/// Each is merged into what the user has.
#[derive(Clone, Default)]
pub struct MetadataPatch {
    pub for_apps: Option<Value>,
    pub private: Option<Value>,
}

pub struct NewUser {
    pub email: String,
    pub naming: Naming,
    pub password: Option<Password>,
    pub roles: Vec<String>,
    pub email_verified: bool,
    pub metadata: MetadataPatch,
}

#[derive(Default)]
pub struct UserChanges {
    pub email: Option<String>,
    pub naming: Naming,
    pub email_verified: Option<bool>,
    /// `Some(None)` removes the password.
    pub password: Option<Option<Password>>,
    pub metadata: MetadataPatch,
}

impl MetadataPatch {
    fn is_empty(&self) -> bool {
        self.for_apps.is_none() && self.private.is_none()
    }

    /// Whether that changed anything.
    fn apply_to(&self, user: &mut User) -> AdminOutcome<bool> {
        let mut has_changed = false;
        for (held, patch, visibility) in [
            (&mut user.metadata, &self.for_apps, Visibility::Apps),
            (&mut user.private_metadata, &self.private, Visibility::AdminApi),
        ] {
            let Some(patch) = patch else { continue };
            let merged = held.merged(patch, visibility).map_err(AdminRefusal::Invalid)?;
            has_changed |= merged != *held;
            *held = merged;
        }
        Ok(has_changed)
    }
}

impl UserChanges {
    fn is_of_metadata_alone(&self) -> bool {
        let Self {
            email: None,
            naming: Naming { name: None, given_name: None, family_name: None },
            email_verified: None,
            password: None,
            metadata,
        } = self
        else {
            return false;
        };
        !metadata.is_empty()
    }
}

impl Naming {
    fn new_user(&self, email: Email, caller: &Caller) -> AdminOutcome<User> {
        let name = Name::salvage(None, &email);
        let mut user = User::new(UserId(random_id()), email, name, caller.now);
        self.apply_to(&mut user)?;
        if let (None, Some(joined)) = (&self.name, user.name_parts.joined()) {
            user.name = joined;
        }
        Ok(user)
    }

    fn apply_to(&self, user: &mut User) -> AdminOutcome<()> {
        if let Some(name) = &self.name {
            user.rename(Name::parse(name)?);
        }
        let NameParts { given, family } = &mut user.name_parts;
        for (part, change, which) in
            [(given, &self.given_name, "given"), (family, &self.family_name, "family")]
        {
            let Some(change) = change else { continue };
            *part = change.as_deref().map(Name::parse).transpose().map_err(|_| {
                AdminRefusal::Invalid(format!(
                    "the {which} name must be 1 to 100 characters on one line"
                ))
            })?;
        }
        Ok(())
    }
}

pub async fn create(app: &App, caller: &Caller, new: NewUser) -> AdminOutcome<User> {
    let mut user = new.naming.new_user(Email::parse(&new.email)?, caller)?;
    user.roles = parse_roles(&new.roles).map_err(AdminRefusal::Invalid)?;
    user.email_verified = new.email_verified;
    new.metadata.apply_to(&mut user)?;
    if let Some(password) = &new.password {
        user.password =
            Some(new_password::accept(app, caller, Means::Operator, password, &user.email).await?);
    }
    let (tx, permit) = Permit::begin(app, caller, Action::CreateUser).await?;
    if !tx.insert_user(&user).await? {
        return Err(Refusal::EmailTaken.into());
    }
    permit.finish(tx, |event| event.user(&user.id)).await?;
    Ok(user)
}

pub async fn get(app: &App, id: &UserId) -> AdminOutcome<User> {
    Ok(app.store.user(id).await?.ok_or(NO_USER)?)
}

/// By address or by id, as a person would name them.
pub async fn find(app: &App, email_or_id: &str) -> AdminOutcome<User> {
    if let Ok(email) = Email::parse(email_or_id)
        && let Some(user) = app.store.user_by_email(&email).await?
    {
        return Ok(user);
    }
    get(app, &UserId(email_or_id.to_owned())).await
}

/// The same, or by an address that the account has left. It is for looking, never for a change.
pub async fn find_by_any_address(app: &App, email_or_id: &str) -> AdminOutcome<User> {
    match (find(app, email_or_id).await, Email::parse(email_or_id)) {
        (Err(Failure::Refused(_)), Ok(email)) => {
            Ok(app.store.users_who_left(email.as_str()).await?.into_iter().next().ok_or(NO_USER)?)
        }
        (found, _) => found,
    }
}

pub async fn update(
    app: &App,
    caller: &Caller,
    id: &UserId,
    changes: UserChanges,
) -> AdminOutcome<User> {
    if changes.is_of_metadata_alone() {
        return set_metadata(app, caller, id, &changes.metadata).await;
    }
    let email = changes.email.as_deref().map(Email::parse).transpose()?;
    let password = match &changes.password {
        Some(Some(password)) => {
            let owner = email.clone().unwrap_or(get(app, id).await?.email);
            Some(Some(new_password::accept(app, caller, Means::Operator, password, &owner).await?))
        }
        Some(None) => Some(None),
        None => None,
    };

    let (tx, permit, mut user) = Permit::lock_user(app, caller, Action::UpdateUser, id).await?;
    changes.naming.apply_to(&mut user)?;
    let mut done = Vec::new();
    if changes.metadata.apply_to(&mut user)? {
        done.push(permit.also(&tx, Action::SetMetadata, &user).await?);
    }
    if let Some(is_verified) = changes.email_verified.filter(|new| *new != user.email_verified) {
        let action = if is_verified { Action::MarkVerified } else { Action::MarkUnverified };
        done.push(permit.also(&tx, action, &user).await?);
        user.email_verified = is_verified;
    }
    if let Some(password) = password {
        let action = if password.is_some() { Action::SetPassword } else { Action::RemovePassword };
        done.push(permit.also(&tx, action, &user).await?);
        user.password = password;
        withdrawal::end_all_access(app, &tx, caller, &mut user).await?;
    } else if changes.email_verified == Some(false) {
        withdrawal::end_sessions(app, &tx, caller, &mut user, None).await?;
        waiting::cancel_all(app, &tx, caller, &user).await?;
    }
    // Before any move, so that the old address hears of everything.
    for change in &done {
        change.record_for(&tx, &user, None).await?;
    }
    if let Some(email) = email.filter(|email| *email != user.email) {
        permit.also(&tx, Action::ChangeAddress, &user).await?;
        move_to(app, &tx, caller, &mut user, email).await?;
        for change in &done {
            change.notify(&tx, &user).await?;
        }
    }
    user.updated_at = caller.now;
    permit.finish_for(tx, user).await
}

/// Apps send the same values again and again, which is no event.
async fn set_metadata(
    app: &App,
    caller: &Caller,
    id: &UserId,
    patch: &MetadataPatch,
) -> AdminOutcome<User> {
    let (tx, permit, mut user) = Permit::lock_user(app, caller, Action::SetMetadata, id).await?;
    if !patch.apply_to(&mut user)? {
        return Ok(user);
    }
    user.updated_at = caller.now;
    permit.finish_for(tx, user).await
}

pub async fn set_disabled(
    app: &App,
    caller: &Caller,
    id: &UserId,
    disabled: bool,
) -> AdminOutcome<User> {
    let action = if disabled { Action::Disable } else { Action::Enable };
    let (tx, permit, mut user) = Permit::lock_user(app, caller, action, id).await?;
    let is_in_console = disabled && matches!(caller.actor, Actor::Operator { .. });
    // Disabled again there, a user whom only an admin may enable would be support's to enable.
    if is_in_console && user.disabled {
        return Err(AdminRefusal::Conflict("the user is disabled already".to_owned()).into());
    }
    tx.set_disabled_in_console(id, is_in_console).await?;
    let was_disabled = std::mem::replace(&mut user.disabled, disabled);
    if disabled {
        withdrawal::end_all_access(app, &tx, caller, &mut user).await?;
    } else {
        // Requests for a reset were counted meanwhile, and got no link.
        links::void_ways_back(app, &tx, &user).await?;
        // So was the right password, since a disabled account answers like no account.
        if was_disabled {
            tx.clear_all_buckets(&limits::password_guesses(app, &user.email, None)).await?;
        }
    }
    permit.finish_for(tx, user).await
}

pub async fn set_roles(
    app: &App,
    caller: &Caller,
    id: &UserId,
    roles: &[String],
) -> AdminOutcome<User> {
    let roles = parse_roles(roles).map_err(AdminRefusal::Invalid)?;
    let (tx, permit, mut user) = Permit::lock_user(app, caller, Action::SetAppRoles, id).await?;
    (user.roles, user.updated_at) = (roles, caller.now);
    tx.save_user(&user).await?;
    permit.finish(tx, |event| event.user(id).text(user.roles.join(", "))).await?;
    Ok(user)
}

pub async fn delete(app: &App, caller: &Caller, id: &UserId) -> AdminOutcome<()> {
    let (tx, _, user) = Permit::lock_user(app, caller, Action::DeleteUser, id).await?;
    deletion::erase(app, &tx, caller, user).await?;
    Ok(tx.commit().await?)
}
