//! The messages, the code that says them and their translations stay in step.

use std::collections::BTreeSet;

use super::{entries, read, rust_files};

fn ids_in(file: &str) -> BTreeSet<String> {
    let starts = |line: &&str| line.starts_with(|first: char| first.is_ascii_lowercase());
    read(file)
        .lines()
        .filter(starts)
        .map(|line| line.split(" =").next().unwrap().to_owned())
        .collect()
}

fn ids_said() -> BTreeSet<String> {
    let mut files = rust_files("src");
    for entry in entries("assets/templates") {
        files.extend(if entry.extension().is_some() { vec![entry] } else { entries(entry) });
    }
    let product = |file| read(file).split("#[cfg(test)]").next().unwrap().to_owned();
    let source: String = files.iter().map(product).collect();
    let calls = source.split("say(").skip(1).filter_map(|call| call.trim_start().strip_prefix('"'));
    calls.map(|call| call.split('"').next().unwrap().to_owned()).collect()
}

/// A kind that has no message is in nobody's history, as `history::record` asserts.
fn ids_of_events() -> BTreeSet<String> {
    anteroom::testing::EventKind::ALL.iter().map(|kind| kind.message_id().to_owned()).collect()
}

#[test]
fn every_message_is_said_and_all_that_is_said_is_a_message() {
    let (english, mut said) = (ids_in("assets/languages/en.ftl"), ids_said());
    // The catalogue reads it before anything can be said.
    said.insert("language-name".to_owned());
    said.extend(ids_of_events().intersection(&english).cloned());
    assert_eq!(Vec::from_iter(said.difference(&english)), [""; 0], "missing from en.ftl");
    assert_eq!(Vec::from_iter(english.difference(&said)), [""; 0], "unused");
}

#[test]
fn every_language_has_the_messages_of_english_and_no_others() {
    let english = ids_in("assets/languages/en.ftl");
    for file in entries("assets/languages") {
        let own = ids_in(file.to_str().unwrap());
        assert_eq!(Vec::from_iter(own.symmetric_difference(&english)), [""; 0], "{file:?}");
    }
}
