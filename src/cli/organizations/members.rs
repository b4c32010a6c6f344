//! `anteroom org member`, `org invite`, `org invitation` and `org request`.

use anyhow::Context as _;
use clap::{Args, Subcommand};

use super::Limit;
use crate::{
    cli::{
        Context,
        output::{Record, record},
    },
    domain::{
        account::{Email, Refusal},
        organization::{Invitation, JoinRequest, MEMBER, Member, Membership, Organization},
    },
    flows::{
        admin::users,
        organization::{invitations, joining, members},
    },
};

#[derive(Subcommand)]
pub enum MemberCommand {
    /// Make a user a member, with no invitation. They are told by mail
    Add {
        slug: String,
        user: String,
        /// Repeatable. Default: member
        #[arg(long, value_delimiter = ',')]
        role: Option<Vec<String>>,
    },
    /// List the members
    List {
        slug: String,
        /// Any part of a name or an address
        query: Option<String>,
        #[command(flatten)]
        limit: Limit,
    },
    /// Replace a member's roles
    Update {
        slug: String,
        user: String,
        #[arg(long, required = true, value_delimiter = ',')]
        role: Vec<String>,
    },
    /// End a membership with its tokens and keys. Only a new invitation, or `add`, lets them back
    Remove { slug: String, user: String },
}

#[derive(Args)]
pub struct Invite {
    slug: String,
    email: String,
    /// Repeatable
    #[arg(long, default_value = MEMBER, value_delimiter = ',')]
    role: Vec<String>,
    /// The app in which the link ends. Default: the only one that could be meant
    #[arg(long)]
    client: Option<String>,
}

/// INVITATION is an address or an id.
#[derive(Subcommand)]
pub enum InvitationCommand {
    /// List those that are pending
    List {
        slug: String,
        #[command(flatten)]
        limit: Limit,
    },
    /// Mail a new link in place of the old one
    Resend { slug: String, invitation: String },
    /// Revoke one
    Remove { slug: String, invitation: String },
}

#[derive(Subcommand)]
pub enum RequestCommand {
    /// List those who have asked
    List {
        slug: String,
        #[command(flatten)]
        limit: Limit,
    },
    /// Let someone in as a member
    Approve { slug: String, user: String },
    /// Turn someone down. They cannot ask again
    Decline { slug: String, user: String },
}

fn describe(member: &Member) -> Record {
    record! {
        "user_id": member.user_id, "email": member.email, "name": member.name, "roles": member.roles,
        "has_second_factor": member.has_second_factor, "joined_at": member.joined_at.rfc3339(),
    }
}

fn describe_invitation(invitation: &Invitation) -> Record {
    record! {
        "id": invitation.id, "email": invitation.email, "roles": invitation.roles,
        "client_id": invitation.client_id, "expires_at": invitation.expires_at.rfc3339(),
    }
}

pub async fn list_those_of(
    Context { app, output, .. }: &Context,
    user: &str,
    describe: fn(&Organization) -> Record,
) -> anyhow::Result<()> {
    let all = members::memberships_of(app, &users::find(app, user).await?.id).await?;
    let with_roles = |held: &Membership| {
        [describe(&held.organization), record! { "roles": held.roles.names() }].concat()
    };
    output.list(&["slug", "name", "roles"], all.iter().map(with_roles).collect())
}

pub async fn run(context: &Context, command: MemberCommand) -> anyhow::Result<()> {
    let Context { app, caller, output, .. } = context;
    match command {
        MemberCommand::Add { slug, user, role } => {
            let user = users::find(app, &user).await?.id;
            output
                .record(describe(&members::put(app, caller, &slug, &user, role.as_deref()).await?))
        }
        MemberCommand::List { slug, query, limit } => {
            let found = members::list(
                app,
                &context.look_at(&slug).await?,
                &query.unwrap_or_default(),
                limit.window(),
            )
            .await?;
            context.list(&["email", "name", "roles", "has_second_factor"], found, describe)
        }
        MemberCommand::Update { slug, user, role } => {
            let user = users::find(app, &user).await?.id;
            members::set_roles(app, context.by(), &slug, &user, &role, None).await?;
            output
                .record(describe(&members::get(app, &context.look_at(&slug).await?, &user).await?))
        }
        MemberCommand::Remove { slug, user } => {
            members::remove(app, context.by(), &slug, &users::find(app, &user).await?.id).await?;
            output.done("The membership has ended.")
        }
    }
}

pub async fn invite(
    context: &Context,
    Invite { slug, email, role, client }: Invite,
) -> anyhow::Result<()> {
    let addresses = vec![Email::parse(&email).map_err(Refusal::from)?];
    let sent =
        invitations::send(&context.app, context.by(), &slug, addresses, &role, client.as_deref())
            .await?;
    context.output.record(describe_invitation(sent.first().context("they are a member already")?))
}

pub async fn run_invitation(context: &Context, command: InvitationCommand) -> anyhow::Result<()> {
    let Context { app, caller, output, .. } = context;
    match command {
        InvitationCommand::List { slug, limit } => {
            let found =
                invitations::list(app, &context.look_at(&slug).await?, limit.window(), caller.now)
                    .await?;
            context.list(&["email", "roles", "expires_at"], found, describe_invitation)
        }
        InvitationCommand::Resend { slug, invitation } => output.record(describe_invitation(
            &invitations::send_again(app, context.by(), &slug, &invitation).await?,
        )),
        InvitationCommand::Remove { slug, invitation } => {
            invitations::revoke(app, context.by(), &slug, &invitation).await?;
            output.done("The invitation was revoked.")
        }
    }
}

pub async fn run_request(context: &Context, command: RequestCommand) -> anyhow::Result<()> {
    let Context { app, caller, output, .. } = context;
    let (slug, user, is_approved) = match command {
        RequestCommand::List { slug, limit } => {
            let found =
                joining::requests(app, &context.look_at(&slug).await?, limit.window(), caller.now)
                    .await?;
            let describe = |JoinRequest { user_id, email, name, created_at }: &_| {
                record! { "user_id": user_id, "email": email, "name": name, "created_at": created_at.rfc3339() }
            };
            return context.list(&["email", "name", "created_at"], found, describe);
        }
        RequestCommand::Approve { slug, user } => (slug, user, true),
        RequestCommand::Decline { slug, user } => (slug, user, false),
    };
    joining::answer(app, context.by(), &slug, &users::find(app, &user).await?.id, is_approved)
        .await?;
    output.done("The request was answered.")
}
