//! Who may use the console.

use std::sync::Arc;

use askama::Template;

use super::{
    Answer, Console,
    form::{Field, Form, Input},
    request::invalid,
};
use crate::{
    domain::{id::UserId, operator::Operator},
    flows::admin::{operators, users},
    http::pages::frame::Frame,
};

#[derive(Template)]
#[template(path = "console/operators.html")]
struct OperatorsPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    operators: Vec<Operator>,
}

pub async fn list(console: Arc<Console>) -> Answer {
    let operators = operators::list(console.app()).await?;
    console.show(&OperatorsPage { frame: console.frame(), console: &console, operators })
}

/// With an id, it changes that operator's role.
pub async fn set(console: Arc<Console>) -> Answer {
    let known = match console.optional("id") {
        Some(id) => Some(operators::get(console.app(), &UserId(id)).await?),
        None => None,
    };
    let roles = vec![
        ("viewer", "Viewer: reads"),
        ("support", "Support: helps users back in"),
        ("admin", "Admin: does everything"),
    ];
    let role = Field::new("role", "Role", Input::Choice(roles));
    let (title, fields) = match &known {
        Some(operator) => (
            format!("The role of {}", operator.user.email),
            vec![role.value(operator.role.as_str())],
        ),
        None => {
            let user = Field::new("user", "Address or id", Input::Text)
                .hint("Of a user who has an account already.");
            ("Add an operator".to_owned(), vec![user, role])
        }
    };
    let set = async {
        let user = match known {
            Some(operator) => operator.user,
            None => users::find(console.app(), console.param("user")).await?,
        };
        console.spare_oneself(&user.id)?;
        let role = console.param("role").parse().map_err(invalid)?;
        operators::add(console.app(), &console.caller, &user.id, role).await?;
        console.done("/operators", "", "saved")
    };
    console
        .submit(
            Form {
                title,
                fields,
                button: "Save",
                back: console.link("/operators", ""),
                ..Form::default()
            },
            set,
        )
        .await
}

pub async fn remove(console: Arc<Console>) -> Answer {
    let user = operators::get(console.app(), &UserId(console.id().to_owned())).await?.user;
    console.spare_oneself(&user.id)?;
    let form = Form {
        title: "Remove an operator".to_owned(),
        lead: format!(
            "{} is shut out of the console at once. Their account stays, and so do any admin keys that they made.",
            user.email
        ),
        button: "Remove",
        is_dangerous: true,
        back: console.link("/operators", ""),
        ..Form::default()
    };
    let remove = async {
        operators::remove(console.app(), &console.caller, &user.id).await?;
        console.done("/operators", "", "removed")
    };
    console.submit(form, remove).await
}
