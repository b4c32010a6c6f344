//! `anteroom org domain`.

use clap::Subcommand;

use crate::{
    cli::{
        Context,
        output::{Record, record},
    },
    domain::organization::mail_domain::{Joining, MailDomain},
    flows::organization::domains,
};

#[derive(Subcommand)]
pub enum Command {
    /// Claim a domain, and print the DNS record that proves it
    Add {
        slug: String,
        domain: String,
        /// Take it as proved, with no record
        #[arg(long)]
        verified: bool,
    },
    /// List the domains
    List { slug: String },
    /// Look for the record
    Verify { slug: String, domain: String },
    /// Choose what people with an address at a proved domain may do
    Update {
        slug: String,
        domain: String,
        /// off, ask or join
        #[arg(long)]
        joining: Joining,
    },
    /// Give a domain up. Members stay
    Remove { slug: String, domain: String },
}

fn describe(domain: &MailDomain) -> Record {
    record! {
        "domain": domain.name, "verified": domain.verified_at.is_some(), "joining": domain.joining,
        "record_name": domain.record_name(), "record_value": domain.record_value(),
    }
}

pub async fn run(context: &Context, command: Command) -> anyhow::Result<()> {
    let (Context { app, output, .. }, by) = (context, context.by());
    let domain = match command {
        Command::Add { slug, domain, verified } => {
            domains::add(app, by, &slug, &domain, verified).await?
        }
        Command::Verify { slug, domain } => domains::verify(app, by, &slug, &domain).await?,
        Command::Update { slug, domain, joining } => {
            domains::set_joining(app, by, &slug, &domain, joining).await?
        }
        Command::List { slug } => {
            let all = domains::list(app, &context.look_at(&slug).await?).await?;
            return output
                .list(&["domain", "verified", "joining"], all.iter().map(describe).collect());
        }
        Command::Remove { slug, domain } => {
            domains::remove(app, by, &slug, &domain).await?;
            return output.done("The domain was removed.");
        }
    };
    output.record(describe(&domain))
}
