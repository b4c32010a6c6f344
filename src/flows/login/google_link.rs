//! Tying a Google identity to an account.

use crate::{
    domain::{
        event::{Caller, Kind},
        factor::{GoogleProfile, Identity},
        refusal::Refusal,
        user::User,
    },
    flows::{App, Outcome, delivery::notices},
    store::Tx,
};

pub(super) async fn link(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    profile: &GoogleProfile,
) -> Outcome<()> {
    if attach(tx, caller, user, profile).await? {
        notices::announce(app, tx, caller, user, Kind::GoogleLinked).await?;
    }
    Ok(())
}

/// False if it was this user's already.
pub(super) async fn attach(
    tx: &Tx,
    caller: &Caller,
    user: &User,
    profile: &GoogleProfile,
) -> Outcome<bool> {
    let GoogleProfile { issuer, subject, email, .. } = profile.clone();
    let identity =
        Identity { issuer, subject, email, user_id: user.id.clone(), created_at: caller.now };
    if tx.insert_identity(&identity).await? {
        return Ok(true);
    }
    match tx.identity(&identity.issuer, &identity.subject).await? {
        Some(existing) if existing.user_id == user.id => Ok(false),
        _ => Err(Refusal::GoogleTaken.into()),
    }
}
