//! Creating and changing a client.

use std::sync::Arc;

use super::{
    Answer, Console,
    clients::app_settings,
    form::{Field, Form, Input},
    request::{Halt, invalid},
};
use crate::{
    crypto::{base64url, random},
    domain::client::{Client, ClientSettings, fapi2, nextjs::NextApp, signing_key::Algorithm},
    flows::admin::{
        AdminRefusal,
        apps::{clients, clients::WithSecret},
    },
};

/// Each with its title and what it is for.
pub const PRESETS: [(&str, &str, &str); 5] = [
    ("nextjs", "Next.js app", "With Auth.js. You get its .env.local."),
    ("web", "Web app", "Any server that can keep a secret."),
    ("public", "Browser or native app", "It has no secret, and uses PKCE."),
    ("device", "Command line or TV", "It shows a code, which the user enters in a browser."),
    ("machine", "Service", "It gets tokens for itself, with no user."),
];

const ONE_A_LINE: &str = "One on each line.";

fn redirect_uris() -> Field {
    Field::new("redirect_uris", "Redirect addresses", Input::Lines)
        .hint("One on each line. Each is matched exactly.")
}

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
                _ => redirect_uris(),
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

fn fields(now: &ClientSettings) -> Vec<Field> {
    let lines = |name, label, items: &[String]| {
        Field::new(name, label, Input::Lines).hint(ONE_A_LINE).value(items.join("\n"))
    };
    let text = |name, label, text: &Option<String>| {
        Field::new(name, label, Input::OptionalText).value(text.as_deref().unwrap_or_default())
    };
    let levels = vec![("pwd", "A password"), ("mfa", "A second factor"), ("phr", "A passkey")];
    let algorithms = vec![("RS256", "RS256"), ("ES256", "ES256")];
    vec![
        text("name", "Name", &now.name),
        redirect_uris().value(now.redirect_uris.join("\n")),
        lines(
            "post_logout_redirect_uris",
            "Addresses after a logout",
            &now.post_logout_redirect_uris,
        ),
        text("initiate_login_uri", "Address that starts a sign-in", &now.initiate_login_uri),
        text(
            "backchannel_logout_uri",
            "Address that is told of logouts",
            &now.backchannel_logout_uri,
        ),
        Field::new("min_acr", "Users need at least", Input::Choice(levels))
            .value(now.min_acr.into_str()),
        Field::tick("third_party", "Ask users for consent", now.third_party),
        Field::tick("public", "Public: it has no secret", now.public).hint(if now.uses_secret() {
            "Ticking this deletes the secret for good. An app that sends it stops working at once."
        } else {
            ""
        }),
        Field::tick("require_pkce", "Require PKCE", now.require_pkce),
        Field::tick("require_par", "Take only pushed requests", now.require_par),
        Field::tick("require_dpop", "Require DPoP", now.require_dpop),
        Field::tick("fapi2", "Hold it to the FAPI 2.0 Security Profile", now.fapi2),
        Field::tick("device_grant", "Allow the device grant", now.device_grant),
        Field::new("id_token_alg", "Signature of ID tokens", Input::Choice(algorithms.clone()))
            .value(now.id_token_alg.into_str()),
        Field::new("access_token_alg", "Signature of access tokens", Input::Choice(algorithms))
            .value(now.access_token_alg.into_str()),
        Field::tick(
            "omit_empty_roles",
            "Leave an empty list of roles out of access tokens",
            now.omit_empty_roles,
        ),
        Field::new("refresh_grace", "Grace for a rotated refresh token, in seconds", Input::Text)
            .value(now.refresh_grace),
        lines("api_scopes", "API scopes", &now.api_scopes),
        lines("machine_scopes", "Machine scopes", &now.machine_scopes),
        lines("resources", "Resources that it asks for", &now.resources),
        lines("serves_resources", "Resources that it serves", &now.serves_resources),
        lines("allowed_origins", "Further origins", &now.allowed_origins),
        text("jwks_uri", "Address of its public keys", &now.jwks_uri)
            .hint("Keys take the place of a secret, which is then deleted for good."),
        Field::new("jwks", "Public keys", Input::Lines)
            .hint("A JWK set, for private_key_jwt. It too deletes the secret.")
            .value(now.jwks.as_ref().map(ToString::to_string).unwrap_or_default()),
    ]
}

fn typed_settings(console: &Console) -> Result<ClientSettings, Halt> {
    let jwks = console.optional("jwks").map(|text| serde_json::from_str(&text)).transpose();
    Ok(ClientSettings {
        name: console.optional("name"),
        redirect_uris: console.items("redirect_uris"),
        post_logout_redirect_uris: console.items("post_logout_redirect_uris"),
        backchannel_logout_uri: console.optional("backchannel_logout_uri"),
        initiate_login_uri: console.optional("initiate_login_uri"),
        public: console.is_ticked("public"),
        id_token_alg: console.param("id_token_alg").parse().map_err(invalid)?,
        access_token_alg: console.param("access_token_alg").parse().map_err(invalid)?,
        omit_empty_roles: console.is_ticked("omit_empty_roles"),
        refresh_grace: console
            .param("refresh_grace")
            .parse()
            .map_err(|_| invalid("the refresh grace is a number of seconds"))?,
        require_pkce: console.is_ticked("require_pkce"),
        require_par: console.is_ticked("require_par"),
        require_dpop: console.is_ticked("require_dpop"),
        fapi2: console.is_ticked("fapi2"),
        device_grant: console.is_ticked("device_grant"),
        third_party: console.is_ticked("third_party"),
        min_acr: console.param("min_acr").parse().map_err(invalid)?,
        api_scopes: console.items("api_scopes"),
        machine_scopes: console.items("machine_scopes"),
        resources: console.items("resources"),
        serves_resources: console.items("serves_resources"),
        allowed_origins: console.items("allowed_origins"),
        jwks: jwks.map_err(|_| invalid("the public keys are not JSON"))?,
        jwks_uri: console.optional("jwks_uri"),
    })
}

pub async fn edit(console: Arc<Console>) -> Answer {
    let (client, form) = about(&console, "Edit", "Save").await?;
    let save = async {
        let typed = typed_settings(&console)?;
        let is_switched_on = typed.fapi2 && !client.settings.fapi2;
        let settings = if is_switched_on { fapi2::switched_on(typed) } else { typed };
        saved(
            &console,
            clients::update(console.app(), &console.caller, &client.id.0, Some(&client), |_| {
                Ok(settings)
            })
            .await?,
        )
        .await
    };
    console
        .submit(Form { fields: fields(&client.settings), basis: Some(String::new()), ..form }, save)
        .await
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
