//! Which of a user's links to providers work, and taking one away.
//!
//! A link that an import kept works while a provider has its name among `imported_as`. The first
//! provider that anyone comes back from keeps that name, with its issuer.

use crate::{
    domain::{
        account::{Identity, KeptIdentity, Provider, ProviderUser, UpstreamAccount},
        base::{Fault, UserId},
    },
    flows::App,
    outbound::upstream::Microsoft,
    store::{Db, Tx},
};

/// Those that can sign the user in on this deployment, kept ones too.
pub async fn working(app: &App, db: &Db, user: &UserId) -> Result<Vec<Identity>, Fault> {
    if app.providers().is_empty() {
        return Ok(Vec::new());
    }
    let mut links = db.identities_of(user).await?;
    links.retain(|link| is_current(app, &link.provider, &link.issuer));
    for kept in db.kept_identities_of(user).await? {
        if let Some(Provider { id, issuer, .. }) = provider_of(app, db, &kept).await? {
            let KeptIdentity { subject, user_id, created_at, .. } = kept;
            links.push(Identity {
                provider: id,
                issuer,
                subject,
                user_id,
                email: None,
                created_at,
            });
        }
    }
    Ok(links)
}

pub fn is_current(app: &App, provider: &str, issuer: &str) -> bool {
    app.providers().get(provider).is_some_and(|upstream| upstream.issues(issuer))
}

pub async fn provider_of(
    app: &App,
    db: &Db,
    kept: &KeptIdentity,
) -> Result<Option<Provider>, Fault> {
    let (providers, tie) = (app.providers(), db.tie(&kept.provider).await?);
    let mut named = providers.iter().map(|upstream| upstream.provider.clone());
    Ok(named.find(|one| {
        one.imported_as.contains(&kept.provider) && tie.as_ref().is_none_or(|tie| *tie == one.tie())
    }))
}

/// Turns what an import kept for this account into a link like any other.
pub(in crate::flows) async fn take_up_kept(
    app: &App,
    provider: &Provider,
    arrival: &ProviderUser,
) -> Result<(), Fault> {
    let mut subjects = vec![arrival.subject.clone()];
    subjects.extend(arrival.other_subject.clone());
    subjects.extend(Microsoft::graph_ids(arrival).into_iter().flatten());
    for name in &provider.imported_as {
        if !app.store.has_kept_identities(name).await? {
            continue;
        }
        let tx = app.store.begin().await?;
        tx.insert_tie(name, &provider.tie()).await?;
        for subject in &subjects {
            let Some(kept) = tx.kept_identity(name, subject).await? else { continue };
            tx.hold_user(&kept.user_id).await?;
            let is_anothers =
                tx.identity(arrival).await?.is_some_and(|link| link.user_id != kept.user_id);
            if !is_anothers
                && provider_of(app, &tx, &kept).await?.is_some_and(|one| one.id == provider.id)
                && tx.delete_kept_identity(&kept.user_id, name, subject).await?
            {
                tx.insert_identity(&arrival.as_identity_of(&kept.user_id, kept.created_at)).await?;
            }
        }
        tx.commit().await?;
    }
    Ok(())
}

/// False if the user has no such link. A kept twin goes too, or it would bring the link back.
pub(in crate::flows) async fn remove(
    app: &App,
    tx: &Tx,
    user: &UserId,
    account: &UpstreamAccount,
) -> Result<bool, Fault> {
    let mut removed = tx.delete_identity(user, account).await?;
    let providers = app.providers();
    for name in providers.get(&account.provider).iter().flat_map(|one| &one.provider.imported_as) {
        removed |= tx.delete_kept_identity(user, name, &account.subject).await?;
    }
    Ok(removed)
}
