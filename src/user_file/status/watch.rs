//! The fields that nobody has accounted for. No name or value shows that a field kept nobody out,
//! so each one that has a value is put to the operator.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use serde_json::Value;

use super::{is_listed, items, tally::Tally};
use crate::user_file::{
    Field, Options, Record, fields::Found, mapping::Mapping, row::ImportedUser, values,
};

/// Further ones stop the import too, and are listed once these have been seen to.
const MAX_FIELDS: usize = 1000;

#[derive(Default)]
struct Column {
    values: Tally,
    /// How many rows have a value in it, and the last of them.
    rows: u64,
    last_row: u64,
}

pub struct Watch<'a> {
    mapping: Mapping<'a>,
    options: &'a Options,
    is_understood: HashMap<String, bool>,
    rows: u64,
    unknown: BTreeMap<String, Column>,
    /// Those whose rows cannot be tied to a user.
    tables: BTreeSet<String>,
    has_more: bool,
    /// Of those who get in: their roles, their providers, and their values in a field whose flag has a list.
    roles: Tally,
    providers: Tally,
    admitted: BTreeMap<String, Tally>,
    /// The fields and values that `--disabled-field` lists, and that no row has had.
    unmatched: Vec<(&'a str, &'a String)>,
}

/// A flag with its value, as a shell takes it.
fn pasteable(flag: &str, value: &str) -> String {
    let value = value.replace(char::is_control, "?");
    match value.chars().all(|c| c.is_alphanumeric() || "_-.=".contains(c)) {
        true => format!("{flag}={value}"),
        false => format!("{flag}='{}'", value.replace('\'', r"'\''")),
    }
}

impl<'a> Watch<'a> {
    pub fn new(mapping: Mapping<'a>, options: &'a Options) -> Self {
        let (is_understood, unknown, tables, roles, providers, admitted) = Default::default();
        let disabling = mapping.flags().filter(|named| named.field == Field::Disabled);
        let unmatched = disabling
            .flat_map(|named| named.words.iter().flatten().map(|word| (named.path.as_str(), word)));
        Self {
            unmatched: unmatched.collect(),
            mapping,
            options,
            is_understood,
            rows: 0,
            unknown,
            tables,
            has_more: false,
            roles,
            providers,
            admitted,
        }
    }

    pub fn look(&mut self, record: &Record, found: &Found, user: Option<&ImportedUser>) {
        self.rows += 1;
        record.iter().for_each(|(name, value)| self.look_at(name, value));
        let with_lists = || {
            let members = found.all(Field::Disabled).chain(found.all(Field::Active));
            members.filter(|member| member.words.is_some())
        };
        for member in with_lists() {
            self.unmatched.retain(|(path, word)| {
                let has_it = || is_listed(member, std::slice::from_ref(*word), self.options);
                !(path.eq_ignore_ascii_case(member.name) && has_it() == Ok(true))
            });
        }
        if let Some(user) = user.filter(|user| user.bar.is_none()) {
            user.roles.iter().for_each(|role| self.roles.add_text(role.clone()));
            for link in &user.factors.kept_identities {
                self.providers.add_text(link.provider.clone());
            }
            for member in with_lists() {
                let tally = self.admitted.entry(member.name.to_owned()).or_default();
                items(member.value).for_each(|item| tally.add(item, self.options));
            }
        }
    }

    pub fn look_at_table(&mut self, name: &str) {
        if self.tables.len() < MAX_FIELDS && !self.options.ignored.iter().any(|it| it == name) {
            self.tables.insert(name.to_owned());
        }
    }

    fn understands(&mut self, path: &str) -> bool {
        self.is_understood.get(path).copied().unwrap_or_else(|| {
            let understands = self.mapping.understands(path);
            if self.is_understood.len() < MAX_FIELDS {
                self.is_understood.insert(path.to_owned(), understands);
            }
            understands
        })
    }

    fn look_at(&mut self, path: &str, value: &Value) {
        match value {
            _ if values::is_empty(value) || self.understands(path) => {}
            // A name with `$` is one of Extended JSON's wrappers, and so a single value.
            Value::Object(members) if members.keys().any(|name| !name.starts_with('$')) => {
                members.iter().for_each(|(name, it)| self.look_at(&format!("{path}.{name}"), it));
            }
            Value::Array(items) => items.iter().for_each(|item| self.look_at(path, item)),
            _ if self.unknown.len() == MAX_FIELDS && !self.unknown.contains_key(path) => {
                self.has_more = true;
            }
            _ => {
                let column = self.unknown.entry(path.to_owned()).or_default();
                column.values.add(value, self.options);
                column.rows += u64::from(column.last_row != self.rows);
                column.last_row = self.rows;
            }
        }
    }

    /// A listed value that nobody has, beside one almost like it whose users would get in.
    pub fn slip(&self) -> Option<String> {
        self.unmatched.iter().find_map(|(path, word)| {
            let (_, values) = self.admitted.iter().find(|(it, _)| it.eq_ignore_ascii_case(path))?;
            let meant = values.almost(word)?;
            Some(format!(
                "no row has the {path} {word:?}, and those with {meant:?} would get in; correct that \
                 value in --disabled-field, or leave it out"
            ))
        })
    }

    /// What the operator has to say before anyone is imported.
    pub fn question(&self) -> Option<String> {
        let (mut lines, mut ignoring) = (Vec::new(), Vec::new());
        for (path, column) in &self.unknown {
            let values = column.values.shown(path, self.rows - column.rows);
            lines.push(format!("  {path:?}: {}", values.describe()));
            // No value is offered: the commonest may be the one that kept users out.
            lines.push(format!("      {}", pasteable("--active-field", &format!("{path}=VALUES"))));
            let (flag, name) = self.mapping.flag_to_keep(path).unwrap_or(("--ignore-field", path));
            ignoring.extend(Some(pasteable(flag, name)).filter(|flag| !ignoring.contains(flag)));
        }
        for table in &self.tables {
            lines.push(format!("  {table:?}: a table whose rows cannot be tied to a user"));
            ignoring.push(pasteable("--ignore-field", table));
        }
        lines.extend(self.has_more.then(|| "  and more, which the next run lists".to_owned()));
        (!lines.is_empty()).then(|| {
            format!(
                "Any of these fields may have kept a user out. In the flag under one, list the VALUES that get in.\n\
                 {}\n\
                 Map those that matter with --active-field, --disabled-field, --verified-field, --second-factor-field \
                 or --totp-field.\nFor those that do not:\n  {}",
                lines.join("\n"),
                ignoring.join(" ")
            )
        })
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        let own =
            [("roles", &self.roles), ("links to other providers than Google", &self.providers)];
        let own = own.map(|(what, tally)| (what.to_owned(), tally.describe()));
        (self.admitted.iter())
            .map(|(path, tally)| (format!("values of {path:?}"), tally.shown(path, 0).describe()))
            .chain(own)
            .filter(|(_, values)| !values.is_empty())
            .map(|(what, values)| format!("Users who get in have these {what}: {values}."))
    }
}
