//! Signing keys and admin keys.

use std::sync::Arc;

use askama::Template;

use super::{
    Answer, Console,
    form::{Field, Form, Input},
    request::{Halt, invalid},
};
use crate::{
    domain::{
        admin::{Action, KeyScope, admin_key::AdminKey},
        base::hours,
    },
    flows::admin::{
        AdminRefusal, admin_keys,
        admin_keys::ListedKey,
        system::{
            signing_keys,
            signing_keys::{KeyStatus, State},
        },
    },
    http::pages::layout::frame::Frame,
};

#[derive(Template)]
#[template(path = "console/keys.html")]
struct KeysPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    signing_keys: Vec<KeyStatus>,
    admin_keys: Vec<ListedKey>,
}

impl KeysPage<'_> {
    fn about(&self, ListedKey { key, owner, .. }: &ListedKey) -> String {
        let lifetime = match key.expires_at {
            Some(end) if end <= self.console.caller.now => format!("Expired {end}"),
            Some(end) => format!("Expires {end}"),
            None => format!("Made {}. Never expires", key.created_at),
        };
        match owner {
            Some(owner) => format!("{lifetime}. Ends with the role of {}", owner.email),
            None => lifetime,
        }
    }

    /// Keys that a wrong clock dated further ahead are replaced.
    fn are_new_keys_due(&self) -> bool {
        let soon = self.console.caller.now + hours(2);
        self.signing_keys
            .iter()
            .any(|status| status.state == State::Published && status.key.signs_from <= soon)
    }

    fn is_anothers(&self, key: &AdminKey) -> bool {
        key.owner.as_ref().is_some_and(|owner| *owner != self.console.operator.user.id)
    }
}

fn form(console: &Console, title: &str, lead: &str, button: &'static str) -> Form {
    Form {
        title: title.to_owned(),
        lead: lead.to_owned(),
        button,
        back: console.link("/keys", ""),
        ..Form::default()
    }
}

pub async fn list(console: Arc<Console>) -> Answer {
    let signing_keys = signing_keys::list(console.app(), console.caller.now).await?;
    let admin_keys = admin_keys::list_with_owners(console.app()).await?;
    console.show(&KeysPage { frame: console.frame(), console: &console, signing_keys, admin_keys })
}

pub async fn rotate(console: Arc<Console>) -> Answer {
    let lead = "New keys are published now and start to sign in an hour. Nobody is signed out.";
    let rotate = async {
        if !signing_keys::rotate(console.app(), &console.caller).await? {
            return Err(AdminRefusal::Conflict(
                "nothing was done, because new keys are already waiting to sign".to_owned(),
            )
            .into());
        }
        console.done("/keys", "", "saved")
    };
    console.submit(form(&console, "Rotate the signing keys", lead, "Rotate"), rotate).await
}

pub async fn revoke(console: Arc<Console>) -> Answer {
    let lead = "For a leak. New keys sign at once, and every token that the old ones signed is refused. Sessions and refresh tokens go on.";
    let revoke = async {
        signing_keys::revoke_all(console.app(), &console.caller).await?;
        console.done("/keys", "", "saved")
    };
    console
        .submit(
            Form {
                is_dangerous: true,
                ..form(&console, "Revoke every signing key", lead, "Revoke them all")
            },
            revoke,
        )
        .await
}

pub async fn create_admin_key(console: Arc<Console>) -> Answer {
    let lifetimes =
        vec![("90d", "In 90 days"), ("7d", "In a week"), ("365d", "In a year"), ("never", "Never")];
    let fields = vec![
        Field::new("name", "Name", Input::Text).hint("The history names the key by it."),
        Field::new("expires", "It expires", Input::Choice(lifetimes)),
        Field::new("scopes", "Scopes", Input::OptionalText).hint(
            "For an app: users:read, users:invite, users:metadata, users:write or events:read.",
        ),
        Field::tick("read_only", "Without scopes, it can only read", true),
    ];
    let create = async {
        let lifetime = Some(console.param("expires"))
            .filter(|time| *time != "never")
            .map(crate::domain::base::parse_duration);
        let expires_at = lifetime
            .transpose()
            .map_err(|_| invalid("choose when it expires"))?
            .map(|time| console.caller.now + time);
        let scopes = console
            .items("scopes")
            .into_iter()
            .map(KeyScope::try_from)
            .collect::<Result<Vec<_>, _>>();
        let scopes = Some(scopes.map_err(invalid)?).filter(|scopes| !scopes.is_empty());
        let (name, read_only) =
            (console.param("name"), console.is_ticked("read_only") && scopes.is_none());
        let (_, secret) =
            admin_keys::create(console.app(), &console.caller, name, read_only, scopes, expires_at)
                .await?;
        console
            .reveal(
                "The new admin key",
                "Copy it now. It is shown this once.",
                secret.expose(),
                &console.link("/keys", ""),
            )
            .await
    };
    let lead = "For the admin API. A key that can write can do all that an admin can, in your name. It ends with your role, unless another admin takes it over.";
    console
        .submit(Form { fields, ..form(&console, "New admin key", lead, "Create the key") }, create)
        .await
}

async fn named_key(console: &Console) -> Result<AdminKey, Halt> {
    let mut keys = admin_keys::list(console.app()).await?.into_iter();
    Ok(keys.find(|key| key.id == console.id()).ok_or(AdminRefusal::NotFound("admin key"))?)
}

pub async fn take_over_admin_key(console: Arc<Console>) -> Answer {
    let key = named_key(&console).await?;
    let take_over = async {
        admin_keys::take_over(console.app(), &console.caller, &key.id, None).await?;
        console.done("/keys", "", "saved")
    };
    let lead = format!(
        "“{}” then acts in your name, and ends with your role. Its secret stays the same, so whoever has a copy can still use it.",
        key.name
    );
    console.submit(form(&console, "Take an admin key over", &lead, "Take it over"), take_over).await
}

pub async fn revoke_admin_key(console: Arc<Console>) -> Answer {
    let key = named_key(&console).await?;
    let revoke = async {
        admin_keys::revoke(console.app(), &console.caller, &key.id).await?;
        console.done("/keys", "", "removed")
    };
    let lead = format!("“{}” stops working at once.", key.name);
    console
        .submit(
            Form { is_dangerous: true, ..form(&console, "Revoke an admin key", &lead, "Revoke") },
            revoke,
        )
        .await
}
