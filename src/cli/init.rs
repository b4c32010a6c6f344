//! `anteroom init`.

use std::path::Path;

use anyhow::{Context, bail};

use super::output::Output;
use crate::{
    crypto::{base64url, random},
    domain::base::Issuer,
    private_files,
};

#[derive(clap::Args)]
pub struct Arguments {
    /// The public origin
    #[arg(long, default_value = "http://localhost:9000")]
    issuer: Issuer,
}

pub fn new_secret() -> String {
    base64url(random::<32>())
}

pub fn run(arguments: &Arguments, file: Option<&Path>, output: Output) -> anyhow::Result<()> {
    let path = file.unwrap_or(Path::new(".env"));
    if path.exists() {
        bail!(
            "{} exists already and was left alone: its secret may be all that opens a database",
            path.display()
        );
    }
    let text = include_str!("../../assets/init.env")
        .replace("{issuer}", arguments.issuer.as_str())
        .replace("{secret}", &new_secret());
    private_files::write_new(path, &text)
        .with_context(|| format!("cannot write {}", path.display()))?;
    output.done(&format!(
        "Wrote {}. Fill in the mail settings, then run `anteroom serve`.",
        path.display()
    ))
}
