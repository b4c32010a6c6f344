//! `anteroom user secure`.

use clap::Args;
use serde_json::{Value, json};

use crate::{
    cli::{Context, output::record},
    domain::{
        admin::{admin_key::AdminKey, webhook::Webhook},
        base::{Timestamp, parse_duration},
    },
    flows::admin::{
        users,
        users::{
            secure::{Takeover, secure},
            undo::UndoneRole,
        },
    },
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
    /// Keep the present address; =false goes back to the one of that time. One of them is needed if
    /// an administrator has changed it since
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL")]
    keep_address: Option<bool>,
    /// List what would be done, and change nothing
    #[arg(long)]
    dry_run: bool,
}

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    arguments: Arguments,
) -> anyhow::Result<()> {
    let Arguments { user, since, keep_address, dry_run } = arguments;
    let since = parse_time(&since, caller.now).ok_or_else(|| {
        anyhow::anyhow!("--since takes a time like 2026-01-31T09:30:00Z, 2026-01-31 or 36h")
    })?;
    let id = users::find(app, &user).await?.id;
    let done = secure(
        app,
        caller,
        &id,
        Takeover { since, keeps_address: keep_address, seen_address: None },
        dry_run,
    )
    .await?;
    let undone = &done.undone;
    let names = |keys: &[AdminKey]| Vec::from_iter(keys.iter().map(|key| key.name.to_string()));
    let ids = |all: &[Webhook]| Vec::from_iter(all.iter().map(|webhook| webhook.id.clone()));
    output.record(record! {
        "dry_run": dry_run,
        "id": id,
        "since": since.rfc3339(),
        "email": done.email,
        "replaced_email": done.replaced_email, "restored_name": done.restored_name,
        "removed_factors": Vec::from_iter(done.removed_factors.iter().map(ToString::to_string)),
        "kept_factors": Vec::from_iter(done.kept_factors.iter().map(ToString::to_string)),
        "removed_recovery_codes": done.removed_recovery_codes,
        "ended_sessions": done.ended_sessions,
        "revoked_api_keys": done.revoked_api_keys,
        "cancelled_requests": done.cancelled_requests,
        "reset_mailed": done.reset_mailed,
        "undone_roles": undone.roles.iter().map(describe).collect::<Vec<_>>(),
        "revoked_admin_keys": names(&undone.revoked_admin_keys),
        "returned_admin_keys": names(&undone.returned_admin_keys),
        "deleted_webhooks": ids(&undone.deleted_webhooks),
        "disabled_webhooks": ids(&undone.disabled_webhooks),
        "deleted_clients": undone.deleted_clients,
        "clients_to_check": undone.clients_to_check,
        "undone_in_organizations": done.undone_in_organizations,
    })
}

fn describe(UndoneRole { user, was, role, is_suspended }: &UndoneRole) -> Value {
    let mut described = json!({
        "user_id": user.id, "email": user.email, "was": was.into_str(), "suspended": is_suspended,
    });
    if let Some(role) = role {
        described["role"] = json!(role.into_str());
    }
    described
}

fn parse_time(text: &str, now: Timestamp) -> Option<Timestamp> {
    parse_duration(text).map(|ago| now - ago).or_else(|_| parse_date(text, None)).ok()
}
