//! A `.env` file, and the values in it that the library would cut or drop without a word.

use std::{
    collections::{HashMap, HashSet},
    path::Path,
};

use super::text_file;

/// Each variable's value, or why it cannot be believed. Another program may share the file, so
/// that stops only whoever asks for the variable.
pub type Variables = HashMap<String, Result<String, String>>;

/// A `${NAME}` may refer to one of `outer`.
pub fn read(path: &Path, outer: &Variables) -> Result<Variables, String> {
    let text = &text_file::read_lines(path)
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    // The library's errors quote the line, which may hold a secret. What it fails on is missed below.
    let mut parsed = Vec::from_iter(dotenvy::from_read_iter(text.as_bytes()).flatten());
    let (mut variables, mut unparsed) = (Variables::new(), HashSet::new());
    for (line, number) in text.lines().map(str::trim).zip(1..) {
        let located = |problem: &str| format!("{}, line {number}: {problem}", path.display());
        let Some((name, typed)) = assignment(line).map_err(located)? else { continue };
        let has_value = |name: &str| {
            let value = outer.get(name).or(variables.get(name));
            !unparsed.contains(name) && matches!(value, Some(Ok(value)) if !value.is_empty())
        };
        let value = match check(typed, has_value) {
            Ok(Some(words)) => {
                unparsed.insert(name);
                Ok(words.to_owned())
            }
            checked => {
                let at = parsed.iter().position(|(parsed, _)| parsed == name);
                checked.and(at.map(|at| parsed.remove(at).1).ok_or(
                    "a quote on this or an earlier line is not closed, or a \\ needs single quotes",
                ))
            }
        };
        let value = value.and_then(|value| match variables.get(name) {
            Some(Ok(earlier)) if value.is_empty() && !earlier.is_empty() => {
                Err("it is empty here, and has a value on an earlier line; keep one")
            }
            _ => Ok(value),
        });
        variables.insert(name.to_owned(), value.map_err(located));
    }
    Ok(variables)
}

/// The name, and the value as it is typed. None for a line that can hold no setting of ours.
fn assignment(line: &str) -> Result<Option<(&str, &str)>, &'static str> {
    let is_name = |name: &str| name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let has_setting = |typed: &str| {
        let bare = typed.split(['#', '"', '\'']).next().unwrap_or_default();
        let mut rests = bare.split("ANTEROOM_").skip(1);
        rests.any(|rest| rest.split_once('=').is_some_and(|(name, _)| is_name(name)))
    };
    match line.trim_start_matches("export ").split_once('=') {
        _ if line.starts_with('#') => Ok(None),
        Some((name, typed)) if is_name(name.trim()) => match has_setting(typed) {
            true => Err("a second setting begins on this line; give each a line of its own"),
            false => Ok(Some((name.trim(), typed.trim()))),
        },
        _ if line.to_uppercase().contains("ANTEROOM_") => Err("expected NAME=value"),
        _ => Ok(None),
    }
}

/// Returns the value if it is plain words with spaces, which Compose takes and the library does not.
fn check(typed: &str, has_value: impl Fn(&str) -> bool) -> Result<Option<&str>, &'static str> {
    if typed.starts_with('\'') {
        return Ok(None);
    }
    let is_quoted = typed.starts_with('"');
    let (value, comment) = match typed.strip_prefix('#') {
        Some(comment) => ("", comment),
        None if is_quoted => (typed.rsplit_once('"').map_or(typed, |(inside, _)| inside), ""),
        None => typed.split_once(" #").or(typed.split_once("\t#")).unwrap_or((typed, "")),
    };
    // A colour, or "Bank #1". A comment begins with a space or a word.
    if comment.starts_with(|c: char| c.is_ascii_digit() || value.is_empty() && c != ' ') {
        return Err("put single quotes around a value that has a #");
    }
    let (value, bare) = (value.trim(), value.trim().replace("\\$", "").replace("\\ ", ""));
    if !is_quoted && bare.contains(['\\', '"', '\'']) {
        return Err(
            "put single quotes around a value that has a \\ or a quote, or double around a '",
        );
    }
    for after_dollar in bare.split('$').skip(1) {
        match after_dollar.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
            None => return Err("put single quotes around a value that has a $"),
            Some((name, _)) if has_value(name) => {}
            Some((name, _)) if name.contains([':', '-', '?', '+']) => {
                return Err("a default, as in ${NAME:-value}, is not read here; write the value");
            }
            Some(_) => {
                return Err("it refers to a ${NAME} that has no value before it, or that needs \
                            single quotes itself");
            }
        }
    }
    match !is_quoted && bare.contains([' ', '\t']) {
        true if value.contains(['$', '\\']) => Err("put double quotes around this value"),
        true => Ok(Some(value)),
        false => Ok(None),
    }
}
