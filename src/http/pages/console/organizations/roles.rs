//! The roles that members can have.

use std::sync::Arc;

use askama::Template;

use crate::{
    domain::{
        admin::Action,
        organization::{BUILT_IN, MemberRole},
    },
    flows::organization::roles::{self, Saving},
    http::pages::{
        console::{
            form::{Field, Form, Input},
            request::{Answer, Console},
        },
        layout::frame::Frame,
    },
};

const PAGE: &str = "/organizations/roles";

#[derive(Template)]
#[template(path = "console/organization_roles.html")]
struct RolesPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    roles: Vec<MemberRole>,
}

impl RolesPage<'_> {
    fn is_built_in(&self, role: &MemberRole) -> bool {
        BUILT_IN.contains(&role.name.as_str())
    }
}

pub async fn list(console: Arc<Console>) -> Answer {
    console.show(&RolesPage {
        roles: roles::list(console.app()).await?,
        frame: console.frame(),
        console: &console,
    })
}

pub async fn set(console: Arc<Console>) -> Answer {
    let known =
        roles::list(console.app()).await?.into_iter().find(|role| role.name == console.id());
    let permissions = Field::new("permissions", "Permissions", Input::Lines)
        .hint("Your app’s, one on each line, such as ledger:write.");
    let form = Form {
        lead: "It is the same in every organization.".to_owned(),
        button: "Save",
        back: console.link(PAGE, ""),
        ..Form::default()
    };
    let (name, saving, form) = match known {
        Some(role) => {
            let fields = vec![permissions.value(Vec::from_iter(role.permissions).join("\n"))];
            (
                console.id(),
                Saving::ReplacesPermissions,
                Form {
                    title: format!("The role {}", role.name),
                    fields,
                    basis: Some(String::new()),
                    ..form
                },
            )
        }
        None => {
            let fields = vec![Field::new("name", "Name", Input::Text), permissions];
            (
                console.param("name"),
                Saving::AddsPermissions,
                Form { title: "New role".to_owned(), fields, ..form },
            )
        }
    };
    let save = async {
        roles::save(console.app(), &console.caller, name, console.items("permissions"), saving)
            .await?;
        console.done(PAGE, "", "saved")
    };
    console.submit(form, save).await
}

pub async fn delete(console: Arc<Console>) -> Answer {
    let form = Form {
        title: format!("Delete the role {}", console.id()),
        effects: vec!["Invitations that give it stop working.".to_owned()],
        button: "Delete for good",
        is_dangerous: true,
        back: console.link(PAGE, ""),
        ..Form::default()
    };
    let delete = async {
        roles::delete(console.app(), &console.caller, console.id()).await?;
        console.done(PAGE, "", "deleted")
    };
    console.submit(form, delete).await
}
