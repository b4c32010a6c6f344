//! `anteroom org role`.

use clap::{Args, Subcommand};

use crate::{
    cli::{
        Context,
        output::{Record, record},
    },
    domain::organization::MemberRole,
    flows::organization::roles::{self, Saving},
};

#[derive(Subcommand)]
pub enum Command {
    /// Make a role, or add permissions to one
    Add(Role),
    /// Replace a role's permissions
    Update(Role),
    /// List the roles
    List,
    /// Delete a role that nobody holds
    Remove { role: String },
}

#[derive(Args)]
pub struct Role {
    role: String,
    /// One of your app's, such as ledger:write. Repeatable
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    permission: Vec<String>,
}

fn describe(MemberRole { name, permissions }: &MemberRole) -> Record {
    record! { "name": name, "permissions": permissions }
}

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    command: Command,
) -> anyhow::Result<()> {
    let (Role { role, permission }, saving) = match command {
        Command::Add(role) => (role, Saving::AddsPermissions),
        Command::Update(role) => (role, Saving::ReplacesPermissions),
        Command::List => {
            return output.list(
                &["name", "permissions"],
                roles::list(app).await?.iter().map(describe).collect(),
            );
        }
        Command::Remove { role } => {
            roles::delete(app, caller, &role).await?;
            return output.done("The role was deleted.");
        }
    };
    output.record(describe(&roles::save(app, caller, &role, permission, saving).await?))
}
