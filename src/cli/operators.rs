//! `anteroom operator`.

use clap::Subcommand;

use super::{
    Context,
    output::{Record, record},
};
use crate::{
    domain::operator::{Operator, Role},
    flows::admin::{operators, users},
};

/// USER is an address or an id.
#[derive(Subcommand)]
pub enum Command {
    /// Let a user into the console, or change their role
    Add {
        user: String,
        /// viewer, support or admin
        #[arg(long)]
        role: Role,
    },
    /// List the operators
    List,
    /// Show an operator's role
    Show { user: String },
    /// Shut a user out of the console. Their account stays
    Remove { user: String },
}

fn describe(operator: &Operator) -> Record {
    record! {
        "user_id": operator.user.id,
        "email": operator.user.email,
        "role": operator.role.as_str(),
        "created_at": operator.created_at.rfc3339(),
    }
}

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    command: Command,
) -> anyhow::Result<()> {
    let id = async |user: &str| users::find(app, user).await.map(|user| user.id);
    match command {
        Command::Add { user, role } => {
            let operator = operators::add(app, caller, &id(&user).await?, role).await?;
            let console = record! { "console": app.settings.issuer.at("/admin/console") };
            output.record([describe(&operator), console].concat())
        }
        Command::List => output.list(
            &["email", "role", "user_id"],
            operators::list(app).await?.iter().map(describe).collect(),
        ),
        Command::Show { user } => {
            output.record(describe(&operators::get(app, &id(&user).await?).await?))
        }
        Command::Remove { user } => {
            operators::remove(app, caller, &id(&user).await?).await?;
            output.done("The user is no longer an operator.")
        }
    }
}
