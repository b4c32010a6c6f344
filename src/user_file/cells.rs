//! Looking into a record by name or by path.

use serde_json::Value;

use super::{Record, values};

fn letters(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().filter(|byte| !b" _-".contains(byte)).map(|byte| byte.to_ascii_lowercase())
}

/// Whether two names differ only in case and separators, as `userId` and `user_id` do.
pub fn same_name(one: &str, other: &str) -> bool {
    letters(one).eq(letters(other))
}

/// Whether a list with spaces between its names has this one.
pub fn is_among(names: &str, name: &str) -> bool {
    names.split_whitespace().any(|listed| same_name(listed, name))
}

/// A record as a system reads it. Names match by `same_name`, and a blank value counts as none.
#[derive(Clone, Copy)]
pub struct Cells<'a>(pub &'a Record);

impl<'a> Cells<'a> {
    fn member(self, name: &str) -> Option<&'a Value> {
        self.0.iter().find(|(key, _)| same_name(key, name)).map(|(_, value)| value)
    }

    /// Whether the member is there, blank or not.
    pub fn has(self, name: &str) -> bool {
        self.member(name).is_some()
    }

    pub fn has_all(self, names: &[&str]) -> bool {
        names.iter().all(|name| self.has(name))
    }

    pub fn has_any(self, names: &[&str]) -> bool {
        names.iter().any(|name| self.has(name))
    }

    pub fn get(self, path: &str) -> Option<&'a Value> {
        let nested = || {
            let (first, rest) = path.split_once('.')?;
            Cells(self.member(first)?.as_object()?).get(rest)
        };
        self.member(path).or_else(nested).filter(|value| !values::is_blank(value))
    }

    pub fn text(self, path: &str) -> Option<String> {
        values::scalar(self.get(path)?)
    }

    pub fn first_text(self, paths: &[&str]) -> Option<String> {
        paths.iter().find_map(|path| self.text(path))
    }

    pub fn is(self, path: &str, word: &str) -> bool {
        self.text(path).is_some_and(|text| text.eq_ignore_ascii_case(word))
    }

    pub fn flag(self, path: &str) -> Result<Option<bool>, String> {
        self.get(path).map(|value| values::flag(value, path)).transpose()
    }

    /// The items of a list. Any other value is a list of one.
    fn items(self, path: &str) -> &'a [Value] {
        match self.get(path) {
            Some(Value::Array(items)) => items,
            other => other.map_or(&[], std::slice::from_ref),
        }
    }

    pub fn texts(self, path: &str) -> Vec<String> {
        self.items(path).iter().filter_map(values::scalar).collect()
    }

    pub fn rows(self, path: &str) -> impl Iterator<Item = Cells<'a>> + use<'a> {
        self.items(path).iter().filter_map(Value::as_object).map(Cells)
    }
}

/// What is left of an operator's path below this member. Only case is forgiven here, because a
/// flag must be able to tell `id` from `_id`.
fn below<'p>(path: &'p str, member: &str) -> Option<&'p str> {
    let (start, rest) = path.split_at_checked(member.len())?;
    let rest = if rest.is_empty() { rest } else { rest.strip_prefix('.')? };
    start.eq_ignore_ascii_case(member).then_some(rest)
}

/// Every value at an operator's path. A list takes an index, or else stands for all its items.
pub fn values_at<'a>(record: &'a Record, path: &str) -> Vec<&'a Value> {
    fn within<'a>(value: &'a Value, path: &str) -> Vec<&'a Value> {
        let (first, rest) = path.split_once('.').unwrap_or((path, ""));
        match (value, first.parse::<usize>()) {
            _ if path.is_empty() => vec![value],
            (Value::Object(record), _) => values_at(record, path),
            (Value::Array(items), Ok(at)) => {
                items.get(at).map_or(Vec::new(), |item| within(item, rest))
            }
            (Value::Array(items), _) => items.iter().flat_map(|item| within(item, path)).collect(),
            _ => Vec::new(),
        }
    }
    record
        .iter()
        .filter_map(|(name, value)| Some(within(value, below(path, name)?)))
        .flatten()
        .collect()
}

pub fn remove(record: &mut Record, path: &str) {
    fn within(value: &mut Value, path: &str) {
        match value {
            Value::Object(record) => remove(record, path),
            Value::Array(items) => items.iter_mut().for_each(|item| within(item, path)),
            _ => {}
        }
    }
    record.retain(|name, value| match below(path, name) {
        Some("") => false,
        Some(rest) => {
            within(value, rest);
            true
        }
        None => true,
    });
}

/// Reads JSON that is held as text, as a CSV cell must hold it.
pub fn unfold(value: &mut Value) {
    let text = value.as_str().filter(|text| text.starts_with(['{', '[']));
    if let Some(inner) =
        text.and_then(|text| serde_json::from_str(&text.replace('\u{a0}', " ")).ok())
    {
        *value = inner;
    }
}
