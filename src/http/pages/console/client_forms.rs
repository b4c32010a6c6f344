//! Creating and changing a client.

use std::sync::Arc;

use serde_json::{Value, json};

use super::{
    Answer, Console,
    clients::{PRESETS, app_settings},
    form::{Field, Form, Input},
    request::{Halt, invalid},
};
use crate::{
    crypto::{base64url, random},
    domain::client::{
        Client, ClientSettings,
        nextjs::NextApp,
        settings::{Patch, SETTINGS, Setting, Shape},
        signing_key::Algorithm,
    },
    flows::admin::{
        AdminRefusal,
        apps::{clients, clients::WithSecret},
    },
};

const ONE_A_LINE: &str = "One on each line.";
const MATCHED_EXACTLY: &str = "One on each line. Each is matched exactly.";

pub async fn create(console: Arc<Console>) -> Answer {
    let preset = PRESETS.into_iter().find(|(name, ..)| *name == console.param("part"));
    let (preset, title, lead) = preset.ok_or(AdminRefusal::NotFound("kind of client"))?;
    let form = Form {
        title: format!("New client: {title}"),
        lead: lead.to_owned(),
        fields: vec![
            Field::new("client_id", "Client id", Input::Text)
                .hint("Such as ledger. It cannot be changed."),
            Field::new("name", "Name", Input::OptionalText)
                .hint("What the sign-in page calls the app."),
            match preset {
                "nextjs" => Field::new("app", "The app’s address", Input::Text)
                    .hint("Such as https://app.example.com, with its basePath."),
                "machine" => Field::new("machine_scopes", "Scopes", Input::Lines).hint(ONE_A_LINE),
                "device" => Field::new("api_scopes", "API scopes", Input::Lines).hint(ONE_A_LINE),
                _ => Field::new("redirect_uris", "Redirect addresses", Input::Lines)
                    .hint(MATCHED_EXACTLY),
            },
        ],
        button: "Create the client",
        back: console.link("/clients", ""),
        ..Form::default()
    };
    let create = async {
        let plain = ClientSettings::default();
        let settings = match preset {
            "nextjs" => {
                let app: NextApp = console
                    .param("app")
                    .parse()
                    .map_err(|cause| invalid(format!("the app’s address: {cause}")))?;
                ClientSettings { id_token_alg: Algorithm::Es256, ..app.client() }
            }
            "machine" => {
                ClientSettings { machine_scopes: console.items("machine_scopes"), ..plain }
            }
            "device" => ClientSettings {
                api_scopes: console.items("api_scopes"),
                public: true,
                device_grant: true,
                ..plain
            },
            _ => ClientSettings {
                redirect_uris: console.items("redirect_uris"),
                public: preset == "public",
                ..plain
            },
        };
        let settings = ClientSettings { name: console.optional("name"), ..settings };
        saved(
            &console,
            clients::create(console.app(), &console.caller, console.param("client_id"), settings)
                .await?,
        )
        .await
    };
    console.submit(form, create).await
}

async fn saved(console: &Console, (client, secret): WithSecret) -> Answer {
    let Some(secret) = secret else { return console.done("/client", client.id, "saved") };
    let settings = app_settings(
        &client,
        &console.app().settings.issuer,
        secret.expose(),
        &base64url(random::<32>()),
    );
    let title = format!("Settings for {}", client.name());
    console
        .reveal(
            &title,
            "Put these into the app now. The secret is shown this once.",
            &settings,
            &console.link("/client", &client.id),
        )
        .await
}

async fn about(
    console: &Console,
    verb: &str,
    button: &'static str,
) -> Result<(Client, Form), Halt> {
    let client = clients::get(console.app(), console.id()).await?;
    let (title, back) = (format!("{verb} {}", client.name()), console.link("/client", &client.id));
    Ok((client, Form { title, button, back, ..Form::default() }))
}

fn field(Setting { name, shape, label, .. }: &Setting, now: &ClientSettings) -> Field {
    let levels = vec![("pwd", "A password"), ("mfa", "A second factor"), ("phr", "A passkey")];
    let input = match shape {
        Shape::Text => Input::OptionalText,
        Shape::List | Shape::KeySet => Input::Lines,
        Shape::Switch => Input::Tick,
        Shape::Seconds => Input::Text,
        Shape::Level => Input::Choice(levels),
        Shape::Algorithm => Input::Choice(vec![("RS256", "RS256"), ("ES256", "ES256")]),
    };
    let hint = match *name {
        "redirect_uris" => MATCHED_EXACTLY,
        "public" if now.uses_secret() => {
            "Ticking this deletes the secret for good. An app that sends it stops working at once."
        }
        "jwks_uri" => "Keys take the place of a secret, which is then deleted for good.",
        "jwks" => "A JWK set, for private_key_jwt. It too deletes the secret.",
        _ if *shape == Shape::List => ONE_A_LINE,
        _ => "",
    };
    Field::new(name, label, input).hint(hint).value(match json!(now)[name].take() {
        Value::Null | Value::Bool(false) => String::new(),
        Value::Bool(true) => "on".to_owned(),
        Value::String(text) => text,
        Value::Array(items) => Vec::from_iter(items.iter().filter_map(Value::as_str)).join("\n"),
        other => other.to_string(),
    })
}

/// The form sends every setting. Those that were left as they are do not count as named.
fn changes(console: &Console, now: &ClientSettings) -> Result<Patch, Halt> {
    let (now, mut patch) = (json!(now), Patch::new());
    for Setting { name, shape, label, .. } in SETTINGS {
        let unreadable = |what| invalid(format!("“{label}” must be {what}"));
        let typed = match shape {
            Shape::Text => json!(console.optional(name)),
            Shape::Level | Shape::Algorithm => json!(console.param(name)),
            Shape::List => json!(console.items(name)),
            Shape::Switch => json!(console.is_ticked(name)),
            Shape::Seconds => {
                json!(console.param(name).parse::<u64>().map_err(|_| unreadable("a number"))?)
            }
            Shape::KeySet => (console.optional(name).map_or(Ok(Value::Null), |text| text.parse()))
                .map_err(|_| unreadable("JSON"))?,
        };
        if typed != now[name] {
            patch.insert((*name).to_owned(), typed);
        }
    }
    Ok(patch)
}

pub async fn edit(console: Arc<Console>) -> Answer {
    let (client, form) = about(&console, "Edit", "Save").await?;
    let save = async {
        let (app, patch) = (console.app(), changes(&console, &client.settings)?);
        let changed = clients::update(app, &console.caller, &client.id.0, Some(&client), patch);
        saved(&console, changed.await?).await
    };
    let fields = SETTINGS.iter().map(|setting| field(setting, &client.settings)).collect();
    console.submit(Form { fields, basis: Some(String::new()), ..form }, save).await
}

pub async fn rotate(console: Arc<Console>) -> Answer {
    let (client, form) = about(&console, "Rotate the secret of", "Make a new secret").await?;
    let rotate = async {
        let (_, secret) = clients::rotate_secret(
            console.app(),
            &console.caller,
            &client.id.0,
            Some(&client),
            console.overlap()?,
        )
        .await?;
        let secret = secret.as_ref().map_or("", |secret| secret.expose());
        console
            .reveal(
                "The new secret",
                "Put it into the app now. It is shown this once.",
                secret,
                &console.link("/client", &client.id),
            )
            .await
    };
    let form = form.for_rotation(
        format!("{:?}", client.secret.map(|digest| digest.0)),
        client.previous_secret.map(|(_, until)| until),
        console.caller.now,
    );
    console.submit(form, rotate).await
}

pub async fn delete(console: Arc<Console>) -> Answer {
    let (client, form) = about(&console, "Delete", "Delete for good").await?;
    let lead = match client.id.is_dynamic() {
        true => "Its tokens and consents go with it. It can come back, if a user allows it again.",
        false => "Nobody can sign in to it any more. Its tokens, consents and API keys go with it.",
    }
    .to_owned();
    let delete = async {
        clients::delete(console.app(), &console.caller, &client.id.0).await?;
        console.done("/clients", "", "deleted")
    };
    console.submit(Form { lead, is_dangerous: true, ..form }, delete).await
}
