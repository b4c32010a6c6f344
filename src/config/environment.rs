//! Where settings come from: the process's variables, then a `.env` file.

use std::path::Path;

use super::{env_file, env_file::Variables, text_file};

/// Deliberately not `Debug`: it holds secrets.
#[derive(Clone, Default)]
pub struct Environment(Variables);

impl Environment {
    pub fn of_process() -> Self {
        let text = |(name, value): (std::ffi::OsString, std::ffi::OsString)| {
            let value = value.into_string().map_err(|_| "its value is not UTF-8".to_owned());
            (name.to_string_lossy().into_owned(), value)
        };
        Self(std::env::vars_os().map(text).collect())
    }

    /// Adds the file's variables where none of that name is set.
    pub fn with_file(mut self, path: &Path) -> Result<Self, String> {
        for (name, value) in env_file::read(path, &self.0)? {
            if self.value(&name) == Ok(None) {
                self.0.insert(name, value);
            }
        }
        Ok(self)
    }

    /// An empty variable counts as unset.
    pub fn value(&self, name: &str) -> Result<Option<&str>, String> {
        match self.0.get(name).map(Result::as_ref).transpose()?.map(|value| value.trim()) {
            Some(value) if has_placeholder(value) => Err(format!(
                "it holds a placeholder like ${{NAME}} that nothing has filled in. If that is \
                 meant, put the value in a file, and name that in {name}_FILE"
            )),
            value => Ok(value.filter(|value| !value.is_empty())),
        }
    }

    /// For a glance at a setting that `resolve` checks elsewhere.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.value(name).ok().flatten()
    }

    /// The variable, or the contents of the file that `NAME_FILE` points to.
    pub fn resolve(&self, name: &str) -> Result<Option<String>, String> {
        match (self.value(name)?, self.value(&format!("{name}_FILE"))?) {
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
        self.0.keys().map(String::as_str).filter(|name| self.value(name) != Ok(None))
    }

    pub fn set(&mut self, name: &str, value: &str) {
        self.0.remove(&format!("{name}_FILE"));
        self.0.insert(name.to_owned(), Ok(value.to_owned()));
    }
}

pub fn about_quotes(name: &str) -> String {
    format!(
        "the quotes around {name} are part of its value, as `docker run --env-file` leaves them"
    )
}

/// `${NAME}`, `${NAME:-value}` or `$(NAME)`; or `$NAME`, `%NAME%` or `{{ name }}` alone.
pub(super) fn has_placeholder(text: &str) -> bool {
    let is_name = |name: &str| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    let is_enclosed = |rest: &str| {
        let inside = rest.strip_prefix(['{', '(']).and_then(|rest| rest.split_once(['}', ')']));
        inside.is_some_and(|(inside, _)| inside.split([':', '-']).next().is_some_and(is_name))
    };
    let is_bare = |name: &str| is_name(name) && name == name.to_uppercase();
    let between_percents = text.strip_prefix('%').and_then(|rest| rest.strip_suffix('%'));
    text.split('$').skip(1).any(is_enclosed)
        || text.strip_prefix('$').or(between_percents).is_some_and(is_bare)
        || text.starts_with("{{") && text.ends_with("}}")
}

impl FromIterator<(String, String)> for Environment {
    fn from_iter<I: IntoIterator<Item = (String, String)>>(variables: I) -> Self {
        Self(variables.into_iter().map(|(name, value)| (name, Ok(value))).collect())
    }
}
