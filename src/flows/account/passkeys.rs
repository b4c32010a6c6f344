//! Adding, naming and removing passkeys.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Owner;
use crate::{
    crypto::{bearer::SessionCookie, passkey::RegistrationState, passkey_makers},
    domain::{
        account::{
            Credential, MAX_PASSKEYS, Name, Passkey, Refusal,
            Sensitivity::{FullProof, Recent},
        },
        base::{Fault, minutes},
        history::EventKind,
        mail::link,
    },
    flows::{
        App, Outcome, Visit,
        activity::{console_role, device::Device, history, sessions, waiting},
        checks::{challenges, challenges::Challenge, limits, limits::PerIp},
        delivery::notices,
        login::methods::Ceremony,
    },
    language::Words,
    store::Tx,
};

#[derive(Serialize, Deserialize)]
struct Registration(RegistrationState);

impl Challenge for Registration {
    const KIND: &'static str = "passkey registration";
    const LIFETIME: Duration = minutes(5);
}

async fn lock_to_add(app: &App, visit: &Visit) -> Outcome<(Tx, Owner)> {
    let (tx, owner) = Owner::lock(app, visit, Some(FullProof)).await?;
    if owner.factors.passkeys >= MAX_PASSKEYS {
        return Err(Refusal::TooMany.into());
    }
    Ok((tx, owner))
}

pub async fn start_adding(app: &App, visit: &Visit) -> Outcome<Ceremony> {
    let passkeys = app.passkeys.as_ref().ok_or(Refusal::NotFound)?;
    let (tx, Owner { user, session, .. }) = lock_to_add(app, visit).await?;
    limits::count_ip(app, &tx, PerIp::Start, &visit.caller).await?;
    let (options, state) = passkeys.start_registration(&user, &tx.passkeys_of(&user.id).await?)?;
    let challenge =
        challenges::issue(app, &tx, &session.id.0, &Registration(state), visit.caller.now).await?;
    tx.commit().await?;
    Ok(Ceremony { challenge, options })
}

/// Making a passkey verifies the user just as using one does, so the session gains it.
pub async fn finish_adding(
    app: &App,
    visit: &Visit,
    challenge: &str,
    answer: &str,
    name: Option<&str>,
    words: &Words,
) -> Outcome<SessionCookie> {
    let (caller, now) = (&visit.caller, visit.caller.now);
    let passkeys = app.passkeys.as_ref().ok_or(Refusal::NotFound)?;
    let (tx, Owner { user, mut session, factors }) = lock_to_add(app, visit).await?;
    let device = Device::of(caller.user_agent.as_deref()).name(words);
    let name = Name::parse(name.or_else(|| passkey_makers::of(answer)).unwrap_or(&device))?;
    let state = challenges::take(app, &tx, &session.id.0, challenge, now).await?;
    let made = state.and_then(|Registration(state)| passkeys.finish_registration(answer, &state));
    let Some((id, credential)) = made else {
        tx.commit().await?;
        return Err(Refusal::PasskeyRejected.into());
    };
    let passkey = Passkey {
        id,
        user_id: user.id.clone(),
        name,
        credential,
        created_at: now,
        last_used_at: None,
    };
    if tx.passkey(&passkey.id).await?.is_some() || !tx.put_passkey(&passkey).await? {
        return Err(Refusal::PasskeyRejected.into());
    }
    // What weaker proof asked for must not go through now.
    tx.delete_links_of(&user.id, &[link::LinkKind::ChangeEmail, link::LinkKind::Recover]).await?;
    waiting::cancel_all(app, &tx, caller, &user).await?;
    let added = Credential::Passkey(passkey.id);
    console_role::note_new_factor(&tx, &user, &added, &session.authentication, now).await?;
    session.authentication = session.authentication.and(added.clone(), now);
    let cookie = sessions::reissue(app, &tx, visit, &mut session).await?;
    match factors.passkeys {
        0 => notices::announce_first_passkey(app, &tx, caller, &user, &passkey.name).await?,
        _ => {
            notices::announce_factor(app, &tx, (caller, &user), added, Some(&passkey.name)).await?
        }
    }
    tx.commit().await?;
    Ok(cookie)
}

pub async fn is_held(app: &App, id: &str) -> Result<bool, Fault> {
    Ok(app.store.passkey(id).await?.is_some())
}

pub async fn rename(app: &App, visit: &Visit, id: &str, name: &str) -> Outcome<()> {
    let (tx, Owner { user, .. }) = Owner::lock(app, visit, Some(Recent)).await?;
    let own = tx.passkey(id).await?.filter(|passkey| passkey.user_id == user.id);
    let passkey = Passkey { name: Name::parse(name)?, ..own.ok_or(Refusal::NotFound)? };
    tx.put_passkey(&passkey).await?;
    history::record(
        app,
        &tx,
        visit.caller.event(EventKind::PasskeyRenamed).user(&user.id).text(passkey.name),
    )
    .await?;
    Ok(tx.commit().await?)
}

pub async fn remove(app: &App, visit: &Visit, id: &str) -> Outcome<()> {
    let (tx, owner) = Owner::lock(app, visit, Some(FullProof)).await?;
    let name = tx.delete_passkey(&owner.user.id, id).await?.ok_or(Refusal::NotFound)?;
    owner.give_up(&Credential::Passkey(id.to_owned()), Some(name), app, tx, visit).await
}
