//! `anteroom client`.

use std::time::Duration;

use anyhow::{Context as _, ensure};
use clap::{Args, Subcommand};
use serde_json::{Value, json};

use super::{
    Context,
    init::new_secret,
    output::{Record, print, record},
};
use crate::{
    config::text_file,
    domain::{
        account::authentication::Level,
        base::time::{Timestamp, parse_duration},
        client::{
            ClientSettings, fapi2,
            nextjs::{EnvFile, NextApp},
            signing_key::Algorithm,
        },
        oauth::claims::object,
    },
    flows::admin::apps::{clients, clients::WithSecret},
};

#[derive(Subcommand)]
pub enum Command {
    /// Register a client and print its secret, this once
    Add {
        id: String,
        #[command(flatten)]
        flags: Flags,
    },
    /// List the clients
    List {
        /// The 1,000 dynamic clients that were used last, in place of your own
        #[arg(long)]
        dynamic: bool,
    },
    /// Show a client's settings
    Show { id: String },
    /// Change settings. A list that is given replaces the old one, and "" clears a value
    Update {
        id: String,
        #[command(flatten)]
        flags: Flags,
    },
    /// Make a new secret
    RotateSecret {
        id: String,
        /// How long the old secret still works
        #[arg(long, default_value = "24h", value_parser = parse_duration)]
        overlap: Duration,
    },
    /// Delete a client, with its tokens and API keys
    Remove { id: String },
}

#[derive(Args)]
pub struct Flags {
    /// A Next.js app's address, with its basePath: sets its callback, restart and post-logout
    /// addresses. `add` also chooses ES256 and prints the app's .env.local
    #[arg(long, value_name = "APP_URL")]
    nextjs: Option<NextApp>,
    /// What the pages call the app
    #[arg(long)]
    name: Option<String>,
    /// Where codes may go; matched exactly. Repeatable
    #[arg(long, value_name = "URI", num_args = 1..)]
    redirect_uri: Option<Vec<String>>,
    /// Where a logout may return to. Repeatable
    #[arg(long, value_name = "URI")]
    post_logout_redirect_uri: Option<Vec<String>>,
    /// Gets a logout token whenever a session ends
    #[arg(long, value_name = "URI")]
    backchannel_logout_uri: Option<String>,
    /// The app's route that starts a sign-in
    #[arg(long, value_name = "URI")]
    initiate_login_uri: Option<String>,
    /// A browser or native app, without a secret
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    public: Option<bool>,
    /// RS256 (default) or ES256
    #[arg(long, value_name = "ALG")]
    id_token_alg: Option<Algorithm>,
    /// Signs access tokens: ES256, or RS256 for a gateway that takes only RSA
    #[arg(long, value_name = "ALG")]
    access_token_alg: Option<Algorithm>,
    /// Leaves an empty `roles` out of access tokens, as Authlib needs
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    omit_empty_roles: Option<bool>,
    /// How long a rotated refresh token yields its successor again (default 30; 0 is strict)
    #[arg(long, value_name = "SECONDS")]
    refresh_grace: Option<u64>,
    /// --require-pkce=false lets a confidential client do without PKCE
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    require_pkce: Option<bool>,
    /// Take only pushed authorization requests
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    require_par: Option<bool>,
    /// Gets tokens only with a DPoP proof
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    require_dpop: Option<bool>,
    /// Is held to the FAPI 2.0 Security Profile
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    fapi2: Option<bool>,
    /// May use the device grant, as a command line or a TV does
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    device_grant: Option<bool>,
    /// Ask users for consent
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    third_party: Option<bool>,
    /// The lowest level of authentication: pwd (default), mfa or phr
    #[arg(long, value_name = "ACR")]
    min_acr: Option<Level>,
    /// A scope of the app's API, for personal API keys. Repeatable
    #[arg(long, value_name = "SCOPE")]
    api_scope: Option<Vec<String>>,
    /// A scope for the client credentials grant. Repeatable
    #[arg(long, value_name = "SCOPE")]
    machine_scope: Option<Vec<String>>,
    /// An audience that the client may ask for. Repeatable
    #[arg(long, value_name = "URI")]
    resource: Option<Vec<String>>,
    /// An audience whose tokens the client may introspect. Repeatable
    #[arg(long, value_name = "URI")]
    serves_resource: Option<Vec<String>>,
    /// A further origin for a public client's CORS. Repeatable
    #[arg(long, value_name = "ORIGIN")]
    allowed_origin: Option<Vec<String>>,
    /// The client's public keys, for private_key_jwt instead of a secret
    #[arg(long, value_name = "FILE", value_parser = json_file)]
    jwks_file: Option<Value>,
    /// An https address that gives its keys, in place of --jwks-file
    #[arg(long, value_name = "URI")]
    jwks_uri: Option<String>,
}

fn json_file(path: &str) -> Result<Value, String> {
    if path.is_empty() {
        return Ok(Value::Null);
    }
    serde_json::from_str(&text_file::read(path)?).map_err(|_| "it is not JSON".to_owned())
}

impl Flags {
    /// Spells `--nextjs` out as the flags that it stands for. Lists that are given add to it.
    fn expand_nextjs(&mut self) {
        let Some(app) = &self.nextjs else { return };
        let lead_with = |list: &mut Option<Vec<String>>, address: String| {
            let list = list.get_or_insert_default();
            list.retain(|given| *given != address);
            list.insert(0, address);
        };
        lead_with(&mut self.redirect_uri, app.callback());
        lead_with(&mut self.post_logout_redirect_uri, app.signed_out());
        self.initiate_login_uri.get_or_insert_with(|| app.restart());
    }

    fn over(mut self, old: ClientSettings) -> ClientSettings {
        self.expand_nextjs();
        let old = if self.fapi2 == Some(true) { fapi2::switched_on(old) } else { old };
        let text = |given: Option<String>, old| {
            given.map_or(old, |text| Some(text).filter(|t| !t.is_empty()))
        };
        let list = |given: Option<Vec<String>>, old| {
            given.map_or(old, |items| items.into_iter().filter(|item| !item.is_empty()).collect())
        };
        ClientSettings {
            name: text(self.name, old.name),
            redirect_uris: list(self.redirect_uri, old.redirect_uris),
            post_logout_redirect_uris: list(
                self.post_logout_redirect_uri,
                old.post_logout_redirect_uris,
            ),
            backchannel_logout_uri: text(self.backchannel_logout_uri, old.backchannel_logout_uri),
            initiate_login_uri: text(self.initiate_login_uri, old.initiate_login_uri),
            public: self.public.unwrap_or(old.public),
            id_token_alg: self.id_token_alg.unwrap_or(old.id_token_alg),
            access_token_alg: self.access_token_alg.unwrap_or(old.access_token_alg),
            omit_empty_roles: self.omit_empty_roles.unwrap_or(old.omit_empty_roles),
            refresh_grace: self.refresh_grace.unwrap_or(old.refresh_grace),
            require_pkce: self.require_pkce.unwrap_or(old.require_pkce),
            require_par: self.require_par.unwrap_or(old.require_par),
            require_dpop: self.require_dpop.unwrap_or(old.require_dpop),
            fapi2: self.fapi2.unwrap_or(old.fapi2),
            device_grant: self.device_grant.unwrap_or(old.device_grant),
            third_party: self.third_party.unwrap_or(old.third_party),
            min_acr: self.min_acr.unwrap_or(old.min_acr),
            api_scopes: list(self.api_scope, old.api_scopes),
            machine_scopes: list(self.machine_scope, old.machine_scopes),
            resources: list(self.resource, old.resources),
            serves_resources: list(self.serves_resource, old.serves_resources),
            allowed_origins: list(self.allowed_origin, old.allowed_origins),
            jwks: self.jwks_file.or(old.jwks).filter(|jwks| !jwks.is_null()),
            jwks_uri: text(self.jwks_uri, old.jwks_uri),
        }
    }
}

fn record((client, secret): WithSecret) -> Record {
    let mut record = record! {
        "client_id": client.id,
        "client_secret": secret.as_ref().map(|secret| secret.expose()),
    };
    record.extend(object(json!(client.settings)));
    record.extend(record! { "last_used_at": client.last_used_at.map(Timestamp::rfc3339) });
    record
}

/// Standard output holds the settings alone, so that it can be sent to the file.
async fn add_nextjs(
    Context { app, caller, output, .. }: &Context,
    id: &str,
    next_app: &NextApp,
    flags: Flags,
) -> anyhow::Result<()> {
    let settings =
        flags.over(ClientSettings { id_token_alg: Algorithm::Es256, ..ClientSettings::default() });
    ensure!(
        settings.uses_secret(),
        "Auth.js signs in with a secret, so --nextjs goes with neither --public nor --jwks-file"
    );
    let made = clients::create(app, caller, id, settings).await?;
    let file = EnvFile {
        app: next_app,
        cookie_secret: &new_secret(),
        client_id: id,
        client_secret: made.1.as_ref().context("the client was given no secret")?.expose(),
        issuer: &app.settings.issuer,
    };
    if output.json {
        let env: Value = file.entries().into_iter().collect();
        return output.record([record(made), record! { "env": env }].concat());
    }
    eprintln!("Registered {id} for {next_app}. Its settings, for .env.local, are shown this once.");
    // The empty line is for `>>` onto a file whose last line has no ending.
    print(&format!("\n{}", file.text()))
}

pub async fn run(context: &Context, command: Command) -> anyhow::Result<()> {
    let Context { app, caller, output, .. } = context;
    // For a person the secret should stand out, so the settings are left to `show`.
    let credentials = |made: WithSecret| {
        output.record(
            record(made).into_iter().take(if output.json { usize::MAX } else { 2 }).collect(),
        )
    };
    match command {
        Command::Add { id, flags } => match flags.nextjs.clone() {
            Some(next_app) => add_nextjs(context, &id, &next_app, flags).await,
            None => credentials(
                clients::create(app, caller, &id, flags.over(ClientSettings::default())).await?,
            ),
        },
        Command::List { dynamic: true } => {
            let records =
                clients::agents(app, 1000).await?.into_iter().map(|client| record((client, None)));
            output.list(&["client_id", "name", "last_used_at"], records.collect())
        }
        Command::List { dynamic: false } => {
            let records =
                clients::list(app).await?.into_iter().map(|client| record((client, None)));
            output.list(&["client_id", "name", "public", "redirect_uris"], records.collect())
        }
        Command::Show { id } => output.record(record((clients::get(app, &id).await?, None))),
        Command::Update { id, flags } => output.record(record(
            clients::update(app, caller, &id, None, |old| Ok(flags.over(old))).await?,
        )),
        Command::RotateSecret { id, overlap } => {
            credentials(clients::rotate_secret(app, caller, &id, None, overlap).await?)
        }
        Command::Remove { id } => {
            clients::delete(app, caller, &id).await?;
            output.done("The client was removed.")
        }
    }
}
