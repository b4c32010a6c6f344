//! `anteroom resource`.

pub(super) mod barred_hosts;

use clap::{Args, Subcommand};
use serde_json::{Value, json};

use super::{
    Context,
    output::{Record, record},
};
use crate::{
    domain::{
        account::Level,
        client::resource::{Resource, ResourceScope},
    },
    flows::admin::apps::{
        resources,
        resources::{ResourceChanges, WithLevel},
    },
};

#[derive(Subcommand)]
pub enum Command {
    /// Add an API
    #[command(mut_arg("scope", |scope| scope.required(true)))]
    Add {
        /// The audience of its tokens: https, or http on loopback
        url: String,
        #[command(flatten)]
        flags: Flags,
    },
    /// List the APIs
    List,
    /// Show an API
    Show { url: String },
    /// Change an API. A list that is given replaces the old one, and "" clears a value
    Update {
        url: String,
        #[command(flatten)]
        flags: Flags,
    },
    /// Delete an API. Its tokens and the consents to it end for good
    Remove { url: String },
}

#[derive(Args)]
pub struct Flags {
    /// A scope, and after "=" its sentence for the consent page: 'ledger:read=Read your ledger'. Repeatable
    #[arg(long, value_name = "SCOPE", num_args = 1..)]
    scope: Option<Vec<String>>,
    /// What the consent page calls the API
    #[arg(long)]
    name: Option<String>,
    /// A client that may introspect its tokens. Repeatable
    #[arg(long, value_name = "CLIENT")]
    introspector: Option<Vec<String>>,
    /// Let clients that nobody registered ask for it
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    dynamic_clients: Option<bool>,
    /// The lowest level of authentication: pwd, mfa or phr. Unset, or "": the highest of the apps that serve it
    #[arg(long, value_name = "ACR", value_parser = own_level)]
    min_acr: Option<OwnLevel>,
}

/// An alias, since clap reads a nested `Option` as a flag whose value may be left out.
type OwnLevel = Option<Level>;

fn own_level(text: &str) -> Result<OwnLevel, String> {
    (!text.is_empty()).then(|| text.parse()).transpose()
}

impl From<Flags> for ResourceChanges {
    fn from(Flags { scope, name, introspector, dynamic_clients, min_acr }: Flags) -> Self {
        let described = |given: &String| {
            let (name, sentence) = given.split_once('=').unwrap_or((given, ""));
            let description = Some(sentence.trim().to_owned()).filter(|text| !text.is_empty());
            ResourceScope { name: name.to_owned(), description }
        };
        Self {
            name,
            scopes: scope.map(|scopes| scopes.iter().map(described).collect()),
            introspectors: introspector
                .map(|ids| ids.into_iter().filter(|id| !id.is_empty()).collect()),
            dynamic_clients,
            min_acr,
        }
    }
}

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    command: Command,
) -> anyhow::Result<()> {
    // A person reads a scope as it is typed.
    let scope = |scope: &ResourceScope| match (output.json, &scope.description) {
        (true, _) => json!(scope),
        (false, Some(sentence)) => json!(format!("{}={sentence}", scope.name)),
        (false, None) => json!(scope.name),
    };
    let describe = |(Resource { id, url, settings, created_at }, level): WithLevel| -> Record {
        record! {
            "id": id,
            "url": url,
            "name": settings.name,
            "scopes": Value::from_iter(settings.scopes.iter().map(scope)),
            "introspectors": settings.introspectors,
            "dynamic_clients": settings.dynamic_clients,
            "min_acr": level,
            "min_acr_is_set": settings.min_acr.is_some(),
            "created_at": created_at.rfc3339(),
        }
    };
    if let Command::Add { flags, .. } | Command::Update { flags, .. } = &command
        && flags.dynamic_clients == Some(true)
        && !app.settings.dynamic_clients
    {
        eprintln!("No agent gets in unless the server runs with ANTEROOM_DYNAMIC_CLIENTS=on.");
    }
    match command {
        Command::Add { url, flags } => {
            output.record(describe(resources::create(app, caller, &url, flags.into()).await?))
        }
        Command::List => output.list(
            &["url", "name", "dynamic_clients", "min_acr", "min_acr_is_set", "scopes"],
            resources::list_with_levels(app).await?.into_iter().map(describe).collect(),
        ),
        Command::Show { url } => output.record(describe(resources::get(app, &url).await?)),
        Command::Update { url, flags } => {
            output.record(describe(resources::update(app, caller, &url, flags.into()).await?))
        }
        Command::Remove { url } => {
            resources::delete(app, caller, &url).await?;
            output.done("The resource was removed.")
        }
    }
}
