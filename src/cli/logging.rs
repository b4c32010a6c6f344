//! The log, on standard error.

use anyhow::{Context, anyhow};
use tracing::Level;
use tracing_subscriber::{filter::Targets, fmt, layer::SubscriberExt, util::SubscriberInitExt};

use crate::config::{Environment, about_quotes};

/// Only our own lines, whatever the level: libraries log queries, headers and mail.
fn ours(level: Level) -> Targets {
    Targets::new().with_target("anteroom", level)
}

fn level(environment: &Environment) -> anyhow::Result<Level> {
    let level =
        environment.value("ANTEROOM_LOG").map_err(|cause| anyhow!("ANTEROOM_LOG: {cause}"))?;
    let level = level.unwrap_or("info").parse();
    let quotes =
        environment.quoted("ANTEROOM_LOG").map(|name| format!("; {}", about_quotes(&name)));
    level.ok().context(format!(
        "ANTEROOM_LOG: expected error, warn, info, debug or trace{}",
        quotes.unwrap_or_default()
    ))
}

pub fn as_json(environment: &Environment) -> anyhow::Result<()> {
    let lines =
        fmt::layer().json().flatten_event(true).with_span_list(false).with_writer(std::io::stderr);
    tracing_subscriber::registry().with(lines).with(ours(level(environment)?)).init();
    Ok(())
}

/// Warnings only, for a person at a terminal.
pub fn for_commands() {
    let lines = fmt::layer()
        .without_time()
        .with_target(false)
        .with_ansi(false)
        .with_writer(std::io::stderr);
    tracing_subscriber::registry().with(lines).with(ours(Level::WARN)).init();
}
