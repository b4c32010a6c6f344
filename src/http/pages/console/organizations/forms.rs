//! The forms that create and change an organization.

use std::sync::Arc;

use crate::{
    domain::{
        base::UserId,
        organization::{MEMBER, Organization, parse_addresses},
    },
    flows::{
        admin::{AdminRefusal, users},
        organization::{
            Mandate, domains, invitations,
            lifecycle::{self, Changes},
            members,
        },
    },
    http::pages::console::{
        form::{Field, Form, Input},
        request::{Answer, Console, Halt, invalid},
    },
};

const ROLES_HINT: &str = "With spaces or commas between them, such as admin or member.";

pub(super) async fn about(
    console: &Console,
    title: &str,
    button: &'static str,
) -> Result<(Mandate, Form), Halt> {
    let mandate = console.look_at_organization().await?;
    let Organization { id, slug, name, .. } = &mandate.organization;
    let (lead, back) = (format!("For {name} ({slug})."), console.link("/organization", id));
    Ok((mandate, Form { title: title.to_owned(), lead, button, back, ..Form::default() }))
}

pub async fn create(console: Arc<Console>) -> Answer {
    let form = Form {
        title: "New organization".to_owned(),
        fields: vec![
            Field::new("name", "Name", Input::Text),
            Field::new("slug", "Slug", Input::Text)
                .hint("Letters, digits and dashes. Apps put it in addresses, so it never changes."),
            Field::new("owner", "Owner", Input::Text).hint("A user’s address or id."),
        ],
        button: "Create the organization",
        back: console.link("/organizations", ""),
        ..Form::default()
    };
    let create = async {
        let (app, owner) =
            (console.app(), users::find(console.app(), console.param("owner")).await?.id);
        let changes = Changes { name: console.optional("name"), ..Changes::default() };
        let made =
            lifecycle::create(app, &console.caller, console.param("slug"), &owner, changes).await?;
        console.done("/organization", made.id, "saved")
    };
    console.submit(form, create).await
}

pub async fn edit(console: Arc<Console>) -> Answer {
    let (Mandate { organization: own, .. }, form) =
        about(&console, "Edit the organization", "Save").await?;
    let levels = vec![("pwd", "Any sign-in"), ("mfa", "A second factor"), ("phr", "A passkey")];
    let fields = vec![
        Field::new("name", "Name", Input::Text).value(&own.name),
        Field::new("min_acr", "Its tokens take at least", Input::Choice(levels))
            .value(own.policy.min_acr.into_str()),
        Field::tick("bar_agents", "Bar agents", own.policy.bars_agents),
        Field::tick(
            "allowed",
            "Its invitations pass a closed sign-up or a waitlist",
            own.is_allowed,
        ),
        Field::tick("disabled", "Disabled: no token for it works, and nobody joins", own.disabled),
    ];
    let save = async {
        let changes = Changes {
            name: Some(console.param("name").to_owned()),
            min_acr: Some(console.param("min_acr").parse().map_err(invalid)?),
            bars_agents: Some(console.is_ticked("bar_agents")),
            is_allowed: Some(console.is_ticked("allowed")),
            disabled: Some(console.is_ticked("disabled")),
            ..Changes::default()
        };
        lifecycle::update(console.app(), &console.caller, console.id(), changes, Some(&own))
            .await?;
        console.done("/organization", &own.id, "saved")
    };
    console.submit(Form { fields, basis: Some(String::new()), ..form }, save).await
}

/// With a `part`, for that member.
pub async fn put_member(console: Arc<Console>) -> Answer {
    let (app, (mandate, form)) = (console.app(), about(&console, "Add a member", "Save").await?);
    let roles = Field::new("roles", "Roles", Input::Text).hint(ROLES_HINT);
    let member = match console.optional("part") {
        Some(id) => Some(members::get(app, &mandate, &UserId(id)).await?),
        None => None,
    };
    let form = match &member {
        Some(member) => Form {
            title: format!("Roles of {}", member.email),
            fields: vec![roles.value(member.roles.join(" "))],
            basis: Some(String::new()),
            ..form
        },
        None => Form {
            fields: vec![
                Field::new("user", "User", Input::Text)
                    .hint("An address or an id. They are told by mail."),
                roles.value(MEMBER),
            ],
            ..form
        },
    };
    let save = async {
        let roles = console.items("roles");
        match &member {
            Some(member) => {
                members::set_roles(
                    app,
                    console.by(),
                    console.id(),
                    &member.user_id,
                    &roles,
                    Some(&member.roles),
                )
                .await?
            }
            None => {
                let user = users::find(app, console.param("user")).await?.id;
                if members::get(app, &mandate, &user).await.is_ok() {
                    return Err(
                        AdminRefusal::Conflict("they are a member already".to_owned()).into()
                    );
                }
                members::put(app, &console.caller, console.id(), &user, Some(&roles)).await?;
            }
        }
        console.done("/organization", console.id(), "saved")
    };
    console.submit(form, save).await
}

pub async fn invite(console: Arc<Console>) -> Answer {
    let (_, form) = about(&console, "Invite", "Send the invitations").await?;
    let fields = vec![
        Field::new("emails", "Addresses", Input::Lines).hint("Up to 50."),
        Field::new("roles", "Roles", Input::Text).hint(ROLES_HINT).value(MEMBER),
    ];
    let send = async {
        let addresses = parse_addresses(console.param("emails"))
            .map_err(|cause| AdminRefusal::Rule(cause.into()))?;
        if invitations::send(
            console.app(),
            console.by(),
            console.id(),
            addresses,
            &console.items("roles"),
            None,
        )
        .await?
        .is_empty()
        {
            return Err(AdminRefusal::Conflict("they are members already".to_owned()).into());
        }
        console.done("/organization", console.id(), "mailed")
    };
    console.submit(Form { fields, ..form }, send).await
}

/// With a `part`, for who may join by that domain.
pub async fn put_domain(console: Arc<Console>) -> Answer {
    let (app, (mandate, form)) = (console.app(), about(&console, "Add a domain", "Save").await?);
    let known = domains::list(app, &mandate)
        .await?
        .into_iter()
        .find(|domain| domain.name == console.param("part"));
    let form = match known.as_ref().filter(|domain| domain.verified_at.is_some()) {
        Some(domain) => {
            let choices = vec![
                ("off", "Need an invitation"),
                ("ask", "May ask to join"),
                ("join", "May join"),
            ];
            let field =
                Field::new("joining", "People with an address there", Input::Choice(choices));
            Form {
                title: domain.name.clone(),
                fields: vec![field.value(domain.joining.into_str())],
                basis: Some(String::new()),
                ..form
            }
        }
        None => {
            let name = Field::new("domain", "Domain", Input::Text).value(console.param("part"));
            Form {
                fields: vec![
                    name,
                    Field::tick("verified", "Take it as proved, with no DNS record", false),
                ],
                ..form
            }
        }
    };
    let save = async {
        match console.optional("joining") {
            Some(joining) => {
                domains::set_joining(
                    app,
                    console.by(),
                    console.id(),
                    console.param("part"),
                    joining.parse().map_err(invalid)?,
                )
                .await?
            }
            None => {
                domains::add(
                    app,
                    console.by(),
                    console.id(),
                    console.param("domain"),
                    console.is_ticked("verified"),
                )
                .await?
            }
        };
        console.done("/organization", console.id(), "saved")
    };
    console.submit(form, save).await
}

pub async fn delete(console: Arc<Console>) -> Answer {
    let (_, form) = about(&console, "Delete the organization", "Delete for good").await?;
    let effects = [
        "Its memberships, invitations, tokens and keys end. The accounts stay.",
        "Its slug can never be used again.",
    ];
    let delete = async {
        lifecycle::delete(console.app(), console.by(), console.id()).await?;
        console.done("/organizations", "", "deleted")
    };
    console
        .submit(
            Form { effects: effects.map(str::to_owned).into(), is_dangerous: true, ..form },
            delete,
        )
        .await
}
