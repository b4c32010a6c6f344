//! The docs and the code stay in step.

use std::{collections::BTreeSet, path::Path};

use super::{read, rust_files};

#[test]
fn the_settings_reference_lists_every_setting_with_its_default() {
    let code: String = rust_files("src").iter().map(read).collect();
    let reference = read("docs/settings.md");
    let rows: Vec<_> = reference.lines().filter(|line| line.starts_with("| `ANTEROOM_")).collect();
    let listed: BTreeSet<_> = rows.iter().map(|row| row.split('`').nth(1).unwrap()).collect();
    let is_name = |text: &&str| {
        text.len() > "ANTEROOM_".len()
            && text.starts_with("ANTEROOM_")
            && text.chars().all(|c| matches!(c, 'A'..='Z' | '0'..='9' | '_'))
    };
    let in_code: BTreeSet<_> = code.split('"').filter(is_name).collect();
    let unmatched: Vec<_> = listed.symmetric_difference(&in_code).collect();
    assert!(unmatched.is_empty(), "in only one of src and docs/settings.md: {unmatched:?}");
    let calls = code.split(".or(").filter_map(|call| call.trim_start().strip_prefix('"'));
    let with_default: Vec<Vec<_>> = calls
        .map(|call| call.splitn(4, '"').collect::<Vec<_>>())
        .filter(|call| is_name(&call[0]))
        .collect();
    assert!(with_default.len() > 20);
    for call in with_default {
        let start = format!("| `{}` | `{}` |", call[0], call[2]);
        assert!(rows.iter().any(|row| row.starts_with(&start)), "docs/settings.md needs {start}");
    }
}

#[test]
fn every_test_that_the_docs_name_exists() {
    let docs = read("tests/README.md");
    let named: Vec<_> = docs
        .split('`')
        .skip(1)
        .step_by(2)
        .filter_map(|span| span.split_once("::"))
        .filter(|(module, _)| !module.is_empty() && !module.contains('['))
        .collect();
    assert!(named.len() > 50);
    let mut suite = rust_files("tests/rust");
    suite.retain(|file| !file.starts_with("tests/rust/support"));
    for (module, test) in named {
        let mut files = suite.iter().filter(|file| file.ends_with(format!("{module}.rs")));
        assert!(files.any(|file| read(file).contains(&format!("fn {test}("))), "{module}::{test}");
    }
}

#[test]
fn both_databases_have_the_same_migrations() {
    let names = |database: &str| {
        let folder = std::fs::read_dir(
            Path::new(env!("CARGO_MANIFEST_DIR")).join("migrations").join(database),
        );
        folder.unwrap().map(|entry| entry.unwrap().file_name()).collect::<BTreeSet<_>>()
    };
    assert_eq!(names("sqlite"), names("postgres"));
}

#[test]
fn no_workflow_names_a_runner_that_retires() {
    let workflows = super::entries(".github/workflows");
    assert!(!workflows.is_empty());
    for workflow in workflows {
        assert!(!read(&workflow).contains("ubuntu-22.04"), "{workflow:?}");
    }
}
