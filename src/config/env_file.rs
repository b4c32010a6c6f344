//! A `.env` file, and the values in it that the library would cut or drop without a word.

use std::{collections::HashMap, path::Path};

use super::text_file;

/// Each variable's value, or why it cannot be believed. Another program may share the file, so
/// that stops only whoever asks for the variable.
pub type Variables = HashMap<String, Result<String, String>>;

/// A `${NAME}` may refer to one of `outer`.
pub fn read(path: &Path, outer: &Variables) -> Result<Variables, String> {
    let text = &text_file::read_lines(path)
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let located =
        |index: usize, problem: &str| format!("{}, line {}: {problem}", path.display(), index + 1);
    // The library's message quotes the line, which may hold a secret.
    let values: HashMap<_, _> =
        dotenvy::from_read_iter(text.as_bytes()).collect::<Result<_, _>>().map_err(|error| {
            let expected =
                "expected NAME=value, with single quotes around a value that has spaces or symbols";
            located(line_of(text, &error), expected)
        })?;
    let mut variables = Variables::new();
    for (index, line) in text.lines().enumerate() {
        let Some((name, typed)) = line.split_once('=') else { continue };
        let name = name.split_whitespace().last().unwrap_or_default();
        if line.trim_start().starts_with('#') {
            continue;
        }
        let is_set =
            |name: &str| outer.get(name).or(variables.get(name)).is_some_and(Result::is_ok);
        let value = match values.get(name) {
            Some(value) => check(typed, is_set).map(|()| value.clone()),
            None => Err("a quote that opens on an earlier line takes this one in"),
        };
        variables.insert(name.to_owned(), value.map_err(|problem| located(index, problem)));
    }
    Ok(variables)
}

fn check(typed: &str, is_set: impl Fn(&str) -> bool) -> Result<(), &'static str> {
    let value = typed.trim_start();
    if value.starts_with('\'') {
        return Ok(());
    }
    let is_quoted = value.starts_with('"');
    let (value, comment) = match value.strip_prefix('#') {
        Some(comment) => ("", comment),
        None if is_quoted => (value.rsplit_once('"').map_or(value, |(inside, _)| inside), ""),
        None => value.split_once(" #").unwrap_or((value, "")),
    };
    // A colour, or "Bank #1". A comment begins with a space or a word.
    if comment.starts_with(|c: char| c.is_ascii_digit() || value.is_empty() && c != ' ') {
        return Err("put single quotes around a value that has a #");
    }
    let value = value.replace("\\$", "").replace("\\ ", "");
    if !is_quoted && value.contains(['\\', '"', '\'']) {
        return Err("put single quotes around a value that has a \\ or a quote");
    }
    for after_dollar in value.split('$').skip(1) {
        match after_dollar.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
            None => return Err("put single quotes around a value that has a $"),
            Some((name, _)) if is_set(name) => {}
            Some((name, _)) if name.contains([':', '-', '?', '+']) => {
                return Err("a default, as in ${NAME:-value}, is not read here; write the value");
            }
            Some(_) => {
                return Err("it refers to a ${NAME} that is not set before it, or that needs \
                            single quotes itself");
            }
        }
    }
    Ok(())
}

fn line_of(text: &str, error: &dotenvy::Error) -> usize {
    let dotenvy::Error::LineParse(fragment, _) = error else { return 0 };
    let first = fragment.lines().next().unwrap_or_default();
    text.lines().position(|line| line.contains(first)).unwrap_or(0)
}
