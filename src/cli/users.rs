//! `anteroom user`.

pub(super) mod export;
pub(super) mod import;
pub mod input;
mod quick;
pub(super) mod secure;
pub(super) mod waitlist;

use clap::Subcommand;
use serde_json::{Value, json};

use self::input::{MetadataFlags, Names, password_from_stdin};
use super::{
    Context,
    output::{Record, record},
};
use crate::{
    domain::{
        account::{
            User,
            recovery::{Loss, RecoveryRequest},
        },
        base::{Timestamp, UserId},
        mail::MailRecord,
    },
    flows::admin::{
        operators, users,
        users::{
            NewUser, UserChanges,
            invitations::{self, Invitation},
            mail_records, user_access,
            user_search::{Search, UserFilter},
        },
    },
};

#[derive(Subcommand)]
pub enum Command {
    /// Create a verified user. Without a password they get in by a reset
    Add {
        email: String,
        #[command(flatten)]
        names: Names,
        #[command(flatten)]
        metadata: MetadataFlags,
        /// Read the password from standard input
        #[arg(long)]
        password_stdin: bool,
        /// Repeatable
        #[arg(long)]
        role: Vec<String>,
    },
    /// Mail someone a link that sets up their account, also when sign-up is closed
    Invite {
        email: String,
        #[command(flatten)]
        names: Names,
        /// Repeatable
        #[arg(long)]
        role: Option<Vec<String>>,
        #[command(flatten)]
        metadata: MetadataFlags,
        /// The app in which the link ends, signed in
        #[arg(long, value_name = "ID")]
        client: Option<String>,
        /// Who invites, for the mail
        #[arg(long, value_name = "NAME")]
        inviter: Option<String>,
    },
    /// List users, or find them by an id, the start of an address, or any words of a name
    List {
        query: Option<String>,
        /// disabled, locked, unverified, or waiting for a recovery
        #[arg(long)]
        filter: Option<UserFilter>,
        #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..))]
        limit: u32,
    },
    /// Read users from another system's export, or from any JSON or CSV file
    Import(Box<import::Arguments>),
    /// Write every user, with their password hash, as JSON lines that `import` reads
    Export(export::Arguments),
    /// Put an intruder out: end all access, undo their changes and mail the owner a reset
    Secure(secure::Arguments),
    #[command(flatten)]
    OfOne(OfOne),
    #[command(flatten)]
    Quick(quick::Command),
}

/// USER is an address or an id.
#[derive(Subcommand)]
pub enum OfOne {
    /// Show a user, named by address or id, with their factors
    Show { user: String },
    /// Change a user's address, name, metadata or password
    Update {
        user: String,
        #[arg(long)]
        email: Option<String>,
        #[command(flatten)]
        names: Names,
        #[command(flatten)]
        metadata: MetadataFlags,
        /// Read a new password from standard input
        #[arg(long)]
        password_stdin: bool,
    },
    /// Replace a user's roles
    SetRoles {
        user: String,
        #[arg(required_unless_present = "none", conflicts_with = "none")]
        roles: Vec<String>,
        /// Remove every role
        #[arg(long)]
        none: bool,
    },
    /// End a user's access at once
    Disable { user: String },
    /// Let a disabled user sign in again
    Enable { user: String },
    /// Show what became of the mail to a user, or to an address that has no account
    Mail { user: String },
    /// Remove a factor that `show` lists, such as totp
    RemoveFactor { user: String, factor: String },
    /// Start a recovery that waits, as if the user had asked for it
    StartRecovery {
        user: String,
        /// passkeys, authenticator, or device: both, for a user with no password
        lost: Loss,
    },
    /// Cancel the recovery requests that `show` lists, or just one
    CancelRecovery {
        user: String,
        /// mailbox, passkeys, authenticator or device
        lost: Option<Loss>,
    },
    /// Delete a user and everything of theirs
    Remove { user: String },
}

fn describe(user: &User) -> Record {
    record! {
        "id": user.id,
        "email": user.email,
        "name": user.name,
        "given_name": user.name_parts.given,
        "family_name": user.name_parts.family,
        "roles": user.roles,
        "metadata": user.metadata,
        "accepted_terms": user.accepted_terms,
        "private_metadata": user.private_metadata,
        "email_verified": user.email_verified,
        "disabled": user.disabled,
        "created_at": user.created_at.rfc3339(),
    }
}

fn describe_mail(mail: &MailRecord) -> Record {
    record! {
        "id": mail.id,
        "to": mail.to,
        "subject": mail.subject,
        "state": mail.state.into_str(),
        "problem": mail.problem,
        "tries": mail.tries,
        "created_at": mail.created_at.rfc3339(),
        "tried_at": mail.tried_at.map(Timestamp::rfc3339),
    }
}

fn waiting(request: &RecoveryRequest) -> Value {
    let mut described = json!({ "lost": request.loss(), "due_at": request.due_at.rfc3339() });
    if let Some(email) = request.remedy.new_email() {
        described["new_email"] = json!(email);
    }
    described
}

pub async fn run(context: &Context, command: Command) -> anyhow::Result<()> {
    let Context { app, caller, output, .. } = context;
    match command {
        Command::Add { email, names, metadata, password_stdin, role } => {
            let password = password_stdin.then(password_from_stdin).transpose()?;
            let new = NewUser {
                email,
                naming: names.into(),
                password,
                roles: role,
                email_verified: true,
                metadata: metadata.into(),
            };
            output.record(describe(&users::create(app, caller, new).await?))
        }
        Command::Invite { email, names, role, metadata, client, inviter } => {
            let invitation = Invitation {
                email,
                naming: names.into(),
                roles: role,
                metadata: metadata.into(),
                client_id: client,
                inviter,
            };
            output.record(describe(&invitations::invite(app, caller, invitation).await?))
        }
        Command::List { query, filter, limit } => {
            let (search, limit) =
                (Search::new(&query.unwrap_or_default(), filter, caller.now), limit as usize);
            let (mut found, mut more) = search.page(app, None, limit).await?;
            while found.len() < limit && more.is_some() {
                let page;
                (page, more) = search.page(app, more, limit - found.len()).await?;
                found.extend(page);
            }
            if more.is_some() {
                eprintln!("There are more than {limit}; raise --limit or give a query.");
            }
            output.list(
                &["id", "email", "name", "roles", "disabled"],
                found.iter().map(describe).collect(),
            )
        }
        Command::Import(arguments) => import::run(context, *arguments).await,
        Command::Export(arguments) => export::run(context, arguments).await,
        Command::Secure(arguments) => secure::run(context, arguments).await,
        Command::OfOne(command) => run_on_one(context, command).await,
        Command::Quick(command) => quick::run(context, command).await,
    }
}

async fn run_on_one(
    Context { app, caller, output, .. }: &Context,
    command: OfOne,
) -> anyhow::Result<()> {
    let id = async |user: &str| users::find(app, user).await.map(|user| user.id);
    let changed = |user: User| output.record(describe(&user));
    match command {
        OfOne::Show { user } => {
            let user = users::find(app, &user).await?;
            let (factors, held) = user_access::holdings(app, &user.id, caller.now).await?;
            let operator = operators::of_user(app, &user.id).await?;
            let mut record = describe(&user);
            record.extend(record! {
                "console_role": operator.as_ref().map(|operator| operator.role.into_str()),
                "console_state": operator.map(|operator| operators::state_of(app, &operator).into_str()),
                "factors": factors.iter().map(|factor| factor.id.to_string()).collect::<Vec<_>>(),
                "sessions": held.sessions.len(),
                "api_keys": held.api_keys.len(),
                "recovery_requests": held.recovery_requests.iter().map(waiting).collect::<Vec<_>>(),
            });
            output.record(record)
        }
        OfOne::Update { user, email, names, metadata, password_stdin } => {
            let password = password_stdin.then(password_from_stdin).transpose()?.map(Some);
            let changes = UserChanges {
                email,
                naming: names.into(),
                password,
                email_verified: None,
                metadata: metadata.into(),
            };
            changed(users::update(app, caller, &id(&user).await?, changes).await?)
        }
        OfOne::SetRoles { user, roles, .. } => {
            changed(users::set_roles(app, caller, &id(&user).await?, &roles).await?)
        }
        OfOne::Disable { user } => {
            changed(users::set_disabled(app, caller, &id(&user).await?, true).await?)
        }
        OfOne::Enable { user } => {
            changed(users::set_disabled(app, caller, &id(&user).await?, false).await?)
        }
        OfOne::Mail { user } => {
            let records = match user.contains('@') {
                true => mail_records::of_address(app, &user, caller.now).await?,
                false => mail_records::of_user(app, &UserId(user.clone()), caller.now).await?,
            };
            if records.is_empty() {
                eprintln!("No mail to {user} is on record.");
            }
            let columns = ["created_at", "to", "subject", "state", "problem"];
            output.list(&columns, records.iter().map(describe_mail).collect())
        }
        OfOne::RemoveFactor { user, factor } => {
            user_access::remove_factor(app, caller, &id(&user).await?, &factor).await?;
            output.done("The factor was removed.")
        }
        OfOne::StartRecovery { user, lost } => {
            let request = user_access::start_recovery(app, caller, &id(&user).await?, lost).await?;
            output.record(record! { "lost": lost, "due_at": request.due_at.rfc3339() })
        }
        OfOne::CancelRecovery { user, lost } => {
            user_access::cancel_recovery(app, caller, &id(&user).await?, lost).await?;
            output.done("Cancelled. The user is told by mail.")
        }
        OfOne::Remove { user } => {
            users::delete(app, caller, &id(&user).await?).await?;
            output.done("The user was removed.")
        }
    }
}
