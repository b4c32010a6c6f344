//! `anteroom user export`.

use std::{
    io::BufWriter,
    path::{Path, PathBuf},
};

use anyhow::{Context as _, ensure};

use crate::{
    cli::{Context, output::record, server::signals::unless_interrupted},
    flows::admin::users::export::export,
    private_files::Draft,
};

#[derive(clap::Args)]
pub struct Arguments {
    /// Standard output, if left out
    file: Option<PathBuf>,
    /// Add passkeys, links, recovery codes, and authenticators' secrets in the clear
    #[arg(long)]
    with_factors: bool,
}

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    Arguments { file, with_factors }: Arguments,
) -> anyhow::Result<()> {
    let Some(path) = file.as_deref().filter(|path| *path != Path::new("-")) else {
        export(app, caller, with_factors, BufWriter::new(std::io::stdout())).await?;
        return Ok(());
    };
    let is_csv = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv"));
    ensure!(!is_csv, "the export is JSON lines, not CSV; name the file .jsonl");
    let cannot = || format!("cannot create {}", path.display());
    let writing = async {
        let mut draft = Draft::of(path).with_context(cannot)?;
        let count = export(app, caller, with_factors, BufWriter::new(&mut draft.file)).await?;
        draft.finish().with_context(cannot).map(|()| count)
    };
    let count = unless_interrupted(writing).await??;
    output.record(record! { "exported": count })
}
