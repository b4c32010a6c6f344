//! `/account/continue`: says in full what an action does, and has its button. The account pages
//! lead here to ask first, and so does a confirmation that it is the user, which may end in a mail.

use askama::Template;

use super::{Subject, refused};
use crate::{
    domain::{
        account::{Email, Provider, Refusal, UpstreamAccount},
        base::with_query,
    },
    flows::account::{Owner, overview},
    http::{
        pages::{
            Page,
            layout::{
                frame::{Frame, leading_away},
                page::settle,
            },
        },
        reply::Reply,
    },
};

/// A button on the account pages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    AddPasskey,
    RenamePasskey,
    RemovePasskey,
    Link,
    Unlink,
    RemovePassword,
    TurnOffAuthenticator,
    ReplaceRecoveryCodes,
    Export,
}

/// Each with its name in the address.
const ACTIONS: [(Action, &str); 9] = [
    (Action::AddPasskey, "passkeys"),
    (Action::RenamePasskey, "passkeys/rename"),
    (Action::RemovePasskey, "passkeys/remove"),
    (Action::Link, "link"),
    (Action::Unlink, "unlink"),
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
    /// Of the passkey or the upstream account.
    name: String,
    provider: Option<&'a Provider>,
    back: &'a str,
    pending_address: Option<Email>,
}

/// Where to come back to from this request.
pub fn back_to(page: &Page, action: Action) -> String {
    path(action, page.params.text("id"))
}

pub fn path(action: Action, id: &str) -> String {
    let to = ACTIONS.iter().find(|(known, _)| *known == action).map(|(_, to)| ("to", *to));
    let query: Vec<_> = to
        .into_iter()
        .chain((1..=MAX_ID_BYTES).contains(&id.len()).then_some(("id", id)))
        .collect();
    with_query("/account/continue", &query)
}

pub async fn show(page: Page) -> Reply {
    let wanted = page.params.text("to");
    let Some(&(action, _)) = ACTIONS.iter().find(|(_, to)| *to == wanted) else {
        return Ok(page.go_to("/account"));
    };
    ask(&page, action, None).await
}

pub async fn ask(page: &Page, action: Action, refusal: Option<&Refusal>) -> Reply {
    let owner = match settle(Owner::find(page.app(), &page.visit, None).await)? {
        Ok(owner) => owner,
        Err(refusal) => return refused(page, refusal, &back_to(page, action)).await,
    };
    let held = overview::holdings(page.app(), &owner.user.id, page.visit.caller.now).await?;
    let id = page.params.text("id");
    let account = UpstreamAccount::parse(id).unwrap_or_else(|| UpstreamAccount::new(id, ""));
    let provider = page.providers.get(&account.provider).map(|upstream| &upstream.provider);
    let id = if action == Action::Unlink { &account.subject } else { id };
    let name = match action {
        Action::Link => provider.map(|provider| provider.name.clone()),
        Action::RenamePasskey | Action::RemovePasskey => {
            held.passkeys.iter().find(|key| key.id == id).map(|key| key.name.to_string())
        }
        Action::Unlink => {
            held.links.iter().find(|one| one.account() == account).map(|one| one.label().to_owned())
        }
        _ => Some(String::new()),
    };
    let Some(name) = name else {
        return refused(page, Refusal::NotFound, Subject::Security.path()).await;
    };
    let back = Subject::of(&back_to(page, action)).path();
    let reply = page.render(
        &Resume {
            frame: page.frame().refusing(refusal),
            action,
            id,
            name,
            provider,
            back,
            pending_address: held.pending_address,
        },
        refusal,
    );
    if action == Action::Link { leading_away(reply) } else { reply }
}
