//! The three changes to a membership, with all that follows from each. Whoever calls them has
//! decided who may.

use super::{bars, mandate::Edit};
use crate::{
    crypto::random_id,
    domain::{
        account::{Email, Objection, User},
        base::{Fault, MembershipId, Timestamp, UserId},
        history::{Caller, Detail, EventKind},
        organization::{
            HeldRoles, Invitation, MAX_MEMBERSHIPS, MAX_OWNERS, Membership, MembershipTie, OWNER,
            Organization, change::Change, includes_owner,
        },
    },
    flows::{App, Outcome},
    store::{Db, Tx},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::flows) enum Parting {
    Left,
    Removed,
}

impl Edit<'_> {
    /// `decided` says who let them in, and when.
    pub(super) async fn seat(
        &self,
        tx: &Tx,
        user: &User,
        roles: &[String],
        decided: (Option<UserId>, Timestamp),
    ) -> Outcome<()> {
        let id = &self.organization().id;
        if tx.count_memberships_of(&user.id).await? >= MAX_MEMBERSHIPS as i64 {
            return Err(Objection::Full.into());
        }
        let tie = MembershipTie { organization_id: id.clone(), id: MembershipId(random_id()) };
        tx.insert_membership(&tie, user, self.caller.now).await?;
        self.write_roles(tx, &tie, roles).await?;
        tx.delete_invitation_to(id, &user.email).await?;
        tx.delete_join_request(id, &user.id).await?;
        bars::lift(tx, id, user).await?;
        let change =
            Change::Roles { user: user.id.clone(), before: Vec::new(), after: roles.to_vec() };
        self.note_as_decided(tx, change, decided).await?;
        Ok(self.record_seat(tx, EventKind::MemberAdded, (&user.id, &user.email), roles).await?)
    }

    pub(super) async fn reseat(
        &self,
        tx: &Tx,
        user: &User,
        held: &Membership,
        roles: &[String],
    ) -> Outcome<()> {
        let before = held.roles.names();
        if before == roles {
            return Ok(());
        }
        self.write_roles(tx, &held.tie(), roles).await?;
        self.end_lapsed_invitations_by(tx, &user.id).await?;
        let kind = EventKind::MemberRolesChanged;
        if includes_owner(&before) && !includes_owner(roles) {
            self.check_an_owner_is_left(tx).await?;
            self.tell(tx, user, kind, Some(&in_a_line(&user.email, roles))).await?;
        }
        if includes_owner(&before) != includes_owner(roles) {
            self.tell_owners(tx, kind, Some(&in_a_line(&user.email, roles))).await?;
        }
        self.note(tx, Change::Roles { user: user.id.clone(), before, after: roles.to_vec() })
            .await?;
        Ok(self.record_seat(tx, kind, (&user.id, &user.email), roles).await?)
    }

    pub(super) async fn unseat(
        &self,
        tx: &Tx,
        user: &User,
        held: &Membership,
        parting: Parting,
    ) -> Outcome<()> {
        let (id, kind) = (&self.organization().id, EventKind::MemberRemoved);
        tx.delete_membership(&user.id, &held.id).await?;
        self.end_lapsed_invitations_by(tx, &user.id).await?;
        tx.delete_invitation_to(id, &user.email).await?;
        if held.roles.has(OWNER) {
            self.check_an_owner_is_left(tx).await?;
            self.tell_owners(tx, kind, Some(&user.email.shown())).await?;
        }
        if parting == Parting::Removed {
            bars::put(tx, id, (&user.id, &user.email), self.caller.now).await?;
            self.tell(tx, user, kind, Some(&user.email.shown())).await?;
        }
        self.note(
            tx,
            Change::Roles { user: user.id.clone(), before: held.roles.names(), after: Vec::new() },
        )
        .await?;
        Ok(self.record_seat(tx, kind, (&user.id, &user.email), &[]).await?)
    }

    pub(super) async fn record_seat(
        &self,
        tx: &Tx,
        kind: EventKind,
        (user, email): (&UserId, &Email),
        roles: &[String],
    ) -> Result<(), Fault> {
        let seat = Detail::Seat {
            slug: self.organization().slug.clone(),
            email: email.clone(),
            roles: roles.to_vec(),
        };
        self.record(tx, kind, |event| event.user(user).detail(seat)).await
    }

    async fn write_roles(&self, tx: &Tx, tie: &MembershipTie, roles: &[String]) -> Outcome<()> {
        if !tx.set_member_roles(tie, roles).await? {
            return Err(Objection::RoleNotYours.into());
        }
        match includes_owner(roles) && tx.owners(&tie.organization_id).await?.len() > MAX_OWNERS {
            true => Err(Objection::Full.into()),
            false => Ok(()),
        }
    }

    /// A member may not leave it to someone who cannot sign in. An operator can mend that.
    async fn check_an_owner_is_left(&self, tx: &Tx) -> Outcome<()> {
        let owners = tx.owners(&self.organization().id).await?;
        match owners.iter().any(|owner| owner.in_good_standing() || self.actor.is_none()) {
            true => Ok(()),
            false => Err(Objection::LastOwner.into()),
        }
    }

    /// At once, or giving the role back would revive them.
    async fn end_lapsed_invitations_by(&self, tx: &Tx, inviter: &UserId) -> Result<(), Fault> {
        for invitation in tx.invitations_by(inviter, self.caller.now).await? {
            if invitation.organization_id == self.organization().id
                && !is_backed(tx, &invitation).await?
            {
                self.end_invitation(tx, &invitation).await?;
            }
        }
        Ok(())
    }
}

pub(super) fn in_a_line(email: &Email, roles: &[String]) -> String {
    format!("{} ({})", email.shown(), roles.join(", "))
}

/// Whether its roles exist, and its inviter could send it now.
pub(super) async fn is_backed(db: &Db, invitation: &Invitation) -> Result<bool, Fault> {
    let mut roles = db.member_roles().await?;
    roles.retain(|role| invitation.roles.contains(&role.name));
    let has_the_right = match &invitation.inviter {
        None => true,
        Some(operator) if invitation.is_by_operator => db.operator(operator).await?.is_some(),
        Some(member) => {
            let held = db.membership(member, &invitation.organization_id.0).await?;
            let held = held.map_or_else(HeldRoles::default, |membership| membership.roles);
            roles.iter().all(|role| held.may_give(role))
        }
    };
    Ok(has_the_right && roles.len() == invitation.roles.len())
}

/// One that the user's deletion would leave without an owner.
pub(in crate::flows) async fn left_ownerless(
    db: &Db,
    user: &UserId,
) -> Result<Option<Organization>, Fault> {
    for Membership { organization, roles, .. } in db.memberships_of(user).await? {
        if roles.has(OWNER) && db.owners(&organization.id).await?.len() == 1 {
            return Ok(Some(organization));
        }
    }
    Ok(None)
}

/// For the deletion of a locked user.
pub(in crate::flows) async fn leave_all(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Outcome<()> {
    let memberships = tx.memberships_of(&user.id).await?;
    for Membership { organization, .. } in &memberships {
        tx.lock_organization(&organization.id.0).await?;
    }
    if let Some(Organization { name, .. }) = left_ownerless(tx, &user.id).await? {
        return Err(Objection::LastOwnerOf(name.to_string()).into());
    }
    for held in tx.memberships_of(&user.id).await? {
        let edit = Edit::of_locked(
            app,
            caller,
            held.organization.clone(),
            Some(user).filter(|_| !caller.is_operator()),
        );
        edit.unseat(tx, user, &held, Parting::Left).await?;
    }
    Ok(())
}
