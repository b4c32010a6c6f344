//! The one way to a stored password, so that every place that sets one makes the same checks.

use super::limits;
use crate::{
    domain::{
        account::{BadPassword, Email, Password, PasswordHash},
        base::{Digest, SessionId},
        client::Client,
        history::Caller,
    },
    flows::{App, Outcome},
    outbound::breach,
};

/// What entitles the caller to set a password. Tries count against it, and not against the account,
/// which would let an intruder use up the owner's.
pub enum Means<'a> {
    Link(Digest),
    Session(&'a SessionId),
    Operator,
}

/// Slow: call it before the transaction.
pub async fn accept(
    app: &App,
    caller: &Caller,
    means: Means<'_>,
    password: &Password,
    owner: &Email,
) -> Outcome<PasswordHash> {
    let clients = app.store.clients().await?;
    let mut names: Vec<String> = clients.iter().map(Client::name).collect();
    names.push(app.settings.brand.name.clone());
    password.check_choice(owner, &names)?;
    count_try(app, caller, means).await?;
    if is_breached(app, password).await {
        return Err(BadPassword::Breached.into());
    }
    Ok(app.hasher.admit(caller.ip)?.hash(password).await?)
}

/// Committed before the work, so that tries in parallel get no more turns.
async fn count_try(app: &App, caller: &Caller, means: Means<'_>) -> Outcome<()> {
    let means = match means {
        Means::Link(digest) => hex::encode(digest.0),
        Means::Session(id) => id.to_string(),
        Means::Operator => return Ok(()),
    };
    let tx = app.store.begin().await?;
    limits::count_new_password(app, &tx, &means, caller).await?;
    Ok(tx.commit().await?)
}

/// Both spellings open the account, so both are checked.
async fn is_breached(app: &App, password: &Password) -> bool {
    let Some(service) = &app.settings.breach_check else { return false };
    let normalized = password.normalized();
    let mut spellings = vec![password.as_typed(), normalized.as_typed()];
    spellings.dedup();
    for spelling in spellings {
        match breach::is_breached(&app.web, service, spelling).await {
            Ok(true) => return true,
            Ok(false) => {}
            Err(cause) => {
                tracing::warn!(cause, "the breach check failed, so the password was accepted");
                return false;
            }
        }
    }
    false
}
