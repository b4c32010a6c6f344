//! The buttons on an organization's page that ask only for a yes.

use std::sync::Arc;

use super::forms::about;
use crate::{
    domain::base::UserId,
    flows::{
        admin::users,
        organization::{access, domains, invitations, joining, members},
    },
    http::pages::console::{
        form::Form,
        request::{Answer, Console, invalid},
    },
};

/// Each with its button, what it means, and whether it takes something away.
const STEPS: [(&str, &str, &str, bool); 9] = [
    (
        "remove",
        "Remove the member",
        "Their tokens, keys and invitations for it end. Only a new invitation lets them back.",
        true,
    ),
    ("approve", "Approve the request", "They get the role member.", false),
    ("decline", "Decline the request", "They cannot ask again.", true),
    ("resend", "Send the invitation again", "The new link takes the place of the old one.", false),
    ("revoke", "Revoke the invitation", "Its link stops working.", true),
    ("verify", "Look for the DNS record", "If it is there, the domain is proved.", false),
    ("release", "Remove the domain", "Members who came by it stay.", true),
    ("end", "End the access", "It stops at its next request.", true),
    ("resume", "Let the client in again", "It gets tokens for the organization.", false),
];

/// `part` is the step, a space, and what it is done to.
pub async fn confirm(console: Arc<Console>) -> Answer {
    let (step, subject) = console.param("part").split_once(' ').unwrap_or_default();
    let (_, button, effect, is_dangerous) = STEPS
        .into_iter()
        .find(|(name, ..)| *name == step)
        .ok_or_else(|| invalid("this link is damaged"))?;
    let (app, by, id, user) =
        (console.app(), console.by(), console.id(), UserId(subject.to_owned()));
    let named = match step {
        "remove" | "approve" | "decline" => users::get(app, &user).await?.email.to_string(),
        _ => subject.to_owned(),
    };
    let (_, form) = about(&console, &format!("{button}: {named}"), button).await?;
    let act = async {
        match step {
            "remove" => members::remove(app, by, id, &user).await?,
            "approve" | "decline" => joining::answer(app, by, id, &user, step == "approve").await?,
            "resend" => invitations::send_again(app, by, id, subject).await.map(drop)?,
            "revoke" => invitations::revoke(app, by, id, subject).await?,
            "verify" => domains::verify(app, by, id, subject).await.map(drop)?,
            "release" => domains::remove(app, by, id, subject).await?,
            "end" => access::end(app, by, id, subject).await?,
            _ => access::resume(app, by, id, subject).await?,
        }
        console.done("/organization", id, if is_dangerous { "removed" } else { "saved" })
    };
    console.submit(Form { effects: vec![effect.to_owned()], is_dangerous, ..form }, act).await
}
