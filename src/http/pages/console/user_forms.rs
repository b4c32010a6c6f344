//! The changes to a user that ask first.

use std::sync::Arc;

use chrono::NaiveDateTime;
use poem::http::StatusCode;

use super::{
    Answer, Console,
    form::{Field, Form, Input},
    request::{Halt, invalid},
    user::describe,
    user_actions::loss,
};
use crate::{
    domain::{
        admin_key::AdminKey,
        event::Kind,
        id::ClientId,
        operator::Role,
        recovery::Loss,
        time::{Timestamp, days},
        user::User,
        webhook::Webhook,
    },
    flows::{
        admin::{
            Rejection,
            secure::{self, Secured},
            undo::{Undone, UndoneRole},
            user_access::{self, Factor},
            users::{self, Naming, UserChanges},
        },
        console::{events, record_look},
    },
    language::Words,
};

const MINUTE: &str = "%Y-%m-%dT%H:%M";

/// The user, and a form that names them. To see that is a look like any other.
async fn about(console: &Console, title: &str, button: &'static str) -> Result<(User, Form), Halt> {
    let user = console.target().await?;
    record_look(console.app(), console.caller.event(Kind::UserViewed).user(&user.id)).await?;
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
        let user = users::invite(console.app(), &console.caller, email, naming, None).await?;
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
        .ok_or(Rejection::NotFound("API key"))?;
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
        .find(|factor| factor.id == console.param("part"))
        .ok_or(Rejection::NotFound("factor"))?;
    let effects = effects(&[
        &format!(
            "{} is removed with no wait. Be sure that it is the owner who asks.",
            describe(factor).1
        ),
        "Their sessions end, with the API keys that came of it, and they are told by mail.",
    ]);
    let remove = async {
        user_access::remove_factor(console.app(), &console.caller, &user.id, &factor.id).await?;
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
    console.submit(Form { fields, ..form }, change).await
}

/// In two steps: the time, and then what that time would undo.
pub async fn secure(console: Arc<Console>) -> Answer {
    let (user, form) = about(&console, "Secure the account", "Secure the account").await?;
    let (app, caller) = (console.app(), &console.caller);
    let since = Field::new("since", "A time before the intruder came, in UTC", Input::Time)
        .hint("The account goes back to the address and the ways in of that time. Too early is safer than too late.")
        .value((caller.now - days(7)).utc().format(MINUTE));
    let (title, lead, back) = (form.title.clone(), form.lead.clone(), form.back.clone());
    let first_step = Form {
        title,
        lead,
        back,
        fields: vec![since],
        button: "See what this would do",
        ..Form::default()
    };
    let act = async {
        let since = NaiveDateTime::parse_from_str(console.param("since"), MINUTE)
            .map_err(|_| invalid("give the time like 2026-01-31T09:30"))?;
        let (since, is_confirmed) =
            (Timestamp(since.and_utc().timestamp_millis()), console.is_ticked("confirmed"));
        let (factors, _) = user_access::holdings(app, &user.id, caller.now).await?;
        let secured = secure::secure(app, caller, &user.id, since, !is_confirmed).await?;
        if is_confirmed {
            return console.done("/user", &user.id, "secured");
        }
        let hidden = |name, value| Field::new(name, "", Input::Hidden).value(value);
        let fields = vec![hidden("since", console.param("since")), hidden("confirmed", "on")];
        console.ask(
            Form { effects: in_sentences(&secured, &factors), fields, ..form },
            StatusCode::OK,
            None,
        )
    };
    console.submit(first_step, act).await
}

fn in_sentences(secured: &Secured, factors: &[Factor]) -> Vec<String> {
    let names = |ids: &[String]| {
        let named: Vec<_> = factors
            .iter()
            .filter(|factor| ids.contains(&factor.id))
            .map(|factor| describe(factor).1)
            .collect();
        (!named.is_empty()).then(|| named.join(", "))
    };
    let Secured { email, ended_sessions, revoked_api_keys, .. } = secured;
    let sentences = [
        secured
            .replaced_email
            .as_ref()
            .map(|now| format!("The address goes back from {now} to {email}.")),
        names(&secured.removed_factors).map(|names| format!("Removed: {names}.")),
        names(&secured.kept_factors).map(|names| format!("Kept, from before that time: {names}.")),
        Some(format!(
            "Sessions that end: {ended_sessions}. API keys that end: {revoked_api_keys}."
        )),
        (!secured.cancelled_requests.is_empty())
            .then(|| "Recoveries that wait are cancelled.".to_owned()),
        secured.reset_mailed.then(|| {
            format!("A reset link goes to {email}. Check first that the owner reads mail there.")
        }),
    ];
    sentences.into_iter().flatten().chain(undone_in_sentences(&secured.undone)).collect()
}

fn undone_in_sentences(undone: &Undone) -> Vec<String> {
    let role = |UndoneRole { user, was, role, is_suspended }: &UndoneRole| {
        let (who, was) = (&user.email, was.as_str());
        match role.map(Role::as_str) {
            None => format!("{who} loses the role {was}."),
            Some(role) if *is_suspended => format!("{who} is suspended, with the role {role}."),
            Some(role) => format!("{who} goes back from {was} to {role}."),
        }
    };
    let keys = |keys: &[AdminKey]| keys.iter().map(|key| key.name.to_string()).collect();
    let webhooks = |all: &[Webhook]| all.iter().map(Webhook::origin).collect();
    let clients = |ids: &[ClientId]| ids.iter().map(ClientId::to_string).collect();
    let lists: [(_, Vec<String>); 6] = [
        ("Admin keys that end", keys(&undone.revoked_admin_keys)),
        ("Admin keys that go back to their earlier owner", keys(&undone.returned_admin_keys)),
        ("Webhooks that are deleted", webhooks(&undone.deleted_webhooks)),
        ("Webhooks that were changed, and are switched off", webhooks(&undone.disabled_webhooks)),
        ("Clients that are deleted", clients(&undone.deleted_clients)),
        ("Clients that were changed, for you to check", clients(&undone.clients_to_check)),
    ];
    let lists = lists.iter().filter(|(_, names)| !names.is_empty());
    let lists = lists.map(|(what, names)| format!("{what}: {}.", names.join(", ")));
    undone.roles.iter().map(role).chain(lists).collect()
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
