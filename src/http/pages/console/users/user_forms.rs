//! The changes to a user that ask first.

use std::sync::Arc;

use super::{user::describe, user_actions::loss};
use crate::{
    domain::{
        account::{User, recovery::Loss},
        history::EventKind,
    },
    flows::{
        admin::{
            AdminRefusal, users,
            users::{
                Naming, UserChanges,
                invitations::{self, Invitation},
                user_access,
            },
        },
        console::{events, record_look},
    },
    http::pages::console::{
        Answer, Console,
        form::{Field, Form, Input},
        request::Halt,
    },
    language::Words,
};

/// The user, and a form that names them. To see that is a look like any other.
pub async fn about(
    console: &Console,
    title: &str,
    button: &'static str,
) -> Result<(User, Form), Halt> {
    let user = console.target().await?;
    record_look(console.app(), console.caller.event(EventKind::UserViewed).user(&user.id)).await?;
    let form = Form {
        title: title.to_owned(),
        lead: format!("For {}, {}.", user.name, user.email),
        button,
        is_dangerous: true,
        back: console.link("/user", &user.id),
        ..Form::default()
    };
    Ok((user, form))
}

fn effects(list: &[&str]) -> Vec<String> {
    list.iter().map(|effect| (*effect).to_owned()).collect()
}

pub async fn invite(console: Arc<Console>) -> Answer {
    let form = Form {
        title: "Invite someone".to_owned(),
        lead: "They get a link that sets up their account, also while sign-up is closed."
            .to_owned(),
        fields: vec![
            Field::new("email", "Email", Input::Text),
            Field::new("name", "Name", Input::OptionalText),
            Field::new("client", "App", Input::OptionalText)
                .hint("A client’s id. The link ends there, signed in."),
        ],
        button: "Send the invitation",
        back: console.link("/users", ""),
        ..Form::default()
    };
    let invite = async {
        let email = console.param("email");
        let is_new = users::find(console.app(), email).await.is_err();
        let name = console.optional("name").filter(|_| is_new);
        let naming = Naming { name, ..Naming::default() };
        let invitation = Invitation {
            email: email.to_owned(),
            naming,
            client_id: console.optional("client"),
            ..Invitation::default()
        };
        let user = invitations::invite(console.app(), &console.caller, invitation).await?;
        console.done("/user", user.id, "mailed")
    };
    console.submit(form, invite).await
}

pub async fn start_recovery(console: Arc<Console>) -> Answer {
    let (user, form) = about(&console, "Start a recovery", "Start the wait").await?;
    let loss = loss(&console)?;
    let what = match loss {
        Loss::Passkeys => "their passkeys are removed",
        Loss::Device => "their passkeys are removed and two-step verification is turned off",
        Loss::Authenticator | Loss::Mailbox => "two-step verification is turned off",
    };
    let effects = effects(&[
        &format!(
            "In {}, {what}.",
            Words::for_operators().duration(loss.wait(console.app().settings.waits))
        ),
        "They are mailed now and when it is done, and can cancel it from those mails.",
        "Using what was reported as lost cancels it too.",
    ]);
    let start = async {
        user_access::start_recovery(console.app(), &console.caller, &user.id, loss).await?;
        console.done("/user", &user.id, "started")
    };
    console.submit(Form { effects, is_dangerous: false, ..form }, start).await
}

pub async fn disable(console: Arc<Console>) -> Answer {
    let (user, form) = about(&console, "Disable this user", "Disable").await?;
    let effects = effects(&[
        "Nothing signs them in until they are enabled.",
        "Their sessions, tokens and API keys end for good.",
    ]);
    let disable = async {
        users::set_disabled(console.app(), &console.caller, &user.id, true).await?;
        console.done("/user", &user.id, "disabled")
    };
    console.submit(Form { effects, ..form }, disable).await
}

pub async fn enable(console: Arc<Console>) -> Answer {
    let (user, form) = about(&console, "Enable this user", "Enable").await?;
    let disabling = events::last_disabling(console.app(), &user.id).await?;
    let (factors, _) = user_access::holdings(console.app(), &user.id, console.caller.now).await?;
    let ways: Vec<_> = factors
        .iter()
        .map(|factor| describe(factor).1)
        .chain(["a reset by mail".to_owned()])
        .collect();
    let why = disabling
        .and_then(|named| named.event.detail)
        .map(|why| format!("They were disabled because {why}."));
    let effects = why
        .into_iter()
        .chain([format!("All that guards the account then: {}.", ways.join(", "))])
        .collect();
    let enable = async {
        users::set_disabled(console.app(), &console.caller, &user.id, false).await?;
        console.done("/user", &user.id, "enabled")
    };
    console.submit(Form { effects, is_dangerous: false, ..form }, enable).await
}

pub async fn revoke_api_key(console: Arc<Console>) -> Answer {
    let (user, form) = about(&console, "Revoke an API key", "Revoke").await?;
    let (_, held) = user_access::holdings(console.app(), &user.id, console.caller.now).await?;
    let key = held
        .api_keys
        .iter()
        .find(|key| key.id == console.param("part"))
        .ok_or(AdminRefusal::NotFound("API key"))?;
    let effects = vec![format!("“{}” stops working at once.", key.name)];
    let revoke = async {
        user_access::revoke_api_key(console.app(), &console.caller, &user.id, &key.id).await?;
        console.done("/user", &user.id, "removed")
    };
    console.submit(Form { effects, ..form }, revoke).await
}

pub async fn remove_factor(console: Arc<Console>) -> Answer {
    let (user, form) = about(&console, "Remove a way in", "Remove now").await?;
    let (factors, _) = user_access::holdings(console.app(), &user.id, console.caller.now).await?;
    let factor = factors
        .iter()
        .find(|factor| console.param("part").parse().as_ref() == Ok(&factor.id))
        .ok_or(AdminRefusal::NotFound("factor"))?;
    let effects = effects(&[
        &format!(
            "{} is removed with no wait. Be sure that it is the owner who asks.",
            describe(factor).1
        ),
        "Their sessions end, with the API keys that came of it, and they are told by mail.",
    ]);
    let remove = async {
        user_access::remove_factor(console.app(), &console.caller, &user.id, console.param("part"))
            .await?;
        console.done("/user", &user.id, "removed")
    };
    console.submit(Form { effects, ..form }, remove).await
}

pub async fn change_address(console: Arc<Console>) -> Answer {
    let (user, form) = about(&console, "Change the address", "Change the address").await?;
    let hint = "It changes at once, and both addresses are told. Whoever reads mail there can reset the password.";
    let fields = vec![Field::new("email", "New address", Input::Text).hint(hint)];
    let change = async {
        let changes = UserChanges {
            email: Some(console.param("email").to_owned()),
            ..UserChanges::default()
        };
        users::update(console.app(), &console.caller, &user.id, changes).await?;
        console.done("/user", &user.id, "saved")
    };
    console.submit(Form { fields, basis: Some(user.email.to_string()), ..form }, change).await
}

pub async fn delete(console: Arc<Console>) -> Answer {
    let (user, form) = about(&console, "Delete this user", "Delete for good").await?;
    let effects = effects(&[
        "Their account goes, and nothing brings it back.",
        "Their id stays in the history, for apps to learn of it.",
        "The evidence of what they approved stays for its own time, under that id.",
    ]);
    let delete = async {
        users::delete(console.app(), &console.caller, &user.id).await?;
        console.done("/users", "", "deleted")
    };
    console.submit(Form { effects, ..form }, delete).await
}
