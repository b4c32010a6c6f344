//! `anteroom barred-host`.

use clap::Subcommand;

use crate::{
    cli::{
        Context,
        output::{Record, record},
    },
    domain::client::barred_host::BarredHost,
    flows::admin::apps::resources::barred_hosts,
};

/// HOST is a name like agent.example.com, and stands for its subdomains too.
#[derive(Subcommand)]
pub enum Command {
    /// Bar the agents whose metadata document or redirect address is at a host, and end their access
    Add { host: String },
    /// List the barred hosts
    List,
    /// Show when a host was barred
    Show { host: String },
    /// Let a host's agents in again. Users have to allow them anew
    Remove { host: String },
}

fn describe(BarredHost { host, created_at }: BarredHost) -> Record {
    record! { "host": host.to_string(), "created_at": created_at.rfc3339() }
}

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    command: Command,
) -> anyhow::Result<()> {
    match command {
        Command::Add { host } => {
            let (barred, deleted) = barred_hosts::add(app, caller, &host).await?;
            output.record([describe(barred), record! { "agents_deleted": deleted }].concat())
        }
        Command::List => output.list(
            &["host", "created_at"],
            barred_hosts::list(app).await?.into_iter().map(describe).collect(),
        ),
        Command::Show { host } => output.record(describe(barred_hosts::get(app, &host).await?)),
        Command::Remove { host } => {
            barred_hosts::remove(app, caller, &host).await?;
            output.done("The host is no longer barred.")
        }
    }
}
