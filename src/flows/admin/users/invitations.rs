//! Inviting someone: an unverified account, and the link that sets it up. Sign-up may be closed.

use super::{MetadataPatch, Naming};
use crate::{
    crypto::random_id,
    domain::{
        account::{Email, Name, Refusal, User, parse_roles},
        admin::Action,
        base::{ClientId, language::Preference},
        client::Client,
        history::{Caller, EventKind},
        mail::{MailTemplate, link::Purpose},
        sign_in::attempt::handle_for,
    },
    flows::{
        App,
        activity::history,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
        delivery::links,
    },
};

/// For someone who was invited before, what is left out stays.
#[derive(Default)]
pub struct Invitation {
    pub email: String,
    pub naming: Naming,
    pub roles: Option<Vec<String>>,
    pub metadata: MetadataPatch,
    /// The app in which the link ends.
    pub client_id: Option<String>,
    /// A name, for the mail.
    pub inviter: Option<String>,
    /// Of the mail to someone new.
    pub language: Option<Preference>,
}

pub async fn invite(app: &App, caller: &Caller, invitation: Invitation) -> AdminOutcome<User> {
    let Invitation { email, naming, roles, metadata, client_id, inviter, language } = invitation;
    let inviter = inviter.as_deref().map(Name::parse).transpose().map_err(|_| {
        AdminRefusal::Invalid("the inviter must be 1 to 100 characters on one line".to_owned())
    })?;
    let client = match client_id {
        Some(id) => Some(destination(app, id).await?),
        None => None,
    };
    let email = Email::parse(&email)?;
    let (tx, permit, mut user) = match app.store.user_by_email(&email).await? {
        Some(invited) => Permit::lock_user(app, caller, Action::Invite, &invited.id).await?,
        None => {
            let user =
                User { email_verified: false, language, ..naming.new_user(email.clone(), caller)? };
            let (tx, permit) = Permit::begin(app, caller, Action::Invite).await?;
            if !tx.insert_user(&user).await? {
                return Err(Refusal::EmailTaken.into());
            }
            history::record(app, &tx, caller.event(EventKind::UserCreated).user(&user.id)).await?;
            (tx, permit, user)
        }
    };
    if user.email_verified || user.disabled || user.email != email {
        return Err(Refusal::EmailTaken.into());
    }
    // An import may have made the account since they joined.
    tx.delete_waitlist_entry(&email).await?;
    naming.apply_to(&mut user)?;
    if let Some(roles) = roles {
        let roles = parse_roles(&roles).map_err(AdminRefusal::Invalid)?;
        if roles != user.roles {
            permit.also(&tx, Action::SetAppRoles, &user).await?;
            user.roles = roles;
        }
    }
    if metadata.apply_to(&mut user)? {
        permit.also(&tx, Action::SetMetadata, &user).await?;
    }
    let purpose = Purpose::Verify {
        attempt: client.as_ref().map(|client| handle_for(&random_id(), &client.id)),
    };
    let template = MailTemplate::Invitation { inviter, app: client.as_ref().map(Client::name) };
    links::mail(app, &tx, caller, (&user).into(), purpose, template).await?;
    permit.finish_for(tx, user).await
}

async fn destination(app: &App, id: String) -> AdminOutcome<Client> {
    let client = match ClientId::parse(&id) {
        Ok(id) => app.store.client(&id).await?,
        Err(_) => None,
    };
    let cause = match client {
        Some(client) if client.takes_invited_users() => return Ok(client),
        Some(_) => format!(
            "the client {id:?} has no initiate_login_uri, which is where an invitation ends"
        ),
        None => "there is no client with that id".to_owned(),
    };
    Err(AdminRefusal::Invalid(cause).into())
}
