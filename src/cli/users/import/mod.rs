//! `anteroom user import`.

mod arguments;

use anyhow::{Context as _, bail, ensure};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Value, json};

use crate::{
    cli::{
        Context,
        output::{Record, record},
        server::signals::stop_signal,
    },
    domain::oauth::claims::object,
    flows::{
        admin::users::{
            import,
            import::{Plan, Remark},
        },
        organization::transfer::{self, Imported},
    },
    user_file::{Source, Users, organizations::Organizations},
};

pub use arguments::Arguments;

/// Of problems, and of warnings, in the JSON. They are held in memory; as text all are printed.
const MAX_LISTED: usize = 100_000;

pub async fn run(
    Context { app, caller, output, .. }: &Context,
    arguments: Arguments,
) -> anyhow::Result<()> {
    let (options, mut size) = (arguments.options(&app.settings.google_issuer, caller.now), 0);
    for path in &arguments.files {
        size += std::fs::metadata(path)
            .with_context(|| format!("cannot read {}", path.display()))?
            .len();
    }
    let source = Source::open(&arguments.files, &options)?;
    if !output.json {
        eprintln!("Reading this as {}.", source.system().description());
    }
    let bar = ProgressBar::new(size)
        .with_style(ProgressStyle::with_template("{msg:9} {wide_bar} {percent}% {eta}")?);
    let pass = |name: &'static str| {
        bar.reset();
        bar.set_message(name);
        let bar = bar.clone();
        Users::new(&source, move |bytes| bar.inc(bytes))
    };

    let (mut problems, mut warnings) = (Vec::new(), Vec::new());
    let mut report = |place, remark| {
        let (list, cause) = match remark {
            Remark::Problem(cause) => (&mut problems, cause),
            Remark::Warning(cause) => (&mut warnings, cause),
        };
        if !output.json {
            bar.suspend(|| eprintln!("{}: {cause}", source.describe(place)));
        } else if list.len() < MAX_LISTED {
            let file = source.file_of(place).map(|path| path.to_string_lossy());
            list.push(Value::from(object(
                json!({ "file": file, "line": place.line, "cause": cause }),
            )));
        }
    };
    let mut plan =
        import::plan(app, pass("Checking"), arguments.choices(), caller.now, &mut report).await?;
    let mut organizations = Organizations::read(&source)?;
    transfer::check(app, &mut organizations).await?;
    let (has_organizations, found) = (!organizations.is_empty(), organizations.all.len());
    plan.invalid += organizations.problems.len() as u64;
    organizations
        .problems
        .drain(..)
        .for_each(|(place, cause)| report(place, Remark::Problem(cause)));
    plan.notes.extend(
        (organizations.invitations > 0)
            .then(|| "Invitations to organizations are not imported; send them again.".to_owned()),
    );
    let (new, stopped) = (plan.summary.new, plan.invalid > 0 && !arguments.skip_invalid);
    let stop = stop_signal()?;
    if !output.json {
        bar.suspend(|| plan.notes.iter().for_each(|note| eprintln!("{note}")));
    }
    let imported = match stopped || arguments.dry_run || new == 0 {
        true => None,
        false => Some(import::carry_out(app, caller, pass("Importing"), &plan, stop).await?),
    };
    let moved = match stopped || arguments.dry_run || !has_organizations {
        true => Imported::default(),
        false => transfer::import(app, caller, organizations).await?,
    };
    let left_out = moved.problems.len();
    moved.problems.into_iter().for_each(|(place, cause)| report(place, Remark::Problem(cause)));
    bar.finish_and_clear();
    if !output.json {
        moved.notes.iter().for_each(|note| eprintln!("{note}"));
    }
    plan.notes.extend(moved.notes);

    let mut summary = record! {
        "system": source.system().key,
        "imported": imported.unwrap_or(0),
        "would_import": (arguments.dry_run || stopped).then_some(new),
    };
    summary.extend(counts(&plan));
    if has_organizations {
        summary.extend(record! {
            "organizations_in_files": found, "organizations_imported": moved.organizations,
            "organizations_already_present": moved.already_present, "members_imported": moved.members,
        });
    }
    if output.json {
        summary.extend(record! { "notes": plan.notes, "problems": problems, "warnings": warnings });
    }
    output.record(summary)?;
    ensure!(
        !stopped,
        "nothing was imported. Mend the rows that are listed, or leave them out with --skip-invalid"
    );
    ensure!(
        new + plan.already_present + plan.deleted_since > 0 || has_organizations,
        "the file has no users that can be imported"
    );
    ensure!(
        left_out == 0 || arguments.skip_invalid,
        "{left_out} organizations stayed out. Mend them, and run the import again"
    );
    if let Some(lost) = imported.map(|written| new - written).filter(|lost| *lost > 0) {
        bail!("{lost} addresses or ids were taken during the import. Run it again to list them");
    }
    Ok(())
}

fn counts(plan: &Plan) -> Record {
    let (new, if_any) = (&plan.summary, |count: u64| (count > 0).then_some(count));
    record! {
        "already_present": plan.already_present,
        "deleted_since": if_any(plan.deleted_since),
        "passed_over": if_any(plan.passed_over),
        "invalid": plan.invalid,
        "verified": new.new - new.unverified,
        "unverified": new.unverified,
        "disabled": new.disabled,
        "without_password": new.without_password,
        "with_second_factor": new.with_second_factor,
        "second_factor_lost": new.second_factor_lost,
        "google_links": new.google_links,
        "kept_links": new.kept_links,
    }
}
