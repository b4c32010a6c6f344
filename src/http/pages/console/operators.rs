//! Who may use the console.

use std::sync::Arc;

use askama::Template;

use super::{
    Answer, Console,
    form::{Field, Form, Input},
    request::{Halt, invalid},
};
use crate::{
    domain::{
        account::User,
        admin::{
            Action, Role,
            operator::{Operator, OperatorState},
            permission::Target,
        },
        base::UserId,
    },
    flows::{
        admin::{AdminRefusal, admin_keys, operators, users},
        console::access,
    },
    http::pages::layout::frame::Frame,
};

#[derive(Template)]
#[template(path = "console/operators.html")]
struct OperatorsPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    operators: Vec<(Operator, Target)>,
}

impl OperatorsPage<'_> {
    fn may_change(&self, target: &Target) -> bool {
        self.console.foresee(Action::MakeAdmin, Some(target)).is_ok()
    }

    fn may_remove(&self, target: &Target) -> bool {
        self.console.foresee(Action::RemoveRole, Some(target)).is_ok()
    }
}

pub async fn list(console: Arc<Console>) -> Answer {
    let mut operators = Vec::new();
    for operator in operators::list(console.app()).await? {
        let target = access::target(console.app(), &operator.user).await?;
        operators.push((operator, target));
    }
    console.show(&OperatorsPage { frame: console.frame(), console: &console, operators })
}

/// With an id, it changes that operator's role.
pub async fn set(console: Arc<Console>) -> Answer {
    let known = match console.optional("id") {
        Some(_) => Some(operators::get(console.app(), &console.target().await?.id).await?),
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
            vec![role.value(operator.role.into_str())],
        ),
        None => {
            let user = Field::new("user", "Address or id", Input::Text)
                .hint("Of a user who has an account already.");
            ("Add an operator".to_owned(), vec![user, role])
        }
    };
    let mut effects = Vec::new();
    if let Some(operator) = &known {
        if console.state_of(operator) != OperatorState::Active {
            effects.push("They can’t open the console now. Saving makes a new enrolment secret, and lifts any suspension.".to_owned());
        }
        if operator.role == Role::Admin {
            let keys = keys_of(&console, &operator.user.id).await?;
            effects.extend(
                keys.map(|keys| format!("With a lesser role, their admin keys end: {keys}.")),
            );
        }
    }
    let basis = known.as_ref().map(|_| effects.concat());
    let set = async {
        let user = match known {
            Some(operator) => operator.user,
            None => newcomer(&console).await?,
        };
        let role = console.param("role").parse().map_err(invalid)?;
        let (_, secret) = operators::add(console.app(), &console.caller, &user.id, role).await?;
        let Some(secret) = secret else { return console.done("/operators", "", "saved") };
        let lead = format!(
            "Pass it to {}, by another way than their mail. The console asks them for it once. It lasts three days, and is shown this once.",
            user.email
        );
        let onward = console.link("/operators", "");
        console.reveal("The enrolment secret", &lead, secret.expose(), &onward).await
    };
    console
        .submit(
            Form {
                title,
                fields,
                effects,
                basis,
                button: "Save",
                back: console.link("/operators", ""),
                ..Form::default()
            },
            set,
        )
        .await
}

async fn newcomer(console: &Console) -> Result<User, Halt> {
    let user = users::find(console.app(), console.param("user")).await?;
    match operators::of_user(console.app(), &user.id).await? {
        Some(Operator { role, .. }) => Err(AdminRefusal::Conflict(format!("this user has the role {} already. To give another, press Change in the list of operators", role.into_str())).into()),
        None => Ok(user),
    }
}

pub async fn remove(console: Arc<Console>) -> Answer {
    let user = operators::get(console.app(), &console.target().await?.id).await?.user;
    let keys = keys_of(&console, &user.id).await?;
    let form = Form {
        title: "Remove an operator".to_owned(),
        lead: format!("{} is shut out of the console at once. Their account stays.", user.email),
        effects: Vec::from_iter(keys.map(|keys| {
            format!("Their admin keys end: {keys}. To keep one, first take it over under Keys.")
        })),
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

/// The names of their admin keys, if they have any.
async fn keys_of(console: &Console, owner: &UserId) -> Result<Option<String>, Halt> {
    let keys = admin_keys::list(console.app()).await?;
    let own = keys.iter().filter(|key| key.owner.as_ref() == Some(owner));
    let names = Vec::from_iter(own.map(|key| key.name.as_str()));
    Ok((!names.is_empty()).then(|| names.join(", ")))
}
