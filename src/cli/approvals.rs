//! `anteroom approval`.

use clap::Subcommand;
use serde_json::Value;

use super::{
    Context,
    output::{Record, print, record},
};
use crate::{
    domain::{base::Timestamp, oauth::approval::Approval},
    flows::admin::users::approvals,
};

const PAGE: u32 = 200;

#[derive(Subcommand)]
pub enum Command {
    /// List a user's newest 200 approvals
    List {
        /// An address, or an id, which also works once the user is deleted
        user: String,
    },
    /// Show an approval. With --json it has the evidence
    Show { id: String },
    /// Print all of a user's approvals with their evidence, as one JSON object a line
    Export {
        /// An address, or an id, which also works once the user is deleted
        user: String,
    },
}

fn summary(approval: &Approval) -> Record {
    let fields =
        approval.details.fields.iter().map(|field| format!("{}: {}", field.label, field.value));
    record! {
        "id": approval.id,
        "user_id": approval.user_id,
        "client_id": approval.client_id,
        "action": approval.details.action,
        "fields": Vec::from_iter(fields).join("; "),
        "factor": approval.evidence.factor(),
        "approved_at": approval.approved_at.rfc3339(),
        "spent_at": approval.spent_at.map(Timestamp::rfc3339),
    }
}

pub async fn run(Context { app, output, .. }: &Context, command: Command) -> anyhow::Result<()> {
    let describe = |approval: &Approval| match output.json {
        true => approval.document().into_iter().collect(),
        false => summary(approval),
    };
    match command {
        Command::List { user } => {
            let user = approvals::payer(app, &user).await?;
            let (newest, _) = approvals::of_user(app, &user, None, PAGE).await?;
            let columns = ["id", "approved_at", "client_id", "action", "factor", "spent_at"];
            output.list(&columns, newest.iter().map(describe).collect())
        }
        Command::Show { id } => output.record(describe(&approvals::get(app, &id).await?)),
        Command::Export { user } => {
            let (user, mut before) = (approvals::payer(app, &user).await?, None);
            loop {
                let (page, next) = approvals::of_user(app, &user, before.as_ref(), PAGE).await?;
                page.iter()
                    .try_for_each(|one| print(&Value::Object(one.document()).to_string()))?;
                let Some(next) = next else { return Ok(()) };
                before = Some(next);
            }
        }
    }
}
