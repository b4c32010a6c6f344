//! `anteroom user secure`.

use clap::Args;

use super::{Context, output::record};
use crate::{
    config::duration,
    domain::time::Timestamp,
    flows::admin::{secure::secure, users},
    user_file::parse_date,
};

#[derive(Args)]
pub struct Arguments {
    /// An address or an id
    user: String,
    /// When the account was still its owner's alone: 2026-01-31T09:30:00Z, a date (UTC), or a time
    /// ago like 36h
    #[arg(long, value_name = "TIME")]
    since: String,
    /// List what would be done, and change nothing
    #[arg(long)]
    dry_run: bool,
}

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    arguments: Arguments,
) -> anyhow::Result<()> {
    let Arguments { user, since, dry_run } = arguments;
    let since = parse_time(&since, caller.now).ok_or_else(|| {
        anyhow::anyhow!("--since takes a time like 2026-01-31T09:30:00Z, 2026-01-31 or 36h")
    })?;
    let id = users::find(app, &user).await?.id;
    let done = secure(app, caller, &id, since, dry_run).await?;
    output.record(record! {
        "dry_run": dry_run,
        "id": id,
        "since": since.rfc3339(),
        "email": done.email,
        "replaced_email": done.replaced_email,
        "removed_factors": done.removed_factors,
        "kept_factors": done.kept_factors,
        "removed_recovery_codes": done.removed_recovery_codes,
        "ended_sessions": done.ended_sessions,
        "revoked_api_keys": done.revoked_api_keys,
        "cancelled_requests": done.cancelled_requests,
        "reset_mailed": done.reset_mailed,
    })
}

fn parse_time(text: &str, now: Timestamp) -> Option<Timestamp> {
    duration(text).map(|ago| now - ago).or_else(|_| parse_date(text, None)).ok()
}
