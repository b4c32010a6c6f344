//! A flag for each of a client's settings.

use clap::{Arg, ArgAction, ArgMatches, Args, Command, Error, FromArgMatches};
use serde_json::{Value, json};

use crate::{
    config::text_file,
    domain::{
        account::Level,
        client::{
            nextjs::NextApp,
            settings::{Patch, SETTINGS, Setting, Shape},
            signing_key::Algorithm,
        },
    },
};

const NEXTJS: &str = "A Next.js app's address, with its basePath: sets its callback, restart and \
    post-logout addresses. `add` also chooses ES256 and prints the app's .env.local";

#[derive(Default)]
pub struct Flags {
    pub nextjs: Option<NextApp>,
    pub patch: Patch,
}

fn flag(Setting { name, shape, help, .. }: &'static Setting) -> Arg {
    let long = match shape {
        Shape::List => name.trim_end_matches('s').replace('_', "-"),
        Shape::KeySet => format!("{name}-file"),
        _ => name.replace('_', "-"),
    };
    let value_name = long.rsplit('-').next().unwrap_or_default().to_uppercase();
    let flag = Arg::new(name).long(long).value_name(value_name).help(help.trim_end_matches('.'));
    let flag = flag.value_parser(move |text: &str| parse(*shape, text));
    match shape {
        Shape::List if *name == "redirect_uris" => flag.num_args(1..),
        Shape::Switch => {
            let flag = flag.num_args(0..=1).require_equals(true).default_missing_value("true");
            flag.value_name("true|false")
        }
        Shape::Seconds => flag.value_name("SECONDS"),
        _ => flag,
    }
}

fn parse(shape: Shape, text: &str) -> Result<Value, Box<dyn std::error::Error + Send + Sync>> {
    Ok(match shape {
        Shape::Text | Shape::List | Shape::KeySet if text.is_empty() => Value::Null,
        Shape::Text | Shape::List => json!(text),
        Shape::Switch => json!(text.parse::<bool>()?),
        Shape::Seconds => json!(text.parse::<u64>()?),
        Shape::Level => json!(text.parse::<Level>()?),
        Shape::Algorithm => json!(text.parse::<Algorithm>()?),
        Shape::KeySet => text_file::read(text)?.parse().map_err(|_| "it is not JSON")?,
    })
}

impl Args for Flags {
    fn augment_args(command: Command) -> Command {
        let nextjs = Arg::new("nextjs").long("nextjs").value_name("APP_URL").help(NEXTJS);
        let flags = SETTINGS.iter().map(|setting| match setting.shape {
            Shape::List => {
                flag(setting).action(ArgAction::Append).help(format!("{} Repeatable", setting.help))
            }
            _ => flag(setting),
        });
        command.arg(nextjs.value_parser(clap::value_parser!(NextApp))).args(flags)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let mut flags = Self::default();
        flags.update_from_arg_matches(matches).map(|()| flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        for Setting { name, shape, .. } in SETTINGS {
            let Some(given) = matches.get_many::<Value>(name) else { continue };
            let mut given = given.filter(|value| !value.is_null()).cloned();
            let value = if *shape == Shape::List { given.collect() } else { given.next().into() };
            self.patch.insert((*name).to_owned(), value);
        }
        self.nextjs = matches.get_one("nextjs").cloned();
        if let Some(app) = &self.nextjs {
            spell_out(app, &mut self.patch);
        }
        Ok(())
    }
}

/// Adds the settings that `--nextjs` stands for. Lists that are given come after its addresses.
fn spell_out(app: &NextApp, patch: &mut Patch) {
    for (name, first) in
        [("redirect_uris", app.callback()), ("post_logout_redirect_uris", app.signed_out())]
    {
        if let Value::Array(list) = patch.entry(name).or_insert(json!([])) {
            list.retain(|given| *given != first);
            list.insert(0, first.into());
        }
    }
    patch.entry("initiate_login_uri").or_insert(app.restart().into());
}
