//! `anteroom waitlist`.

use clap::Subcommand;

use super::describe;
use crate::{
    cli::{Context, output::record},
    flows::admin::users::waitlist,
};

/// ENTRY is an address or an id.
#[derive(Subcommand)]
pub enum Command {
    /// List who waits, the longest first
    List {
        #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
        limit: u32,
    },
    /// Mail someone their invitation
    Invite { entry: String },
    /// Take someone off the list, with no mail
    Remove { entry: String },
}

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    command: Command,
) -> anyhow::Result<()> {
    match command {
        Command::List { limit } => {
            let (entries, more) = waitlist::page(app, "", limit).await?;
            if more.is_some() {
                eprintln!("There are more than {limit}; raise --limit.");
            }
            let records = entries.iter().map(|entry| {
                record! {
                    "id": entry.id,
                    "email": entry.email,
                    "client_id": entry.client_id,
                    "created_at": entry.created_at.rfc3339(),
                }
            });
            output.list(&["email", "client_id", "created_at"], records.collect())
        }
        Command::Invite { entry } => {
            output.record(describe(&waitlist::invite(app, caller, &entry).await?))
        }
        Command::Remove { entry } => {
            waitlist::remove(app, caller, &entry).await?;
            output.done("The entry was removed.")
        }
    }
}
