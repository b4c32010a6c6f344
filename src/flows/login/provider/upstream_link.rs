//! Tying an upstream account to a user.

use crate::{
    domain::{
        account::{ProviderUser, Refusal, User},
        history::Caller,
    },
    flows::{App, Outcome, activity::upstream_links, delivery::notices},
    store::Tx,
};

const MAX_LINKS: usize = 40;

pub(in crate::flows::login) async fn link(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    arrival: &ProviderUser,
) -> Outcome<()> {
    if attach(app, tx, caller, user, arrival).await? {
        notices::announce_link(app, tx, (caller, user), &arrival.account(), true).await?;
    }
    Ok(())
}

/// False if it was this user's already.
pub(in crate::flows::login) async fn attach(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    arrival: &ProviderUser,
) -> Outcome<bool> {
    // A mailed link can outlast its provider's settings.
    if !upstream_links::is_current(app, &arrival.provider, &arrival.issuer) {
        let name = app.provider_name(&arrival.provider);
        return Err(Refusal::UpstreamFailed(name).into());
    }
    if tx.insert_identity(&arrival.as_identity_of(&user.id, caller.now)).await? {
        return match tx.identities_of(&user.id).await?.len() > MAX_LINKS {
            true => Err(Refusal::TooMany.into()),
            false => Ok(true),
        };
    }
    match tx.identity(arrival).await? {
        Some(existing) if existing.user_id == user.id => Ok(false),
        _ => Err(Refusal::UpstreamTaken(app.provider_name(&arrival.provider)).into()),
    }
}
