//! `anteroom org`.

mod domains;
mod members;
mod oversight;
mod roles;

use clap::{Args, Subcommand};

use super::{
    Context,
    output::{Record, record},
    users::input::MetadataFlags,
};
use crate::{
    domain::{
        account::Level,
        organization::{Deed, Organization},
    },
    flows::{
        admin::users::{self, MetadataPatch},
        organization::{
            By, Listed, Mandate, Window,
            lifecycle::{self, Changes},
        },
    },
};

/// SLUG may be an id, and USER is an address or an id.
#[derive(Subcommand)]
pub enum Command {
    /// Create an organization
    Add {
        /// Letters, digits and dashes. It never changes, and is never given to another
        slug: String,
        #[arg(long, value_name = "USER")]
        owner: String,
        #[command(flatten)]
        settings: Settings,
    },
    /// List organizations, or those of a user
    List {
        /// An id, or any part of a slug or a name
        query: Option<String>,
        #[arg(long, conflicts_with = "query")]
        user: Option<String>,
        #[command(flatten)]
        limit: Limit,
    },
    /// Show an organization
    Show { slug: String },
    /// Change an organization
    Update {
        slug: String,
        #[command(flatten)]
        settings: Settings,
    },
    /// Delete an organization, with its memberships and tokens. The accounts stay
    Remove { slug: String },
    /// Mail an invitation
    Invite(members::Invite),
    /// Manage members
    #[command(subcommand)]
    Member(members::MemberCommand),
    /// Manage the invitations that are pending
    #[command(subcommand)]
    Invitation(members::InvitationCommand),
    /// Answer requests to join
    #[command(subcommand)]
    Request(members::RequestCommand),
    /// Manage the roles that members can have, in every organization
    #[command(subcommand)]
    Role(roles::Command),
    /// Manage mail domains
    #[command(subcommand)]
    Domain(domains::Command),
    #[command(flatten)]
    Oversight(oversight::Command),
}

#[derive(Args)]
pub struct Settings {
    #[arg(long)]
    name: Option<String>,
    /// The lowest level of sign-in that gets its tokens: pwd, mfa or phr
    #[arg(long, value_name = "LEVEL")]
    min_acr: Option<Level>,
    /// No agent gets a token for it
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL")]
    bar_agents: Option<bool>,
    /// None of its tokens works, and nobody joins
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL")]
    disabled: Option<bool>,
    /// Its invitations pass a closed sign-up or a waitlist. True of one that an operator makes
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true", value_name = "BOOL")]
    allowed: Option<bool>,
    #[command(flatten)]
    metadata: MetadataFlags,
}

impl From<Settings> for Changes {
    fn from(Settings { name, min_acr, bar_agents, disabled, allowed, metadata }: Settings) -> Self {
        let MetadataPatch { for_apps, private } = metadata.into();
        Self {
            name,
            min_acr,
            bars_agents: bar_agents,
            disabled,
            is_allowed: allowed,
            metadata: for_apps,
            private_metadata: private,
        }
    }
}

#[derive(Args, Clone, Copy)]
pub struct Limit {
    #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    limit: u32,
}

impl Limit {
    fn window(self) -> Window<'static> {
        Window { after: "", size: self.limit }
    }
}

impl Context {
    fn by(&self) -> By<'_> {
        By::Operator(&self.caller)
    }

    async fn look_at(&self, slug: &str) -> anyhow::Result<Mandate> {
        Ok(Mandate::to_look(&self.app, self.by(), slug, Deed::Oversee).await?)
    }

    fn list<T>(
        &self,
        columns: &[&str],
        found: Listed<T>,
        describe: impl Fn(&T) -> Record,
    ) -> anyhow::Result<()> {
        if found.next.is_some() {
            eprintln!("There are more than {}; raise --limit.", found.items.len());
        }
        self.output.list(columns, found.items.iter().map(describe).collect())
    }
}

fn describe(organization: &Organization) -> Record {
    record! {
        "id": organization.id, "slug": organization.slug, "name": organization.name,
        "min_acr": organization.policy.min_acr, "bar_agents": organization.policy.bars_agents,
        "disabled": organization.disabled, "allowed": organization.is_allowed,
        "metadata": organization.metadata, "private_metadata": organization.private_metadata,
        "created_at": organization.created_at.rfc3339(),
    }
}

pub async fn run(context: &Context, command: Command) -> anyhow::Result<()> {
    let Context { app, caller, output, .. } = context;
    match command {
        Command::Add { slug, owner, settings } => {
            let owner = users::find(app, &owner).await?.id;
            output.record(describe(
                &lifecycle::create(app, caller, &slug, &owner, settings.into()).await?,
            ))
        }
        Command::List { user: Some(user), .. } => {
            members::list_those_of(context, &user, describe).await
        }
        Command::List { query, limit, .. } => {
            let found = lifecycle::search(app, &query.unwrap_or_default(), limit.window()).await?;
            context.list(&["slug", "name", "min_acr", "disabled", "id"], found, describe)
        }
        Command::Show { slug } => {
            output.record(describe(&context.look_at(&slug).await?.organization))
        }
        Command::Update { slug, settings } => output
            .record(describe(&lifecycle::update(app, caller, &slug, settings.into(), None).await?)),
        Command::Remove { slug } => {
            lifecycle::delete(app, context.by(), &slug).await?;
            output.done("The organization was deleted.")
        }
        Command::Invite(invite) => members::invite(context, invite).await,
        Command::Member(command) => members::run(context, command).await,
        Command::Invitation(command) => members::run_invitation(context, command).await,
        Command::Request(command) => members::run_request(context, command).await,
        Command::Role(command) => roles::run(context, command).await,
        Command::Domain(command) => domains::run(context, command).await,
        Command::Oversight(command) => oversight::run(context, command).await,
    }
}
