//! The manual's links lead somewhere, and its commands exist.

use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
    process::Command,
};

use super::{ROOT, entries, read};

fn pages() -> Vec<PathBuf> {
    let all = ["", "docs", "tests", "integrations/nextjs"].into_iter().flat_map(entries);
    all.filter(|path| path.extension().is_some_and(|extension| extension == "md")).collect()
}

/// A page's text outside its fenced blocks, and inside them.
fn prose_and_code(page: &Path) -> (String, String) {
    let text = read(page);
    let parts = |skip| text.split("```").skip(skip).step_by(2).collect();
    (parts(0), parts(1))
}

/// As GitHub makes them.
fn anchors(page: &Path) -> BTreeSet<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|it| it.is_alphanumeric() || "-_".contains(*it)).collect()
    };
    prose_and_code(page).0.lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

#[test]
fn every_link_within_the_project_leads_somewhere_and_every_doc_and_picture_is_linked() {
    let whole = |path: &Path| Path::new(ROOT).join(path).canonicalize();
    let (mut broken, mut linked) = (Vec::new(), BTreeSet::new());
    for page in pages() {
        let prose = prose_and_code(&page).0.replace("src=\"", "](");
        let links = prose.split("](").skip(1).filter_map(|rest| rest.split([')', '"']).next());
        for link in links.filter(|link| !link.contains(':')) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            match whole(&target) {
                Ok(found) if anchor.is_empty() || anchors(&found).contains(anchor) => {
                    linked.insert(found);
                }
                _ => broken.push(format!("{}: {link}", page.display())),
            }
        }
    }
    assert_eq!(broken, [""; 0]);
    let mut orphans = [entries("docs"), entries("docs/images")].concat();
    orphans.retain(|path| path.extension().is_some() && !linked.contains(&whole(path).unwrap()));
    assert!(orphans.is_empty(), "nothing links to {orphans:?}");
}

/// None if there is no such command.
fn help(command: &[&str]) -> Option<String> {
    let run =
        Command::new(env!("CARGO_BIN_EXE_anteroom")).args(command).arg("--help").output().unwrap();
    run.status.success().then(|| String::from_utf8(run.stdout).unwrap())
}

fn subcommands(help: &str) -> Vec<&str> {
    let list = help.split_once("Commands:\n").map_or("", |(_, rest)| rest);
    let rows = list.lines().take_while(|line| !line.is_empty());
    rows.filter_map(|row| row.split_whitespace().next()).collect()
}

/// What is wrong with the words that follow `anteroom`. A table may give choices, as in `add\|list`.
fn mistake_in<'a>(mut command: Vec<&'a str>, words: &[&'a str]) -> Option<String> {
    let Some(help) = help(&command) else { return Some(command.join(" ")) };
    match words {
        ["--env-file", _, rest @ ..] => mistake_in(command, rest),
        [next, rest @ ..]
            if !subcommands(&help).is_empty() && next.starts_with(char::is_lowercase) =>
        {
            command.push("");
            next.split("\\|").find_map(|choice| {
                *command.last_mut().unwrap() = choice;
                mistake_in(command.clone(), rest)
            })
        }
        _ => {
            let known: Vec<_> = help.split(|it: char| !it.is_alphanumeric() && it != '-').collect();
            let given = words.iter().flat_map(|word| word.split(['[', ']', '=', '\\', '|', '…']));
            given
                .filter(|word| word.starts_with("--"))
                .find(|flag| !known.contains(flag))
                .map(str::to_owned)
        }
    }
}

#[test]
fn every_documented_command_and_flag_exists() {
    let overview = help(&[]).unwrap();
    let (mut mistakes, mut checked) = (Vec::new(), 0);
    for page in pages() {
        let (prose, code) = prose_and_code(&page);
        let code = code.replace("\\\n", " ");
        let spans = prose.split('`').skip(1).step_by(2);
        for (line, is_span) in
            spans.map(|span| (span, true)).chain(code.lines().map(|line| (line, false)))
        {
            let ends = |word: &&str| ["|", "#", ">", ">>", "&&", ";"].contains(word);
            let words = line.split_whitespace().skip_while(|word| word.starts_with("ANTEROOM_"));
            let words = Vec::from_iter(words.take_while(|word| !ends(word)));
            let arguments = match words.as_slice() {
                [program, rest @ ..]
                    if *program == "anteroom" || program.ends_with("/anteroom") =>
                {
                    rest
                }
                // Prose leaves the program's name out.
                [first, _, ..] if is_span && subcommands(&overview).contains(first) => &words,
                _ => continue,
            };
            checked += 1;
            let mistake = mistake_in(Vec::new(), arguments);
            mistakes
                .extend(mistake.map(|mistake| format!("{}: {mistake} in {line}", page.display())));
        }
    }
    assert_eq!(mistakes, [""; 0]);
    assert!(checked > 100, "{checked}");
    assert_eq!(mistake_in(Vec::new(), &["user", "list", "--nonsense"]).unwrap(), "--nonsense");
    assert_eq!(mistake_in(Vec::new(), &["user", "show\\|nonsense"]).unwrap(), "user nonsense");
}
