//! What several of the commands take: a user's names and metadata, and a password.

use std::io::Read;

use anyhow::Context as _;
use clap::Args;
use serde_json::Value;

use crate::{
    domain::account::Password,
    flows::admin::users::{MetadataPatch, Naming},
};

#[derive(Args)]
pub struct Names {
    /// A new name clears the given and family names, unless they come with it
    #[arg(long)]
    name: Option<String>,
    /// "" clears it
    #[arg(long)]
    given_name: Option<String>,
    /// "" clears it
    #[arg(long)]
    family_name: Option<String>,
}

impl From<Names> for Naming {
    fn from(Names { name, given_name, family_name }: Names) -> Self {
        let or_cleared = |part: String| Some(part).filter(|part| !part.is_empty());
        Self {
            name,
            given_name: given_name.map(or_cleared),
            family_name: family_name.map(or_cleared),
        }
    }
}

#[derive(Args)]
pub struct MetadataFlags {
    /// A JSON object for your apps, merged into what is there. null removes a member
    #[arg(long, value_name = "JSON", value_parser = json)]
    metadata: Option<Value>,
    /// The same, for the admin API alone
    #[arg(long, value_name = "JSON", value_parser = json)]
    private_metadata: Option<Value>,
}

fn json(text: &str) -> serde_json::Result<Value> {
    serde_json::from_str(text)
}

impl From<MetadataFlags> for MetadataPatch {
    fn from(flags: MetadataFlags) -> Self {
        Self { for_apps: flags.metadata, private: flags.private_metadata }
    }
}

/// Only the line's end is dropped: spaces can be part of a password.
pub fn password_from_stdin() -> anyhow::Result<Password> {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).context("cannot read the password")?;
    Ok(Password::new(text.trim_start_matches('\u{feff}').trim_end_matches(['\r', '\n'])))
}
