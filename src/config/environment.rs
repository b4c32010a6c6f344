//! Where settings come from: the process's variables, then a `.env` file.

use std::{collections::HashMap, path::Path};

use super::text_file;

/// Deliberately not `Debug`: it holds secrets.
#[derive(Clone, Default)]
pub struct Environment(HashMap<String, String>);

impl Environment {
    pub fn of_process() -> Self {
        let text = |(name, value): (std::ffi::OsString, std::ffi::OsString)| {
            Some((name.into_string().ok()?, value.into_string().ok()?))
        };
        std::env::vars_os().filter_map(text).collect()
    }

    /// Adds the file's variables where none of that name is set.
    pub fn with_file(mut self, path: &Path) -> Result<Self, String> {
        let text = &text_file::read_lines(path)
            .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
        if let Some(index) = text.lines().position(would_lose_a_dollar) {
            return Err(format!(
                "{}, line {}: put single quotes around a value that has a $",
                path.display(),
                index + 1
            ));
        }
        let mut from_file = HashMap::new();
        for entry in dotenvy::from_read_iter(text.as_bytes()) {
            // The library's message quotes the line, which may hold a secret.
            let (name, value) = entry.map_err(|error| {
                let line = match &error {
                    dotenvy::Error::LineParse(line, _) => line_number(text, line),
                    _ => 0,
                };
                format!(
                    "{}, line {line}: expected NAME=value, with single quotes around a value that \
                     has spaces or symbols",
                    path.display()
                )
            })?;
            from_file.insert(name, value);
        }
        for (name, value) in from_file {
            if self.get(&name).is_none() {
                self.0.insert(name, value);
            }
        }
        Ok(self)
    }

    /// An empty variable counts as unset.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(|value| value.trim()).filter(|value| !value.is_empty())
    }

    /// The variable, or the contents of the file that `NAME_FILE` points to.
    pub fn resolve(&self, name: &str) -> Result<Option<String>, String> {
        match (self.get(name), self.get(&format!("{name}_FILE"))) {
            (Some(_), Some(_)) => Err(format!("is set, and so is {name}_FILE; keep one")),
            (None, Some(path)) => match text_file::read(path) {
                Ok(text) => Ok(Some(text.trim().to_owned())),
                Err(error) => Err(format!("cannot read {path}, named by {name}_FILE: {error}")),
            },
            (value, None) => Ok(value.map(str::to_owned)),
        }
    }

    /// The variable or its `_FILE`, if quotes are part of the value. They are never stripped: a
    /// secret may have sealed a database with them.
    pub fn quoted(&self, name: &str) -> Option<String> {
        let is_quoted = |value: &str| {
            ['"', '\''].iter().any(|quote| {
                value.len() > 1 && value.starts_with(*quote) && value.ends_with(*quote)
            })
        };
        [name.to_owned(), format!("{name}_FILE")]
            .into_iter()
            .find(|name| self.get(name).is_some_and(is_quoted))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str).filter(|name| self.get(name).is_some())
    }

    pub fn set(&mut self, name: &str, value: &str) {
        self.0.remove(&format!("{name}_FILE"));
        self.0.insert(name.to_owned(), value.to_owned());
    }
}

pub fn about_quotes(name: &str) -> String {
    format!(
        "the quotes around {name} are part of its value, as `docker run --env-file` leaves them"
    )
}

/// The library reads `$word` as a variable, and an unset one as nothing. `${NAME}` is meant so.
fn would_lose_a_dollar(line: &str) -> bool {
    let Some((name, value)) = line.split_once('=') else { return false };
    let is_ours = name.trim_start().trim_start_matches("export ").starts_with("ANTEROOM_");
    let value = value.split(" #").next().unwrap_or_default().trim_start();
    is_ours && !value.starts_with('\'') && value.replace("${", "").replace("\\$", "").contains('$')
}

fn line_number(text: &str, fragment: &str) -> usize {
    let first = fragment.lines().next().unwrap_or_default();
    text.lines().position(|line| line.contains(first)).map_or(0, |index| index + 1)
}

impl FromIterator<(String, String)> for Environment {
    fn from_iter<I: IntoIterator<Item = (String, String)>>(variables: I) -> Self {
        Self(variables.into_iter().collect())
    }
}
