//! Inviting someone: an unverified account, and the link that sets it up. Sign-up may be closed.

use super::{MetadataPatch, Naming};
use crate::{
    crypto::random_id,
    domain::{
        account::{Email, Name, Refusal, User, parse_roles},
        admin::{
            Action,
            permission::{Authority, decide},
        },
        base::{ClientId, Metadata},
        client::Client,
        history::{Caller, Detail, Event, EventKind},
        mail::{MailTemplate, link::Purpose},
        sign_in::attempt::handle_for,
    },
    flows::{
        App,
        activity::history,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
        checks::limits,
        delivery::links,
    },
};

/// What is left out stays as an earlier invitation or the waitlist had it.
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
}

pub async fn invite(app: &App, caller: &Caller, invitation: Invitation) -> AdminOutcome<User> {
    let Invitation { email, naming, roles, metadata, client_id, inviter } = invitation;
    let inviter = inviter.as_deref().map(Name::parse).transpose().map_err(|_| {
        AdminRefusal::Invalid("the inviter must be 1 to 100 characters on one line".to_owned())
    })?;
    let client = match client_id {
        Some(id) => Some(destination(app, id).await?),
        None => None,
    };
    let email = Email::parse(&email)?;
    let existing = app.store.user_by_email(&email).await?;
    let waiting = app.store.waitlist_entry_of(&email).await?;
    let (tx, permit, mut user) = match &existing {
        Some(invited) => Permit::lock_user(app, caller, Action::Invite, &invited.id).await?,
        None => {
            let user = User { email_verified: false, ..naming.new_user(email.clone(), caller)? };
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
    let earlier = tx.latest_of_each(&user.id, &[EventKind::UserInvited]).await?.pop();
    let may = |action| decide(&permit.authority, action, None).is_ok();
    // Or a key that may only invite could read and rename any unverified user.
    let is_confined = matches!(permit.authority, Authority::Key { .. }) && !may(Action::UpdateUser);
    if is_confined && existing.is_some() && earlier.is_none() && waiting.is_none() {
        return Err(Refusal::EmailTaken.into());
    }
    limits::count_invitation_to(app, &tx, &email, caller.now).await?;
    let (mut last_client, last_inviter) = match earlier {
        Some(Event { client_id, detail: Some(Detail::InvitedBy(name)), .. }) => {
            (client_id, Some(name))
        }
        other => (other.and_then(|event| event.client_id), None),
    };
    if let Some(entry) = waiting {
        // An import may have made the account since they joined.
        tx.delete_waitlist_entry(&email).await?;
        user.language = user.language.or(entry.language);
        last_client = entry.client_id.or(last_client);
    }
    let client = match (client, last_client) {
        (None, Some(id)) => tx.client(&id).await?.filter(Client::takes_invited_users),
        (named, _) => named,
    };
    let inviter = inviter.or(last_inviter);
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
    let template = MailTemplate::Invitation {
        inviter: inviter.clone(),
        app: client.as_ref().map(Client::name),
    };
    links::mail(app, &tx, caller, (&user).into(), purpose, template).await?;
    tx.save_user(&user).await?;
    if !may(Action::LookAtUsers) && !may(Action::SetMetadata) {
        user.private_metadata = Metadata::default();
    }
    let (client_id, detail) = (client.map(|client| client.id), inviter.map(Detail::InvitedBy));
    permit.finish(tx, |event| Event { client_id, detail, ..event.user(&user.id) }).await?;
    Ok(user)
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
