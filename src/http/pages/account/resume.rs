//! `/account/continue`: the button that someone pressed, once more, after they have confirmed that
//! it is them. A mailed link ends here too, so the page says in full what the button does.

use askama::Template;

use super::refused;
use crate::{
    domain::{
        params::with_query,
        refusal::Refusal,
        section::{Action, Section},
    },
    flows::account::{Owner, overview},
    http::{
        pages::{
            Page,
            frame::{Frame, leading_away},
            page::settle,
        },
        reply::Reply,
    },
};

/// Each with its form's address under `/account`.
const ACTIONS: [(Action, &str); 9] = [
    (Action::AddPasskey, "passkeys"),
    (Action::RenamePasskey, "passkeys/rename"),
    (Action::RemovePasskey, "passkeys/remove"),
    (Action::LinkGoogle, "google/link"),
    (Action::UnlinkGoogle, "google/unlink"),
    (Action::RemovePassword, "password/remove"),
    (Action::TurnOffAuthenticator, "authenticator/off"),
    (Action::ReplaceRecoveryCodes, "recovery-codes"),
    (Action::Export, "export"),
];

/// WebAuthn's longest credential id, in base64url.
const MAX_ID_BYTES: usize = 1364;

#[derive(Template)]
#[template(path = "account/resume.html")]
struct Resume<'a> {
    frame: Frame<'a>,
    action: Action,
    id: &'a str,
    /// Of the passkey or the Google account.
    name: String,
}

/// Where to come back to from this request.
pub fn section(page: &Page, action: Action) -> Section {
    let id = page.params.get("id").filter(|id| id.len() <= MAX_ID_BYTES);
    Section::Action(action, id.unwrap_or_default().to_owned())
}

pub fn path(action: Action, id: &str) -> String {
    let to = ACTIONS.iter().find(|(known, _)| *known == action).map(|(_, to)| ("to", *to));
    let query: Vec<_> = to.into_iter().chain((!id.is_empty()).then_some(("id", id))).collect();
    with_query("/account/continue", &query)
}

pub async fn show(page: Page) -> Reply {
    let owner = match settle(Owner::find(page.app(), &page.visit, None).await)? {
        Ok(owner) => owner,
        Err(refusal) => return refused(&page, refusal, Section::Home).await,
    };
    let Some(&(action, _)) = ACTIONS.iter().find(|(_, to)| *to == page.params.text("to")) else {
        return Ok(page.go_to("/account"));
    };
    let held = overview::holdings(page.app(), &owner.user.id, page.visit.caller.now).await?;
    let id = page.params.text("id");
    let name = match action {
        Action::RenamePasskey | Action::RemovePasskey => {
            held.passkeys.iter().find(|key| key.id == id).map(|key| key.name.to_string())
        }
        Action::UnlinkGoogle => {
            held.identities.iter().find(|one| one.subject == id).map(|one| one.email.to_string())
        }
        _ => Some(String::new()),
    };
    let Some(name) = name else { return refused(&page, Refusal::NotFound, Section::Home).await };
    let reply = page.render(&Resume { frame: page.frame(), action, id, name }, None);
    if action == Action::LinkGoogle { leading_away(reply) } else { reply }
}
