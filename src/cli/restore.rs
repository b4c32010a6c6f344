//! Telling the operator of a restore: by `anteroom after-restore`, beside another command, or in the
//! server's log.

use serde_json::{Map, Value, json};

use super::{
    Context,
    output::{Record, print, record},
};
use crate::{
    domain::{
        admin::{admin_key::AdminKey, operator::Operator, webhook::Webhook},
        base::Timestamp,
        history::Caller,
    },
    flows::{
        App,
        admin::system::database::{
            restore,
            restore::{Opener, Restored},
        },
    },
};

pub async fn after_restore(Context { app, caller, output, .. }: &Context) -> anyhow::Result<()> {
    let restored = restore::declare(app, caller).await?;
    match output.json {
        true => output.record([record! { "notice": notice(&restored) }, facts(&restored)].concat()),
        false => print(&in_words(&restored)),
    }
}

pub async fn after_move(Context { app, output, .. }: &Context) -> anyhow::Result<()> {
    output.done(match restore::take_as_move(app).await? {
        true => "This copy now counts as moved. Users stay signed in.",
        false => "This database is not marked as a backup, so a start ends nothing.",
    })
}

/// Apart from the command's own output, which a program may be reading.
pub async fn before_a_command(Context { app, caller, .. }: &Context) -> anyhow::Result<()> {
    if let Some(restored) = restore::notice(app, caller, Opener::Command).await? {
        eprintln!("{}\n", in_words(&restored));
    }
    Ok(())
}

pub async fn before_serving(app: &App, now: Timestamp) -> anyhow::Result<()> {
    let caller = Caller::on_the_host("first start on a backup", now);
    if let Some(restored) = restore::notice(app, &caller, Opener::Server).await? {
        let facts = Value::from_iter(facts(&restored));
        tracing::warn!(%facts, "{}", notice(&restored));
    }
    Ok(())
}

fn notice(restored: &Restored) -> String {
    let of = restored.backup_at.map(|at| format!(" of {}", at.rfc3339())).unwrap_or_default();
    format!(
        "This database was restored. Its sessions, tokens, personal API keys, unspent approvals, \
         consents, mailed links, waiting requests and operators' enrolment secrets were ended, and \
         its signing keys replaced. \
         Credentials are as of the backup{of}: a password, passkey, authenticator, client secret or \
         account that was changed or removed since is back, and a two-step or recovery code that \
         was used since works again. Check these operators, admin keys and webhooks, and remove \
         any that had been removed."
    )
}

/// A line for each thing to check. As JSON, so that nobody's text steers the terminal.
fn in_words(restored: &Restored) -> String {
    let mut lines = vec![notice(restored)];
    for (name, value) in facts(restored) {
        if let Value::Array(items) = value {
            lines.push(format!("\n{name}:{}", if items.is_empty() { " none" } else { "" }));
            lines.extend(items.iter().map(|item| format!("  {item}")));
        }
    }
    lines.join("\n")
}

fn facts(Restored { backup_at, ended, operators, admin_keys, webhooks }: &Restored) -> Record {
    let count = |(name, count): &(&str, i64)| ((*name).to_owned(), json!(count));
    let operator = |Operator { user, role, .. }: &Operator| json!({ "email": user.email, "role": role.into_str(), "user_id": user.id });
    let key =
        |key: &AdminKey| json!({ "id": key.id, "name": key.name, "read_only": key.read_only });
    // The rest of its address may be a secret.
    let webhook = |webhook: &Webhook| json!({ "id": webhook.id, "origin": webhook.origin() });
    record! {
        "backup_at": backup_at.map(Timestamp::rfc3339),
        "ended": Map::from_iter(ended.iter().map(count)),
        "operators": Value::from_iter(operators.iter().map(operator)),
        "admin_keys": Value::from_iter(admin_keys.iter().map(key)),
        "webhooks": Value::from_iter(webhooks.iter().map(webhook)),
    }
}
