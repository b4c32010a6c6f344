//! The one way to a stored password, so that every place that sets one makes the same checks.

use crate::{
    domain::{
        email::Email,
        password::{Password, PasswordHash},
        refusal::Refusal,
    },
    flows::{App, Outcome},
    outbound::breach,
};

/// Slow: call it before the transaction.
pub async fn accept(app: &App, password: &Password, owner: &Email) -> Outcome<PasswordHash> {
    let clients = app.store.clients().await?;
    let mut names: Vec<String> = clients.iter().map(|app| app.name().to_owned()).collect();
    names.push(app.settings.brand.name.clone());
    password.check_choice(owner, &names)?;
    if is_breached(app, password).await {
        return Err(Refusal::PasswordBreached.into());
    }
    Ok(app.hasher.admit()?.hash(password).await?)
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
