//! A command for each `QuickAction`.

use clap::{ArgMatches, Error, FromArgMatches, Subcommand, arg, error::ErrorKind};

use crate::{
    cli::Context,
    flows::admin::users::{
        quick_actions::{QUICK_ACTIONS, QuickAction},
        {self},
    },
};

/// With the user's address or id.
pub struct Command(&'static QuickAction, String);

impl Subcommand for Command {
    fn augment_subcommands(parent: clap::Command) -> clap::Command {
        let command = |quick: &QuickAction| clap::Command::new(quick.command).about(quick.help);
        parent.subcommands(QUICK_ACTIONS.iter().map(|quick| command(quick).arg(arg!(<USER>))))
    }

    fn augment_subcommands_for_update(parent: clap::Command) -> clap::Command {
        Self::augment_subcommands(parent)
    }

    fn has_subcommand(name: &str) -> bool {
        QUICK_ACTIONS.iter().any(|quick| quick.command == name)
    }
}

impl FromArgMatches for Command {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let found = QUICK_ACTIONS.iter().find_map(|quick| {
            Some(Self(quick, matches.subcommand_matches(quick.command)?.get_one("USER").cloned()?))
        });
        found.ok_or_else(|| Error::new(ErrorKind::MissingSubcommand))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        Self::from_arg_matches(matches).map(|parsed| *self = parsed)
    }
}

pub async fn run(context: &Context, Command(quick, user): Command) -> anyhow::Result<()> {
    let user = users::find(&context.app, &user).await?;
    (quick.run)(&context.app, &context.caller, &user.id).await?;
    context.output.done(quick.done)
}
