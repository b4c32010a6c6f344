//! Sending, listing and revoking invitations. `joining` has the other side.

use super::{
    Listed, Window,
    mandate::{By, Edit, Mandate},
    seats::in_a_line,
};
use crate::{
    crypto::{bearer::InvitationToken, random_id},
    domain::{
        account::{Email, Objection},
        base::{ClientId, Fault, Timestamp, with_query},
        client::Client,
        history::EventKind,
        mail::MailTemplate,
        organization::{
            Deed, INVITATION_LIFETIME, Invitation, MAX_INVITED_AT_ONCE, change::Change,
            includes_owner,
        },
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal},
        checks::limits,
        delivery::mail::{self, Recipient},
    },
    store::Tx,
};

const NO_INVITATION: AdminRefusal = AdminRefusal::NotFound("invitation");

pub async fn list(
    app: &App,
    mandate: &Mandate,
    window: Window<'_>,
    now: Timestamp,
) -> Result<Listed<Invitation>, Fault> {
    let found = app
        .store
        .invitations_after(&mandate.organization.id, window.after, window.rows(), now)
        .await?;
    Ok(window.fit(found, |invitation| invitation.email.to_string()))
}

/// All or none, but for members, who are passed over. `client` is the app in which they end.
pub async fn send(
    app: &App,
    by: By<'_>,
    name: &str,
    mut addresses: Vec<Email>,
    roles: &[String],
    client: Option<&str>,
) -> AdminOutcome<Vec<Invitation>> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageMembers).await?;
    if !(1..=MAX_INVITED_AT_ONCE).contains(&addresses.len()) {
        return Err(Objection::AddressCount.into());
    }
    let (roles, now) = (edit.roles_to_give(&tx, roles, &[]).await?, edit.caller.now);
    let (client_id, mut sent) = (edit.destination(&tx, client).await?, Vec::new());
    // Two lists that overlap then lock their counters in one order.
    addresses.sort_unstable_by(|one, other| one.as_str().cmp(other.as_str()));
    for email in addresses {
        // It takes the place of one that is pending, and so takes the right to send that.
        if let Some(pending) = tx.invitation_to(&edit.organization().id, &email, now).await?
            && edit.mandate.membership().is_some()
        {
            edit.roles_to_give(&tx, &pending.roles, &[]).await?;
        }
        let invitation = Invitation {
            id: random_id(),
            organization_id: edit.organization().id.clone(),
            email,
            roles: roles.clone(),
            inviter: None,
            is_by_operator: false,
            client_id: client_id.clone(),
            created_at: now,
            sent_at: now,
            expires_at: now,
        };
        sent.extend(edit.mail(&tx, invitation).await?);
    }
    tx.commit().await?;
    Ok(sent)
}

/// With a new secret. Whoever sends it answers for it from now on.
pub async fn send_again(
    app: &App,
    by: By<'_>,
    name: &str,
    id_or_address: &str,
) -> AdminOutcome<Invitation> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageMembers).await?;
    let invitation = edit.invitation(&tx, id_or_address).await?;
    edit.roles_to_give(&tx, &invitation.roles, &[]).await?;
    let sent = edit.mail(&tx, invitation).await?.ok_or(NO_INVITATION)?;
    tx.commit().await?;
    Ok(sent)
}

pub async fn revoke(app: &App, by: By<'_>, name: &str, id_or_address: &str) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::EndAccess).await?;
    let invitation = edit.invitation(&tx, id_or_address).await?;
    edit.end_invitation(&tx, &invitation).await?;
    if includes_owner(&invitation.roles) {
        let line = in_a_line(&invitation.email, &invitation.roles);
        edit.tell_owners(&tx, EventKind::InvitationEnded, Some(&line)).await?;
    }
    Ok(tx.commit().await?)
}

impl Edit<'_> {
    async fn invitation(&self, tx: &Tx, id_or_address: &str) -> AdminOutcome<Invitation> {
        let (id, now) = (&self.organization().id, self.caller.now);
        let found = match Email::parse(id_or_address) {
            Ok(email) => tx.invitation_to(id, &email, now).await?,
            Err(_) => tx.invitation(id, id_or_address, now).await?,
        };
        Ok(found.ok_or(NO_INVITATION)?)
    }

    pub(super) async fn end_invitation(
        &self,
        tx: &Tx,
        Invitation { organization_id, email, sent_at, .. }: &Invitation,
    ) -> Result<(), Fault> {
        tx.delete_invitation_to(organization_id, email).await?;
        self.note(tx, Change::InvitationEnded { email: email.clone(), sent_at: *sent_at }).await?;
        self.record(tx, EventKind::InvitationEnded, |event| event.text(email.shown())).await
    }

    /// The one that is named, or else the only one that the inviter is using, or that there is.
    async fn destination(&self, tx: &Tx, named: Option<&str>) -> AdminOutcome<Option<ClientId>> {
        let mut apps = tx.clients().await?;
        apps.retain(Client::takes_members);
        if let Some(named) = named {
            let cause = || {
                AdminRefusal::Invalid(format!(
                    "no first-party client {named:?} has an initiate_login_uri"
                ))
            };
            return Ok(Some(
                apps.into_iter().find(|client| client.id.0 == named).ok_or_else(cause)?.id,
            ));
        }
        if let Some(owner) = self.mandate.owner().filter(|_| apps.len() > 1) {
            let in_use = tx.clients_of_session(&owner.user.id, &owner.session.id).await?;
            apps.retain(|client| in_use.contains(&client.id));
        }
        Ok(apps.pop().filter(|_| apps.is_empty()).map(|client| client.id))
    }

    /// None for a member's address.
    async fn mail(&self, tx: &Tx, invitation: Invitation) -> AdminOutcome<Option<Invitation>> {
        let (Self { app, caller, .. }, organization) = (self, self.organization());
        let invitation = Invitation {
            inviter: self.answerable(),
            is_by_operator: caller.is_operator(),
            sent_at: caller.now,
            expires_at: caller.now + INVITATION_LIFETIME,
            ..invitation
        };
        let (email, token) = (&invitation.email, InvitationToken::generate());
        let user = tx.pin_user_by_email(email).await?;
        if let Some(user) = &user
            && tx.membership(&user.id, &organization.id.0).await?.is_some()
        {
            return Ok(None);
        }
        app.settings.domains.check(email).map_err(|_| Objection::AddressBarred(email.shown()))?;
        let is_welcome =
            limits::count_invitation(app, tx, &invitation, organization.is_allowed).await?;
        tx.put_invitation(&invitation, token.digest()).await?;
        let line = in_a_line(email, &invitation.roles);
        self.record(tx, EventKind::InvitationSent, |event| event.text(&line)).await?;
        if includes_owner(&invitation.roles) {
            self.tell_owners(tx, EventKind::InvitationSent, Some(&line)).await?;
        }
        if is_welcome {
            let language =
                user.as_ref().and_then(|user| user.language.as_ref()).or(caller.own_language());
            let to = Recipient { email, user_id: user.as_ref().map(|user| &user.id), language };
            let template = MailTemplate::OrganizationInvitation {
                organization: organization.name.clone(),
                inviter: self.actor.as_ref().map(|actor| actor.name.clone()),
            };
            let link = with_query(
                &app.settings.issuer.at("/organizations/invitation"),
                &[("token", token.expose())],
            );
            mail::send(
                app,
                tx,
                &self.unplaced_caller(),
                to,
                template,
                Some((link, INVITATION_LIFETIME)),
            )
            .await?;
        }
        Ok(Some(invitation))
    }
}
