//! Reading one setting after another while collecting what is wrong.

use std::{
    cell::RefCell, collections::BTreeSet, fmt, ops::RangeInclusive, str::FromStr, time::Duration,
};

use super::{Environment, about_quotes, near_names::is_near};
use crate::domain::base::parse_duration;

const FOR_ONE_COMMAND: [&str; 2] = ["ANTEROOM_NEW_SECRET", "ANTEROOM_NEW_DATABASE_URL"];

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

    /// Call it last. A name that is near a setting which is not set is a problem, since the
    /// default would be used in its place. Returns the other names that begin like ours.
    pub fn check_unknown_names(&self) -> Vec<String> {
        let mut known = self.asked_for.borrow().clone();
        known.insert("ANTEROOM_LOG".to_owned());
        let is_known = |name: &str| known.contains(name) || FOR_ONE_COMMAND.contains(&name);
        let unset = Vec::from_iter(known.iter().filter(|setting| {
            setting.starts_with("ANTEROOM_") && self.environment.resolve(setting) == Ok(None)
        }));
        let mut unknown = Vec::from_iter(self.environment.names());
        unknown.retain(|name| !is_known(name) && !name.strip_suffix("_FILE").is_some_and(is_known));
        unknown.sort_unstable();
        for name in &unknown {
            let near = unset.iter().filter(|setting| is_near(name, setting));
            if let Some(meant) = near.min_by_key(|setting| strsim::osa_distance(name, setting)) {
                let problem =
                    format!("{name:?} is not a setting; rename it to {meant}, or unset it");
                self.problems.borrow_mut().push(problem);
            }
        }
        unknown.into_iter().filter(|name| name.starts_with("ANTEROOM_")).map(Into::into).collect()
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
pub fn duration(
    least: &'static str,
    most: &'static str,
) -> impl Fn(&str) -> Result<Duration, String> + Clone {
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
