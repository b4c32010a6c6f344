//! `anteroom admin-key` and `anteroom key`.

use std::time::Duration;

use clap::Subcommand;

use super::{
    Context,
    output::{Record, record},
};
use crate::{
    config::duration,
    domain::{
        admin::{KeyScope, admin_key::AdminKey},
        base::Timestamp,
    },
    flows::admin::{admin_keys, system::signing_keys, users},
};

#[derive(Subcommand)]
pub enum AdminKeyCommand {
    /// Make a key and print it, this once
    Add {
        name: String,
        /// The key can only read
        #[arg(long)]
        read_only: bool,
        /// users:read, users:invite, users:metadata, users:write, organizations:read,
        /// organizations:write or events:read. Repeatable.
        /// Without one the key can do all that an admin can
        #[arg(long, value_delimiter = ',', conflicts_with = "read_only")]
        scope: Option<Vec<KeyScope>>,
        /// Such as 90d. Without it the key lasts until it is removed
        #[arg(long, value_name = "TIME", value_parser = duration("1s", "3650d"))]
        expires_in: Option<Duration>,
    },
    /// List the keys
    List,
    /// Keep a key working when its owner's role ends. Its secret stays the same
    TakeOver {
        name: String,
        /// The admin whose role it then ends with, by address or id. Without this it has no owner
        #[arg(long, value_name = "USER")]
        owner: Option<String>,
    },
    /// Revoke a key, by name or id
    Remove { name: String },
}

#[derive(Subcommand)]
pub enum SigningKeyCommand {
    /// List the published keys
    List,
    /// Publish new keys, which start to sign in an hour
    Rotate,
    /// After a leak: replace every key now, and refuse all that the old ones signed
    Revoke,
}

fn describe(key: &AdminKey) -> Record {
    record! {
        "id": key.id,
        "name": key.name,
        "read_only": key.read_only,
        "scopes": key.scopes,
        "created_at": key.created_at.rfc3339(),
        "expires_at": key.expires_at.map(Timestamp::rfc3339),
        "owner_id": key.owner,
    }
}

pub async fn run_admin(
    Context { app, caller, output, .. }: &Context,
    command: AdminKeyCommand,
) -> anyhow::Result<()> {
    match command {
        AdminKeyCommand::Add { name, read_only, scope, expires_in } => {
            let expires_at = expires_in.map(|lifetime| caller.now + lifetime);
            let (key, secret) =
                admin_keys::create(app, caller, &name, read_only, scope, expires_at).await?;
            output.record([describe(&key), record! { "key": secret.expose() }].concat())
        }
        AdminKeyCommand::List => {
            let records = admin_keys::list_with_owners(app).await?.into_iter().map(|listed| {
                let owner = listed.owner.map(|user| user.email);
                let standing = record! { "owner": owner, "paused": listed.is_paused };
                [describe(&listed.key), standing].concat()
            });
            let columns = ["name", "id", "read_only", "scopes", "expires_at", "owner", "paused"];
            output.list(&columns, records.collect())
        }
        AdminKeyCommand::TakeOver { name, owner } => {
            let owner = match owner {
                Some(user) => Some(users::find(app, &user).await?.id),
                None => None,
            };
            output.record(describe(&admin_keys::take_over(app, caller, &name, owner).await?))
        }
        AdminKeyCommand::Remove { name } => {
            admin_keys::revoke(app, caller, &name).await?;
            output.done("The key was revoked.")
        }
    }
}

pub async fn run_signing(
    Context { app, caller, output, .. }: &Context,
    command: SigningKeyCommand,
) -> anyhow::Result<()> {
    match command {
        SigningKeyCommand::List => {}
        SigningKeyCommand::Rotate => signing_keys::rotate(app, caller).await.map(drop)?,
        SigningKeyCommand::Revoke => signing_keys::revoke_all(app, caller).await?,
    }
    let records = signing_keys::list(app, caller.now).await?.into_iter().map(|status| {
        record! {
            "id": status.key.id,
            "algorithm": status.key.algorithm,
            "state": status.state.into_str(),
            "signs_from": status.key.signs_from.rfc3339(),
            "removed_at": status.removed_at.map(Timestamp::rfc3339),
        }
    });
    output.list(&["id", "algorithm", "state", "signs_from", "removed_at"], records.collect())
}
