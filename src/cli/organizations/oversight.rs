//! `anteroom org access` and `org events`.

use clap::Subcommand;

use super::Limit;
use crate::{
    cli::{
        Context,
        output::{Record, record},
    },
    flows::organization::{
        access::{self, Access},
        activity::{self, Entry},
    },
};

#[derive(Subcommand)]
pub enum Command {
    /// Manage the machine clients, keys, agents, devices and apps that hold its tokens
    #[command(subcommand)]
    Access(AccessCommand),
    /// List its activity as its admins see it, newest first
    Events {
        slug: String,
        #[command(flatten)]
        limit: Limit,
    },
}

#[derive(Subcommand)]
pub enum AccessCommand {
    /// List them
    List {
        slug: String,
        #[command(flatten)]
        limit: Limit,
    },
    /// End one
    Remove { slug: String, id: String },
    /// Let a machine client in again
    Resume { slug: String, id: String },
}

fn describe_access(access: &Access) -> Record {
    let (user_id, email) = access.holder.clone().unzip();
    record! {
        "id": access.id, "kind": access.kind.into_str(), "client_id": access.client.id,
        "user_id": user_id, "email": email, "name": access.name, "stopped": access.is_stopped,
    }
}

fn describe_entry(Entry { event, is_by_operator, user, actor }: &Entry) -> Record {
    record! {
        "at": event.at.rfc3339(), "kind": event.kind.as_str(), "member": user,
        "by": if *is_by_operator { Some("operator") } else { actor.as_ref().map(|email| email.as_str()) },
        "client_id": event.client_id, "detail": event.detail.as_ref().map(ToString::to_string),
    }
}

pub async fn run(context: &Context, command: Command) -> anyhow::Result<()> {
    let Context { app, caller, output, .. } = context;
    match command {
        Command::Events { slug, limit } => {
            let found =
                activity::list(app, &context.look_at(&slug).await?, limit.window(), caller.now)
                    .await?;
            context.list(&["at", "kind", "member", "by", "detail"], found, describe_entry)
        }
        Command::Access(AccessCommand::List { slug, limit }) => {
            let found =
                access::list(app, &context.look_at(&slug).await?, limit.window(), caller.now)
                    .await?;
            context.list(&["id", "kind", "client_id", "email", "stopped"], found, describe_access)
        }
        Command::Access(AccessCommand::Remove { slug, id }) => {
            access::end(app, context.by(), &slug, &id).await?;
            output.done("The access has ended.")
        }
        Command::Access(AccessCommand::Resume { slug, id }) => {
            access::resume(app, context.by(), &slug, &id).await?;
            output.done("The client gets tokens again.")
        }
    }
}
