//! Reading one setting after another while collecting what is wrong.

use std::{
    cell::RefCell, collections::BTreeSet, fmt, ops::RangeInclusive, str::FromStr, time::Duration,
};

use super::{Environment, about_quotes};
use crate::domain::time::parse_duration;

const READ_ELSEWHERE: [&str; 3] =
    ["ANTEROOM_LOG", "ANTEROOM_NEW_SECRET", "ANTEROOM_NEW_DATABASE_URL"];

/// Each names its setting. None quotes a secret.
#[derive(Debug, thiserror::Error)]
#[error("these settings need attention:\n  - {}", .0.join("\n  - "))]
pub struct Problems(pub Vec<String>);

pub struct Reader<'a> {
    environment: &'a Environment,
    problems: RefCell<Vec<String>>,
    asked_for: RefCell<BTreeSet<String>>,
}

impl<'a> Reader<'a> {
    pub fn new(environment: &'a Environment) -> Self {
        Self { environment, problems: RefCell::default(), asked_for: RefCell::default() }
    }

    /// From then on the name counts as known.
    pub fn resolve(&self, name: &str) -> Result<Option<String>, String> {
        self.asked_for.borrow_mut().insert(name.to_owned());
        self.environment.resolve(name)
    }

    pub fn is_set(&self, name: &str) -> bool {
        self.resolve(name) != Ok(None)
    }

    pub fn optional<T>(&self, name: &str, parse: impl Fn(&str) -> Result<T, String>) -> Option<T> {
        let value = self.resolve(name).and_then(|text| text.map(|text| parse(&text)).transpose());
        value.unwrap_or_else(|problem| {
            let quotes = self
                .environment
                .quoted(name)
                .map(|name| format!("; {}. Remove them", about_quotes(&name)));
            self.problems
                .borrow_mut()
                .push(format!("{name}: {problem}{}", quotes.unwrap_or_default()));
            None
        })
    }

    pub fn required<T>(
        &self,
        name: &str,
        hint: &str,
        parse: impl Fn(&str) -> Result<T, String>,
    ) -> Option<T> {
        if !self.is_set(name) {
            self.problems.borrow_mut().push(format!("{name} is not set ({hint})"));
        }
        self.optional(name, parse)
    }

    pub fn or<T>(&self, name: &str, default: &str, parse: impl Fn(&str) -> Result<T, String>) -> T {
        self.optional(name, &parse).unwrap_or_else(|| parse(default).expect("a valid default"))
    }

    /// What is set and looks like a setting, but was never asked for.
    pub fn unknown_names(&self) -> Vec<String> {
        let asked_for = self.asked_for.borrow();
        let is_known = |name: &str| {
            READ_ELSEWHERE.contains(&name) || asked_for.iter().any(|asked| asked == name)
        };
        let ours = self.environment.names().filter(|name| name.starts_with("ANTEROOM_"));
        ours.filter(|name| !is_known(name) && !name.strip_suffix("_FILE").is_some_and(is_known))
            .map(str::to_owned)
            .collect()
    }

    pub fn quoted_names(&self) -> Vec<String> {
        self.asked_for.borrow().iter().filter_map(|name| self.environment.quoted(name)).collect()
    }

    pub fn problems(&self) -> Problems {
        Problems(self.problems.borrow().clone())
    }

    pub fn finish<T>(&self, value: T) -> Result<T, Problems> {
        if self.problems.borrow().is_empty() { Ok(value) } else { Err(self.problems()) }
    }
}

pub fn parsed<T: FromStr<Err: fmt::Display>>(text: &str) -> Result<T, String> {
    text.parse().map_err(|error: T::Err| error.to_string())
}

/// The bounds are written as an operator would, since the message shows them.
pub fn duration(least: &str, most: &str) -> impl Fn(&str) -> Result<Duration, String> {
    move |text| {
        let (time, sane) = (parse_duration(text)?, parse_duration(least)?..=parse_duration(most)?);
        match sane.contains(&time) {
            true => Ok(time),
            false => Err(format!("expected a time from {least} to {most}, where m is minutes")),
        }
    }
}

pub fn number<T: FromStr + PartialOrd + fmt::Display>(
    range: RangeInclusive<T>,
) -> impl Fn(&str) -> Result<T, String> {
    move |text| {
        let number = text.parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| format!("expected a number from {} to {}", range.start(), range.end()))
    }
}

/// True for the first word, false for the second.
pub fn one_of(yes: &'static str, no: &'static str) -> impl Fn(&str) -> Result<bool, String> {
    move |text| match text {
        _ if text.eq_ignore_ascii_case(yes) => Ok(true),
        _ if text.eq_ignore_ascii_case(no) => Ok(false),
        _ => Err(format!("expected {yes} or {no}")),
    }
}
