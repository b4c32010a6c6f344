//! Securing an account after a takeover.

use std::sync::Arc;

use chrono::NaiveDateTime;
use poem::http::StatusCode;

use super::{user::describe, user_forms::about};
use crate::{
    domain::{
        account::FactorId,
        admin::{Role, admin_key::AdminKey, webhook::Webhook},
        base::{ClientId, Timestamp, days},
    },
    flows::admin::users::{
        secure,
        secure::{Secured, Takeover},
        undo::{Undone, UndoneRole},
        user_access,
        user_access::Factor,
    },
    http::pages::console::{
        Answer, Console,
        form::{Field, Form, Input},
        request::invalid,
    },
};

const MINUTE: &str = "%Y-%m-%dT%H:%M";

/// In two steps: the time, and then what that time would undo.
pub async fn secure(console: Arc<Console>) -> Answer {
    let (user, form) = about(&console, "Secure the account", "Secure the account").await?;
    let (app, caller) = (console.app(), &console.caller);
    let since = Field::new("since", "A time before the intruder came, in UTC", Input::Time)
        .hint("The account goes back to the name and the ways in of that time. Too early is safer than too late.")
        .value((caller.now - days(7)).utc().format(MINUTE));
    let choices =
        vec![("restore", "Go back to the one of that time"), ("keep", "Keep the present one")];
    let address = Field::new("address", "The address", Input::Choice(choices));
    let address = match secure::has_operators_address(app, &user.id).await? {
true => address.hint("An administrator set the present one. The reset link goes to the one that you choose.").value("keep"),
false => address.hint("The reset link goes to the one that you choose."),
};
    let (title, lead, back) = (form.title.clone(), form.lead.clone(), form.back.clone());
    let first_step = Form {
        title,
        lead,
        back,
        fields: vec![since, address],
        button: "See what this would do",
        ..Form::default()
    };
    let act = async {
        let since = NaiveDateTime::parse_from_str(console.param("since"), MINUTE)
            .map_err(|_| invalid("give the time like 2026-01-31T09:30"))?;
        let (since, is_confirmed) =
            (Timestamp(since.and_utc().timestamp_millis()), console.is_ticked("confirmed"));
        let (factors, _) = user_access::holdings(app, &user.id, caller.now).await?;
        let keeps_address = console.optional("address").map(|choice| choice == "keep");
        let secured = secure::secure(
            app,
            caller,
            &user.id,
            Takeover { since, keeps_address, seen_address: console.optional("email") },
            !is_confirmed,
        )
        .await?;
        if is_confirmed {
            return console.done("/user", &user.id, "secured");
        }
        let hidden = |name, value| Field::new(name, "", Input::Hidden).value(value);
        let fields = vec![
            hidden("since", console.param("since")),
            hidden("address", console.param("address")),
            hidden("email", secured.email.as_str()),
            hidden("confirmed", "on"),
        ];
        console.ask(
            Form { effects: in_sentences(&secured, &factors), fields, ..form },
            StatusCode::OK,
            None,
        )
    };
    console.submit(first_step, act).await
}

fn in_sentences(secured: &Secured, factors: &[Factor]) -> Vec<String> {
    let names = |ids: &[FactorId]| {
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
        secured.restored_name.as_ref().map(|name| format!("The name goes back to {name}.")),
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
    sentences
        .into_iter()
        .flatten()
        .chain(undone_in_sentences(&secured.undone))
        .chain(secured.undone_in_organizations.clone())
        .collect()
}

fn undone_in_sentences(undone: &Undone) -> Vec<String> {
    let role = |UndoneRole { user, was, role, is_suspended }: &UndoneRole| {
        let (who, was) = (&user.email, was.into_str());
        match role.as_ref().map(Role::into_str) {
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
