//! The command line.

mod approvals;
mod clients;
mod dev;
mod init;
mod keys;
mod logging;
mod operations;
mod operators;
mod organizations;
mod output;
mod resources;
mod restore;
pub mod server;
mod users;
mod webhooks;

use std::{
    path::{Path, PathBuf},
    process::ExitCode,
};

use anyhow::anyhow;
use clap::{Parser, Subcommand};
use tokio::runtime::Builder;

use crate::{
    clock::Clock,
    config::{Environment, Mail, Settings},
    domain::history::Caller,
    flows::{App, admin::system::database, providers},
};
use output::Output;
use resources::barred_hosts;

/// A self-hosted OpenID Connect provider.
///
/// Settings come from the environment or a .env file; `anteroom init` writes one.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Read settings from this file instead of ./.env
    #[arg(long, global = true, value_name = "FILE", display_order = 900)]
    env_file: Option<PathBuf>,
    /// Print the result as JSON
    #[arg(long, global = true, display_order = 901)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Try Anteroom on this machine, with no settings
    Dev(dev::Arguments),
    /// Run the server
    Serve,
    /// Write a commented .env with a fresh secret
    Init(init::Arguments),
    #[command(flatten)]
    Manage(Management),
    /// Write a consistent copy of the SQLite database, also while the server runs
    ///
    /// The copy is marked as a backup: the first start on it ends all sessions and tokens.
    Backup {
        file: PathBuf,
        /// Leave the mark out, for a planned move from a server that has been stopped
        #[arg(long)]
        for_move: bool,
    },
    /// Check the deployment and say how to mend what is wrong
    Doctor,
    /// Print the admin API's OpenAPI document
    Openapi,
}

/// These open the database, creating and migrating it if need be.
#[derive(Subcommand)]
enum Management {
    /// Manage the apps that sign users in
    #[command(subcommand)]
    Client(Box<clients::Command>),
    /// Manage the APIs that access tokens are made for
    #[command(subcommand)]
    Resource(resources::Command),
    /// Manage the hosts whose agents are shut out
    #[command(subcommand)]
    BarredHost(barred_hosts::Command),
    /// Manage users, and move them in and out
    #[command(subcommand)]
    User(Box<users::Command>),
    /// Manage organizations, and their members, roles and domains
    #[command(subcommand)]
    Org(Box<organizations::Command>),
    /// Work through the waitlist
    #[command(subcommand)]
    Waitlist(users::waitlist::Command),
    /// Read what users have approved, and export the evidence
    #[command(subcommand)]
    Approval(approvals::Command),
    /// Manage who may use the console
    #[command(subcommand)]
    Operator(operators::Command),
    /// Manage the endpoints that are told of events
    #[command(subcommand)]
    Webhook(webhooks::Command),
    /// Manage the keys to the admin API
    #[command(subcommand)]
    AdminKey(keys::AdminKeyCommand),
    /// Manage the keys that sign tokens
    #[command(subcommand)]
    Key(keys::SigningKeyCommand),
    #[command(flatten)]
    Operation(operations::Command),
}

/// What a management command works with.
struct Context {
    app: App,
    caller: Caller,
    environment: Environment,
    output: Output,
}

pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut builder = match std::thread::available_parallelism().map(usize::from) {
        Ok(1) => Builder::new_current_thread(),
        _ => Builder::new_multi_thread(),
    };
    let runtime = builder.enable_all().build();
    match runtime.map_err(anyhow::Error::from).and_then(|runtime| runtime.block_on(run(arguments)))
    {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

async fn run(Arguments { command, env_file, json }: Arguments) -> anyhow::Result<()> {
    let output = Output { json };
    let environment = || load_environment(env_file.as_deref());
    match command {
        Command::Dev(arguments) => dev::run(arguments, env_file.as_deref()).await,
        Command::Serve => server::serve(&environment()?).await,
        Command::Init(arguments) => init::run(&arguments, env_file.as_deref(), output),
        Command::Manage(Management::Operation(command)) if command.asks_for_kinds() => {
            operations::list_kinds(output)
        }
        Command::Manage(command) => manage(command, environment()?, output).await,
        Command::Backup { file, for_move } => {
            operations::back_up(&environment()?, &file, for_move, output).await
        }
        Command::Doctor => operations::doctor(&environment()?, output).await,
        Command::Openapi => output::print(&format!("{:#}", crate::http::openapi_document())),
    }
}

fn load_environment(named: Option<&Path>) -> anyhow::Result<Environment> {
    let environment = Environment::of_process();
    match named.or(Some(Path::new(".env")).filter(|path| path.exists())) {
        Some(file) => environment.with_file(file).map_err(|problem| anyhow!(problem)),
        None => Ok(environment),
    }
}

async fn manage(
    command: Management,
    environment: Environment,
    output: Output,
) -> anyhow::Result<()> {
    logging::for_commands();
    let clock = Clock::default();
    let settings = Settings::read(&environment, Mail::Optional)
        .map_err(|problems| dev::hint(problems, &environment))?;
    if let Some(file) = settings.storage.location.missing_file() {
        eprintln!("Creating a new database at {}", std::path::absolute(file)?.display());
    }
    if let Management::Operation(operations::Command::MoveToPostgres) = command {
        database::check_unused(&settings.storage.location).await?;
    }
    let mut app = App::open(settings, &clock).await?;
    providers::assume_declared(&mut app);
    let caller = Caller::on_the_host("command line", app.now(&clock).await?);
    let context = Context { app, caller, environment, output };
    let queued = context.app.store.watch_outbox();
    let result = dispatch(&context, command).await;
    if queued.has_changed().is_ok_and(|has| has) {
        context.app.store.wake_others().await;
    }
    context.app.store.close().await;
    result
}

async fn dispatch(context: &Context, command: Management) -> anyhow::Result<()> {
    if !matches!(&command, Management::Operation(operation) if operation.sees_to_a_backup()) {
        restore::before_a_command(context).await?;
    }
    match command {
        Management::Client(command) => clients::run(context, *command).await,
        Management::Resource(command) => resources::run(context, command).await,
        Management::BarredHost(command) => barred_hosts::run(context, command).await,
        Management::User(command) => users::run(context, *command).await,
        Management::Org(command) => organizations::run(context, *command).await,
        Management::Waitlist(command) => users::waitlist::run(context, command).await,
        Management::Approval(command) => approvals::run(context, command).await,
        Management::Operator(command) => operators::run(context, command).await,
        Management::Webhook(command) => webhooks::run(context, command).await,
        Management::AdminKey(command) => keys::run_admin(context, command).await,
        Management::Key(command) => keys::run_signing(context, command).await,
        Management::Operation(command) => operations::run(context, command).await,
    }
}
