//! What a page tells the browser's password manager about passkeys (WebAuthn §5.1.10).
//!
//! Each signal is the name of a `PublicKeyCredential` method with its argument. A manager may
//! delete a passkey for good on our word, so only what the database holds now is said.

use serde_json::json;

use crate::{
    crypto::passkey::{handle_of, id_in_answer},
    domain::{
        account::{Passkey, User},
        base::{Fault, UserId},
    },
    flows::account::passkeys,
    http::pages::Page,
};

fn relying_party(page: &Page) -> Option<&str> {
    page.app().settings.issuer.url().domain()
}

/// Only for a page that the user is signed in to, since it lists their passkeys.
pub fn of_account(page: &Page, user: &User, passkeys: &[Passkey]) -> Option<String> {
    let (party, handle) = (relying_party(page)?, handle_of(&user.id));
    let ids = Vec::from_iter(passkeys.iter().map(|passkey| &passkey.id));
    let signals = json!({
        "signalAllAcceptedCredentials": { "rpId": party, "userId": handle, "allAcceptedCredentialIds": ids },
        "signalCurrentUserDetails": { "rpId": party, "userId": handle, "name": user.email, "displayName": user.name },
    });
    Some(signals.to_string())
}

pub fn of_deleted_account(page: &Page, user: &UserId) -> Option<String> {
    let none = json!({
        "rpId": relying_party(page)?, "userId": handle_of(user), "allAcceptedCredentialIds": [],
    });
    Some(json!({ "signalAllAcceptedCredentials": none }).to_string())
}

/// For a passkey that was refused. One that we do hold was refused for another reason, and stays.
pub async fn of_refused(page: &Page, answer: &str) -> Result<Option<String>, Fault> {
    let Some((party, id)) = relying_party(page).zip(id_in_answer(answer)) else { return Ok(None) };
    let unknown = json!({ "signalUnknownCredential": { "rpId": party, "credentialId": id } });
    Ok((!passkeys::is_held(page.app(), &id).await?).then(|| unknown.to_string()))
}
