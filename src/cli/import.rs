//! `anteroom user import` and `anteroom user export`.

use std::{
    io::BufWriter,
    path::{Path, PathBuf},
};

use anyhow::{Context as _, bail, ensure};
use encoding_rs::Encoding;
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;

use super::{Context, output::record};
use crate::{
    flows::admin::{export, import},
    private_files,
    user_file::{DateOrder, Field, Mapping, Options, UserFile},
};

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
    /// Check everything and write nothing
    #[arg(long)]
    dry_run: bool,
    /// Import the good rows even if some are bad
    #[arg(long)]
    skip_invalid: bool,
    /// Make every user follow a mailed link and choose a new password
    #[arg(long)]
    unverified: bool,
    /// Also import users who have been deleted here
    #[arg(long)]
    restore_deleted: bool,
    /// The field that becomes `sub`. A nested field is named like profile.id
    #[arg(long, value_name = "FIELD")]
    id_field: Option<String>,
    #[arg(long, value_name = "FIELD")]
    email_field: Option<String>,
    #[arg(long, value_name = "FIELD")]
    name_field: Option<String>,
    /// The field with the bcrypt or Argon2 hash
    #[arg(long, value_name = "FIELD")]
    password_field: Option<String>,
    #[arg(long, value_name = "FIELD")]
    role_field: Option<String>,
    #[arg(long, value_name = "FIELD")]
    verified_field: Option<String>,
    #[arg(long, value_name = "FIELD")]
    disabled_field: Option<String>,
    /// A field that is false for disabled users
    #[arg(long, value_name = "FIELD")]
    active_field: Option<String>,
    #[arg(long, value_name = "FIELD")]
    created_field: Option<String>,
    /// Such as windows-1250, for a file that is neither Unicode nor Windows-1252
    #[arg(long, value_parser = encoding)]
    encoding: Option<&'static Encoding>,
    /// How to read a date like 01/02/2024: dmy or mdy
    #[arg(long, value_name = "ORDER", value_parser = date_order)]
    date_order: Option<DateOrder>,
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label(label.as_bytes()).ok_or("not a known encoding")
}

fn date_order(text: &str) -> Result<DateOrder, &'static str> {
    match text {
        "dmy" => Ok(DateOrder::DayFirst),
        "mdy" => Ok(DateOrder::MonthFirst),
        _ => Err("expected dmy or mdy"),
    }
}

impl Arguments {
    fn options(&self) -> Options {
        let flags = [
            (Field::Id, &self.id_field),
            (Field::Email, &self.email_field),
            (Field::Name, &self.name_field),
            (Field::Password, &self.password_field),
            (Field::Roles, &self.role_field),
            (Field::Verified, &self.verified_field),
            (Field::Disabled, &self.disabled_field),
            (Field::Active, &self.active_field),
            (Field::CreatedAt, &self.created_field),
        ];
        let named = flags.into_iter().filter_map(|(field, name)| Some((field, name.clone()?)));
        Options {
            mapping: Mapping(named.collect()),
            encoding: self.encoding,
            date_order: self.date_order,
            all_unverified: self.unverified,
        }
    }
}

pub async fn import(
    Context { app, caller, output, .. }: &Context,
    arguments: Arguments,
) -> anyhow::Result<()> {
    let (path, options) = (&arguments.file, arguments.options());
    let size =
        std::fs::metadata(path).with_context(|| format!("cannot read {}", path.display()))?.len();
    let bar = ProgressBar::new(size)
        .with_style(ProgressStyle::with_template("{msg:9} {wide_bar} {percent}% {eta}")?);
    let open = |pass: &'static str| {
        bar.reset();
        bar.set_message(pass);
        let bar = bar.clone();
        UserFile::open(path, &options, move |bytes| bar.inc(bytes))
    };

    let mut problems = Vec::new();
    let mut report = |line: u64, cause: String| match output.json {
        true => problems.push(json!({ "line": line, "cause": cause })),
        false => bar.suspend(|| eprintln!("line {line}: {cause}")),
    };
    let plan = import::plan(app, open("Checking")?, arguments.restore_deleted, &mut report).await?;
    let stopped = plan.invalid > 0 && !arguments.skip_invalid;
    let imported = match stopped || arguments.dry_run || plan.new == 0 {
        true => None,
        false => Some(import::carry_out(app, caller, open("Importing")?, &plan).await?),
    };
    bar.finish_and_clear();

    let mut summary = record! {
        "imported": imported.unwrap_or(0),
        "would_import": (arguments.dry_run || stopped).then_some(plan.new),
        "already_present": plan.already_present,
        "deleted_since": (plan.deleted_since > 0).then_some(plan.deleted_since),
        "invalid": plan.invalid,
        "without_password": plan.without_password,
        "unverified": plan.unverified,
    };
    if output.json {
        summary.extend(record! { "notes": plan.notes, "problems": problems });
    } else {
        plan.notes.iter().for_each(|note| eprintln!("{note}"));
    }
    output.record(summary)?;
    ensure!(
        !stopped,
        "nothing was imported. Mend the rows that are listed, or leave them out with --skip-invalid"
    );
    ensure!(
        plan.new + plan.already_present + plan.deleted_since > 0,
        "the file has no users that can be imported"
    );
    if let Some(lost) = imported.map(|written| plan.new - written).filter(|lost| *lost > 0) {
        bail!("{lost} addresses or ids were taken during the import. Run it again to list them");
    }
    Ok(())
}

pub async fn export(
    Context { app, caller, output, .. }: &Context,
    file: Option<&Path>,
) -> anyhow::Result<()> {
    let Some(path) = file.filter(|path| *path != Path::new("-")) else {
        export::export(app, caller, BufWriter::new(std::io::stdout())).await?;
        return Ok(());
    };
    let is_csv = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv"));
    ensure!(!is_csv, "the export is JSON lines, not CSV; name the file .jsonl");
    let file = private_files::create_new(path)
        .with_context(|| format!("cannot create {}", path.display()))?;
    output.record(record! { "exported": export::export(app, caller, BufWriter::new(file)).await? })
}
