//! Backups, the doctor, the move to PostgreSQL, a new secret, and the history.

use std::path::Path;

use anyhow::{Context as _, anyhow, ensure};
use clap::Subcommand;

use super::{
    Context,
    output::{Output, print, record},
    restore,
    server::{read_settings, signals::unless_interrupted},
};
use crate::{
    clock::Clock,
    config::{Environment, Storage, parse_secret},
    domain::{
        base::{Failure, UserId},
        history::EventKind,
    },
    flows::admin::{
        system::{
            database,
            database::Purpose,
            doctor,
            doctor::{Finding, Health},
            events,
            events::EventFilter,
        },
        users,
    },
};

#[derive(Subcommand)]
pub enum Command {
    /// Show the history, newest first
    Events {
        /// An address or an id
        #[arg(long)]
        user: Option<String>,
        /// Such as user.deleted; `help` lists them
        #[arg(long)]
        kind: Option<String>,
        #[arg(long, default_value_t = 50)]
        limit: u32,
    },
    /// Copy everything from SQLite into the empty database that ANTEROOM_NEW_DATABASE_URL names
    ///
    /// Stop the server first. Users stay signed in, and the SQLite file is left as it was.
    MoveToPostgres,
    /// Seal everything under the secret in ANTEROOM_NEW_SECRET
    ///
    /// Stop every server first, and set ANTEROOM_SECRET to the new secret afterwards.
    ChangeSecret,
    /// End all sessions, tokens, personal API keys and mailed links of a restored database
    ///
    /// Run it before you start the servers on a restored PostgreSQL, or on a SQLite file that
    /// `backup` did not make. It lists the operators and admin keys to check.
    AfterRestore,
    /// Keep the sessions and tokens of a copy that `backup` made, for a planned move
    ///
    /// Run it before anything else opens the copy, and only if the original has not served since.
    AfterMove,
}

impl Command {
    pub fn asks_for_kinds(&self) -> bool {
        matches!(self, Self::Events { kind: Some(kind), .. } if kind == "help")
    }

    /// These decide for themselves what becomes of the access in a copy that `backup` marked.
    pub fn sees_to_a_backup(&self) -> bool {
        matches!(self, Self::MoveToPostgres | Self::AfterRestore | Self::AfterMove)
    }
}

/// It needs no settings.
pub fn list_kinds(output: Output) -> anyhow::Result<()> {
    output.list(
        &["kind"],
        EventKind::ALL.iter().map(|kind| record! { "kind": kind.as_str() }).collect(),
    )
}

fn kind_named(name: String) -> anyhow::Result<EventKind> {
    EventKind::parse(&name)
        .with_context(|| format!("no event is a {name:?}; --kind help lists them"))
}

/// From the environment, not an argument: other users of the machine can read arguments.
fn secret_setting<T, E: ToString>(
    environment: &Environment,
    name: &str,
    parse: impl Fn(&str) -> Result<T, E>,
) -> anyhow::Result<T> {
    let text = environment.resolve(name).map_err(|problem| anyhow!("{name}: {problem}"))?;
    parse(&text.with_context(|| format!("{name} is not set"))?)
        .map_err(|problem| anyhow!("{name}: {}", problem.to_string()))
}

pub async fn run(context: &Context, command: Command) -> anyhow::Result<()> {
    let Context { app, caller, environment, output } = context;
    match command {
        Command::Events { user, kind, limit } => {
            let kind = kind.map(kind_named).transpose()?;
            let mut filter = EventFilter { kind, ..EventFilter::default() };
            if let Some(user) = user {
                // A deleted user has only an id.
                filter.user = Some(match users::find_by_any_address(app, &user).await {
                    Err(Failure::Refused(_)) if !user.contains('@') => UserId(user),
                    found => found?.id,
                });
            }
            let records = events::list(app, &filter, None, limit).await?.into_iter().map(|stored| {
                let event = stored.event;
                record! {
                    "at": event.at.rfc3339(), "kind": event.kind.as_str(), "user_id": event.user_id,
                    "client_id": event.client_id, "operator": event.operator, "ip": event.ip,
                    "detail": event.detail.as_ref().map(ToString::to_string),
                }
            });
            output
                .list(&["at", "kind", "user_id", "client_id", "operator", "ip"], records.collect())
        }
        Command::MoveToPostgres => {
            let target = secret_setting(environment, "ANTEROOM_NEW_DATABASE_URL", str::parse)?;
            let counts = database::move_to_postgres(app, &target).await?;
            let records =
                counts.into_iter().map(|(table, rows)| record! { "table": table, "rows": rows });
            output.list(&["table", "rows"], records.collect())?;
            eprintln!("Now set ANTEROOM_DATABASE_URL to the new database and start the server.");
            Ok(())
        }
        Command::ChangeSecret => {
            let secret = secret_setting(environment, "ANTEROOM_NEW_SECRET", parse_secret)?;
            database::change_secret(app, caller, &secret).await?;
            output.done("Now set ANTEROOM_SECRET to the new secret and start the servers.")
        }
        Command::AfterRestore => restore::after_restore(context).await,
        Command::AfterMove => restore::after_move(context).await,
    }
}

pub async fn back_up(
    environment: &Environment,
    file: &Path,
    for_move: bool,
    output: Output,
) -> anyhow::Result<()> {
    let purpose = if for_move { Purpose::Move } else { Purpose::Backup(Clock::default().now()) };
    unless_interrupted(database::back_up(&Storage::location(environment)?, file, purpose))
        .await??;
    output.done(&format!("Wrote {}. It opens only with this ANTEROOM_SECRET.", file.display()))
}

pub async fn doctor(environment: &Environment, output: Output) -> anyhow::Result<()> {
    let fix = "Correct it in the environment or .env; docs/settings.md explains each setting.";
    let findings = match read_settings(environment).await {
        Ok(settings) => {
            let mut findings = vec![Finding::of("settings", Ok("all are valid"), fix)];
            findings.extend(doctor::examine(&settings, &Clock::default()).await);
            findings
        }
        Err(problems) => problems
            .0
            .into_iter()
            .map(|problem| Finding::of("settings", Err(problem), fix))
            .collect(),
    };
    if output.json {
        print(&serde_json::to_string_pretty(&findings)?)?;
    } else {
        for Finding { check, health, detail, fix } in &findings {
            let mark = match health {
                Health::Ok => "ok  ",
                Health::Warning => "WARN",
                Health::Failed => "FAIL",
            };
            print(&format!("{mark}  {check}: {detail}"))?;
            fix.iter().try_for_each(|fix| print(&format!("      {fix}")))?;
        }
    }
    ensure!(findings.iter().all(|finding| finding.health != Health::Failed), "some checks failed");
    Ok(())
}
