//! Undoing what an intruder did in organizations, themselves or through those whom they let in.

use super::{mandate::Edit, seats::Parting};
use crate::{
    domain::{
        base::{Timestamp, UserId},
        history::{Caller, EventKind},
        organization::{
            OWNER, Organization,
            change::{Change, First, Undoing, roles_after_undoing, trace},
            includes_owner,
            mail_domain::MailDomain,
        },
    },
    flows::{App, admin::AdminOutcome},
    store::Tx,
};

/// Returns a sentence for each thing undone. The user must be locked.
pub(in crate::flows) async fn undo(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    intruded: &UserId,
    since: Timestamp,
) -> AdminOutcome<Vec<String>> {
    let mut ids = tx.organizations_changed_by(intruded, since).await?;
    ids.extend(
        tx.invitations_by(intruded, caller.now).await?.into_iter().map(|one| one.organization_id),
    );
    ids.sort_unstable_by(|one, other| one.0.cmp(&other.0));
    ids.dedup();
    let mut organizations = Vec::new();
    for id in ids {
        organizations.extend(tx.lock_organization(&id.0).await?);
    }

    let mut all = Vec::new();
    for organization in organizations {
        let (slug, changes) =
            (organization.slug.clone(), tx.changes_since(&organization.id, since).await?);
        let Undoing { suspects, traced, mut firsts } = trace(changes, intruded, since);
        let mut edit =
            Edit { is_undoing: true, ..Edit::of_locked(app, caller, organization, None) };
        let mut done = edit.end_invitations_by(tx, &suspects, since).await?;
        // The name goes back before any mail gives it, and the owners of that time come back before
        // the intruder's go.
        firsts.sort_by_key(|first| match &first.change {
            Change::Name { .. } => 0,
            Change::Roles { before, .. } if includes_owner(before) => 1,
            _ => 2,
        });
        for first in firsts {
            done.extend(edit.take_back(tx, first, since).await?);
        }
        // Or securing again would take away what an owner has given anew.
        for id in traced {
            tx.delete_organization_change(&id).await?;
        }
        all.extend(done.into_iter().map(|what| format!("In {slug}, {what}.")));
    }
    Ok(all)
}

impl Edit<'_> {
    /// The intruded user's older ones end too, with all else that their account had begun.
    async fn end_invitations_by(
        &self,
        tx: &Tx,
        suspects: &[UserId],
        since: Timestamp,
    ) -> AdminOutcome<Vec<String>> {
        let mut done = Vec::new();
        for (at, suspect) in suspects.iter().enumerate() {
            for invitation in tx.invitations_by(suspect, self.caller.now).await? {
                if invitation.organization_id == self.organization().id
                    && (at == 0 || invitation.sent_at >= since)
                {
                    self.end_invitation(tx, &invitation).await?;
                    done.push(format!("the invitation to {} ends", invitation.email));
                }
            }
        }
        Ok(done)
    }

    async fn take_back(
        &mut self,
        tx: &Tx,
        First { change, is_superseded }: First,
        since: Timestamp,
    ) -> AdminOutcome<Option<String>> {
        let now = self.organization().clone();
        Ok(match change {
            Change::Roles { user, before, .. } => {
                self.restore_roles(tx, &user, &before, is_superseded).await?
            }
            _ if is_superseded => None,
            Change::Name { before } if before != now.name => {
                self.save(tx, Organization { name: before.clone(), ..now }).await?;
                Some(format!("the name goes back to {before}"))
            }
            Change::Policy { before } if before != now.policy => {
                self.save(tx, Organization { policy: before, ..now }).await?;
                Some("the policy goes back".to_owned())
            }
            Change::InvitationEnded { email, sent_at } => (sent_at < since)
                .then(|| format!("the invitation to {email} was ended, and has to be sent again")),
            Change::Name { .. } | Change::Policy { .. } => None,
            Change::Domain { name, before } => {
                match (
                    tx.domains_of(&now.id).await?.into_iter().find(|one| one.name == name),
                    before,
                ) {
                    (Some(domain), None) => {
                        self.remove_domain(tx, &domain).await?;
                        Some(format!("the domain {name} is removed"))
                    }
                    (Some(domain), Some(joining))
                        if domain.joining != joining && domain.verified_at.is_some() =>
                    {
                        self.save_domain(
                            tx,
                            MailDomain { joining, ..domain },
                            None,
                            EventKind::DomainUpdated,
                        )
                        .await?;
                        Some(format!("joining by {name} goes back to {}", joining.into_str()))
                    }
                    (None, Some(_)) => {
                        Some(format!("the domain {name} was removed, and has to be proved again"))
                    }
                    _ => None,
                }
            }
        })
    }

    async fn restore_roles(
        &self,
        tx: &Tx,
        id: &UserId,
        before: &[String],
        is_superseded: bool,
    ) -> AdminOutcome<Option<String>> {
        let Some(user) = tx.user(id).await? else { return Ok(None) };
        let (organization, who) = (&self.organization().id, &user.email);
        let held = tx.membership(id, &organization.0).await?;
        let now = held.as_ref().map(|held| held.roles.names()).unwrap_or_default();
        let (mut roles, existing) =
            (roles_after_undoing(before, &now, is_superseded), tx.member_roles().await?);
        roles.retain(|name| existing.iter().any(|role| role.name == *name));
        if roles == now {
            return Ok(None);
        }
        let is_last_owner = held.as_ref().is_some_and(|held| held.roles.has(OWNER))
            && tx.owners(organization).await?.len() == 1;
        if is_last_owner && !includes_owner(&roles) {
            return Ok(Some(format!(
                "{who} stays, since there is no other owner. Name one, and remove them"
            )));
        }
        match held {
            Some(held) if roles.is_empty() => {
                self.unseat(tx, &user, &held, Parting::Removed).await?;
                return Ok(Some(format!("{who} is removed")));
            }
            Some(held) => self.reseat(tx, &user, &held, &roles).await?,
            None => {
                self.seat(tx, &user, &roles, (None, self.caller.now)).await?;
                self.tell(tx, &user, EventKind::MemberAdded, None).await?;
            }
        }
        Ok(Some(format!("{who} goes back to {}", roles.join(", "))))
    }
}
