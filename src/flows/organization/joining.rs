//! The ways into an organization that are open to someone, and taking one.

use std::time::Duration;

use super::{
    Listed, Window, bars,
    mandate::{By, Edit, Mandate},
    seats::{in_a_line, is_backed},
};
use crate::{
    crypto::bearer::InvitationToken,
    domain::{
        account::{Email, Objection, Refusal, Sensitivity, User},
        base::{Fault, Timestamp, UserId, days},
        history::{Caller, EventKind},
        organization::{
            Deed, Invitation, JoinRequest, MEMBER, Opening, Organization, Way, includes_owner,
            mail_domain::Joining,
        },
    },
    flows::{
        App, Outcome, Visit,
        account::Owner,
        admin::{AdminOutcome, AdminRefusal},
    },
    store::{Db, Tx},
};

const INVITATIONS_SHOWN: i64 = 20;
const REQUEST_LIFETIME: Duration = days(30);

/// The invitations first.
pub(in crate::flows) async fn openings(
    db: &Db,
    user: &User,
    now: Timestamp,
) -> Result<Vec<Opening>, Fault> {
    let invitations = db.invitations_to(&user.email, INVITATIONS_SHOWN, now).await?;
    let mut ids =
        Vec::from_iter(invitations.into_iter().map(|invitation| invitation.organization_id));
    let by_domain =
        db.proved_domain(user.email.domain()).await?.map(|domain| domain.organization_id);
    ids.extend(by_domain.filter(|id| !ids.contains(id)));
    let mut openings = Vec::new();
    for id in ids {
        openings.extend(opening(db, user, &id.0, now).await?);
    }
    Ok(openings)
}

/// For a page.
pub async fn openings_of(app: &App, user: &User, now: Timestamp) -> Result<Vec<Opening>, Fault> {
    openings(&app.store, user, now).await
}

/// For a page.
pub async fn opening_of(
    app: &App,
    user: &User,
    name: &str,
    now: Timestamp,
) -> Result<Option<Opening>, Fault> {
    opening(&app.store, user, name, now).await
}

/// The one test of who may come in. A removal bars every way but an invitation from after it.
pub(in crate::flows) async fn opening(
    db: &Db,
    user: &User,
    name: &str,
    now: Timestamp,
) -> Result<Option<Opening>, Fault> {
    let Some(organization) = db.organization(name).await?.filter(|one| !one.disabled) else {
        return Ok(None);
    };
    let id = &organization.id;
    if !user.in_good_standing() || db.membership(&user.id, name).await?.is_some() {
        return Ok(None);
    }
    let barred_at = bars::since(db, id, user).await?;
    if let Some(invitation) = db.invitation_to(id, &user.email, now).await?
        && barred_at < Some(invitation.created_at)
        && is_backed(db, &invitation).await?
    {
        return Ok(Some(Opening { organization, way: Way::Invited(invitation) }));
    }
    let domain = db.proved_domain(user.email.domain()).await?;
    let Some(domain) = domain.filter(|domain| domain.organization_id == *id && barred_at.is_none())
    else {
        return Ok(None);
    };
    let way = match domain.joining {
        Joining::Off => return Ok(None),
        Joining::Join => Way::MayJoin(domain.changed_by, domain.changed_at),
        Joining::Ask if db.join_request(id, &user.id, now).await?.is_some() => Way::HasAsked,
        Joining::Ask => Way::MayAsk,
    };
    Ok(Some(Opening { organization, way }))
}

/// It changes nothing, since mail scanners open links too.
pub(in crate::flows) async fn by_secret(
    db: &Db,
    token: &str,
    now: Timestamp,
) -> Outcome<(Invitation, Organization)> {
    let digest = InvitationToken::parse(token).ok_or(Refusal::LinkExpired)?.digest();
    let invitation = db.invitation_by_secret(digest, now).await?.ok_or(Refusal::LinkExpired)?;
    let organization = standing(db, &invitation).await?.ok_or(Refusal::LinkExpired)?;
    Ok((invitation, organization))
}

async fn standing(db: &Db, invitation: &Invitation) -> Result<Option<Organization>, Fault> {
    let organization =
        db.organization(&invitation.organization_id.0).await?.filter(|one| !one.disabled);
    Ok(if is_backed(db, invitation).await? { organization } else { None })
}

/// Whether an invitation waits that lets this address past a closed sign-up or a waitlist.
pub(in crate::flows) async fn is_expected(
    db: &Db,
    email: &Email,
    now: Timestamp,
) -> Result<bool, Fault> {
    for invitation in db.allowed_invitations_to(email, INVITATIONS_SHOWN, now).await? {
        if standing(db, &invitation).await?.is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Joins, or asks to. None for someone who is a member already, as after a second press.
pub async fn take(app: &App, visit: &Visit, name: &str) -> Outcome<Option<Opening>> {
    let (tx, owner) = Owner::lock(app, visit, None).await?;
    if tx.membership(&owner.user.id, name).await?.is_some() {
        return Ok(None);
    }
    let opening = lock_opening(&tx, &owner.user, name, visit.caller.now).await?;
    // The address may have been proved years ago, by someone who has left the firm since.
    if matches!(opening.way, Way::MayJoin(..) | Way::MayAsk) {
        owner.check(Sensitivity::Mailbox, visit.caller.now)?;
    }
    go_through(app, &tx, &visit.caller, &owner.user, &opening).await?;
    tx.commit().await?;
    Ok(Some(opening))
}

/// The user must be locked.
pub(in crate::flows) async fn lock_opening(
    tx: &Tx,
    user: &User,
    name: &str,
    now: Timestamp,
) -> Outcome<Opening> {
    opening(tx, user, name, now).await?.ok_or(Objection::NoOpening)?;
    tx.lock_organization(name).await?;
    Ok(opening(tx, user, name, now).await?.ok_or(Objection::NoOpening)?)
}

pub(in crate::flows) async fn go_through(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    opening: &Opening,
) -> Outcome<()> {
    let edit = Edit::of_locked(app, caller, opening.organization.clone(), Some(user));
    match &opening.way {
        Way::Invited(Invitation { roles, inviter, sent_at, .. }) => {
            if includes_owner(roles) {
                edit.tell_owners(tx, EventKind::MemberAdded, Some(&in_a_line(&user.email, roles)))
                    .await?;
            }
            edit.seat(tx, user, roles, (inviter.clone(), *sent_at)).await
        }
        Way::MayJoin(by, at) => edit.seat(tx, user, &[MEMBER.to_owned()], (by.clone(), *at)).await,
        Way::MayAsk => {
            tx.put_join_request(
                &opening.organization.id,
                user,
                caller.now,
                caller.now + REQUEST_LIFETIME,
            )
            .await?;
            edit.record_seat(tx, EventKind::JoinRequested, (&user.id, &user.email), &[]).await?;
            Ok(edit.tell_owners(tx, EventKind::JoinRequested, None).await?)
        }
        Way::HasAsked => Ok(()),
    }
}

pub async fn decline(app: &App, visit: &Visit, name: &str) -> Outcome<()> {
    let (tx, Owner { user, .. }) = Owner::lock(app, visit, None).await?;
    let Opening { organization, way: Way::Invited(invitation) } =
        lock_opening(&tx, &user, name, visit.caller.now).await?
    else {
        return Err(Objection::NoOpening.into());
    };
    // With no actor: the organization has not met this account.
    let caller = Caller::system(visit.caller.now);
    Edit::of_locked(app, &caller, organization, None).end_invitation(&tx, &invitation).await?;
    Ok(tx.commit().await?)
}

pub async fn requests(
    app: &App,
    mandate: &Mandate,
    window: Window<'_>,
    now: Timestamp,
) -> Result<Listed<JoinRequest>, Fault> {
    let found = app
        .store
        .join_requests_after(&mandate.organization.id, window.after, window.rows(), now)
        .await?;
    Ok(window.fit(found, |request| request.user_id.0.clone()))
}

/// Someone who is turned down cannot ask again.
pub async fn answer(
    app: &App,
    by: By<'_>,
    name: &str,
    user: &UserId,
    is_approved: bool,
) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageMembers).await?;
    let (id, now, gone) =
        (&edit.organization().id, edit.caller.now, || AdminRefusal::NotFound("request to join"));
    let request = tx.join_request(id, user, now).await?.ok_or_else(gone)?;
    let user = tx
        .pin_user_by_email(&request.email)
        .await?
        .filter(|found| found.id == *user)
        .ok_or_else(gone)?;
    let kind = if is_approved {
        let roles = edit.roles_to_give(&tx, &[MEMBER.to_owned()], &[]).await?;
        edit.seat(&tx, &user, &roles, (edit.answerable(), now)).await?;
        EventKind::MemberAdded
    } else {
        tx.delete_join_request(id, &user.id).await?;
        bars::put(&tx, id, (&user.id, &user.email), now).await?;
        edit.record_seat(&tx, EventKind::JoinDeclined, (&user.id, &user.email), &[]).await?;
        EventKind::JoinDeclined
    };
    edit.tell(&tx, &user, kind, None).await?;
    Ok(tx.commit().await?)
}
