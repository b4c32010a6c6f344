//! `anteroom operator`.

use clap::Subcommand;

use super::{
    Context,
    output::{Record, record},
};
use crate::{
    domain::admin::{Role, operator::Operator},
    flows::{
        App,
        admin::{operators, users},
    },
};

/// USER is an address or an id.
#[derive(Subcommand)]
pub enum Command {
    /// Let a user into the console, or change their role. If no factor of theirs opens the
    /// console, it prints a secret that enrols one, and lifts a suspension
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
    /// Shut a user out of the console. Their admin keys end, and their account stays
    Remove { user: String },
}

fn describe(app: &App, operator: &Operator) -> Record {
    record! {
        "user_id": operator.user.id,
        "email": operator.user.email,
        "role": operator.role.into_str(),
        "state": operators::state_of(app, operator).into_str(),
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
            let (operator, secret) = operators::add(app, caller, &id(&user).await?, role).await?;
            if secret.is_some() && !output.json {
                eprintln!(
                    "Pass the enrolment secret to the user, by another way than their mail. The \
                     console asks for it once, and it lasts three days."
                );
            }
            let way_in = record! {
                "console": app.settings.issuer.at("/admin/console"),
                "enrolment_secret": secret.as_ref().map(|secret| secret.expose()),
            };
            output.record([describe(app, &operator), way_in].concat())
        }
        Command::List => output.list(
            &["email", "role", "state", "user_id"],
            operators::list(app).await?.iter().map(|one| describe(app, one)).collect(),
        ),
        Command::Show { user } => {
            output.record(describe(app, &operators::get(app, &id(&user).await?).await?))
        }
        Command::Remove { user } => {
            operators::remove(app, caller, &id(&user).await?).await?;
            output.done("The user is no longer an operator.")
        }
    }
}
