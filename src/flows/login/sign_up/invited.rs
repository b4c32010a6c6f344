//! The link of an organization's invitation. It makes an account, and is no way into one that has
//! had an owner.

use super::registration;
use crate::{
    crypto::sha256,
    domain::{
        account::{Authentication, Credential, Name, NameParts, Password, Refusal, User},
        base::Fault,
        organization::{Invitation, Organization},
        sign_in::attempt::Goal,
    },
    flows::{
        App, Outcome, Visit,
        activity::sessions,
        checks::new_password::{self, Means},
        login::{Progress, TrackedAttempt, advance},
        organization::joining,
    },
    store::Db,
};

/// Only the holder of the mailbox has the link, so it may show whether that has an account.
pub enum Holder {
    SignedIn,
    SignedInAsAnother(Box<User>),
    HasAccount,
    New,
    /// Sign-up is closed to them.
    Unexpected,
}

pub async fn inspect(
    app: &App,
    visit: &Visit,
    token: &str,
) -> Outcome<(Invitation, Organization, Holder)> {
    let (store, now) = (&app.store, visit.caller.now);
    let (invitation, organization) = joining::by_secret(store, token, now).await?;
    let holder =
        match (sessions::current(app, visit).await?, store.user_by_email(&invitation.email).await?)
        {
            (Some(own), _) if own.user.email == invitation.email => Holder::SignedIn,
            (Some(other), _) => Holder::SignedInAsAnother(Box::new(other.user)),
            (None, Some(user)) if is_unclaimed(store, &user).await? => Holder::New,
            (None, Some(_)) => Holder::HasAccount,
            (None, None)
                if registration::is_open_to(app, store, &invitation.email, now).await? =>
            {
                Holder::New
            }
            (None, None) => Holder::Unexpected,
        };
    Ok((invitation, organization, holder))
}

async fn is_unclaimed(db: &Db, user: &User) -> Result<bool, Fault> {
    Ok(!user.disabled && db.was_never_verified(user).await?)
}

/// Makes the account and the membership, and signs in on the way to `goal`.
pub async fn complete(
    app: &App,
    visit: &Visit,
    token: &str,
    (name, password): (&str, &Password),
    goal: Goal,
) -> Outcome<Progress> {
    let (caller, now) = (&visit.caller, visit.caller.now);
    let (Invitation { email, .. }, organization) =
        joining::by_secret(&app.store, token, now).await?;
    let name = Name::parse(name)?;
    let hash =
        new_password::accept(app, caller, Means::Link(sha256(token)), password, &email).await?;

    let tx = app.store.begin().await?;
    let user = match tx.lock_user_by_email(&email).await? {
        None => {
            registration::register(
                app,
                &tx,
                caller,
                email.clone(),
                (name, NameParts::default()),
                Some(hash),
            )
            .await?
        }
        Some(mut user) if is_unclaimed(&tx, &user).await? => {
            user.rename(name);
            registration::claim(app, &tx, caller, user, Some(hash)).await?
        }
        Some(_) => return Err(Refusal::LinkExpired.into()),
    };
    let opening = joining::lock_opening(&tx, &user, &organization.id.0, now).await?;
    // It may have been revoked or replaced while the password was hashed.
    joining::by_secret(&tx, token, now).await?;
    joining::go_through(app, &tx, caller, &user, &opening).await?;

    let mut tracked = TrackedAttempt::begin(visit, goal);
    tracked.attempt.offer_passkey = true;
    let authentication =
        Authentication::by(Credential::Mailbox(email), now).and(Credential::Password, now);
    advance(app, tx, visit, tracked.proved(&user, authentication, now)).await
}
