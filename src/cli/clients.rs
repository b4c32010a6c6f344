//! `anteroom client`.

mod flags;

use std::time::Duration;

use anyhow::{Context as _, Error, ensure};
use clap::Subcommand;
use serde_json::{Value, json};

use self::flags::Flags;
use super::{
    Context,
    init::new_secret,
    output::{Record, print, record},
};
use crate::{
    domain::{
        base::{Timestamp, parse_duration},
        client::{
            ClientSettings,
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
    let settings = ClientSettings { id_token_alg: Algorithm::Es256, ..ClientSettings::default() };
    let settings = settings.patched(flags.patch).map_err(Error::msg)?;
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
            None => {
                let settings =
                    ClientSettings::default().patched(flags.patch).map_err(Error::msg)?;
                credentials(clients::create(app, caller, &id, settings).await?)
            }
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
        Command::Update { id, flags } => {
            output.record(record(clients::update(app, caller, &id, None, flags.patch).await?))
        }
        Command::RotateSecret { id, overlap } => {
            credentials(clients::rotate_secret(app, caller, &id, None, overlap).await?)
        }
        Command::Remove { id } => {
            clients::delete(app, caller, &id).await?;
            output.done("The client was removed.")
        }
    }
}
