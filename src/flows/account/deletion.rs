//! Deleting an account.

use super::Owner;
use crate::{
    domain::{
        account::{Objection, Refusal, Sensitivity::FullProof, User},
        base::{Fault, UserId},
        history::{Caller, Event, EventKind},
        mail::MailTemplate,
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, tombstones, withdrawal},
        admin::{admin_keys, authority},
        delivery::{mail, merged_notices},
        organization::seats,
    },
    store::Tx,
};

/// What stands in the way, for saying so before the button is pressed.
pub async fn obstacle(app: &App, user: &User) -> Result<Option<Refusal>, Fault> {
    if authority::over(&app.store, user).await?.is_last_admin {
        return Ok(Some(Refusal::LastAdmin));
    }
    let ownerless = seats::left_ownerless(&app.store, &user.id).await?;
    Ok(ownerless.map(|organization| Objection::LastOwnerOf(organization.name.to_string()).into()))
}

pub async fn delete_own(app: &App, visit: &Visit) -> Outcome<UserId> {
    let (tx, Owner { user, .. }) = Owner::lock(app, visit, Some(FullProof)).await?;
    if tx.operator(&user.id).await?.is_some() {
        tx.lock_authority(true).await?;
        if authority::over(&tx, &user).await?.is_last_admin {
            return Err(Refusal::LastAdmin.into());
        }
    }
    mail::send(app, &tx, &visit.caller, (&user).into(), MailTemplate::AccountDeleted, None).await?;
    let id = user.id.clone();
    erase(app, &tx, &visit.caller, user).await?;
    tx.commit().await?;
    Ok(id)
}

/// What remains is the id in the history, from which apps learn of the deletion, and the tombstones.
pub(in crate::flows) async fn erase(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    mut user: User,
) -> Outcome<()> {
    seats::leave_all(app, tx, caller, &user).await?;
    withdrawal::end_sessions(app, tx, caller, &mut user, None).await?;
    // Deleting the account must not hide what was done to it.
    merged_notices::send_all_of(app, tx, caller, (&user.id, user.language.as_ref()), None).await?;
    admin_keys::end_those_of(app, tx, caller, &user.id).await?;
    tombstones::leave_for(tx, &user).await?;
    tx.delete_user(&user.id).await?;
    tx.delete_mail_records_to(&user.email).await?;
    tx.anonymize_events_of(&user.id).await?;
    let event = Event { ip: None, user_agent: None, ..caller.event(EventKind::UserDeleted) };
    Ok(history::record(app, tx, event.user(&user.id)).await?)
}
