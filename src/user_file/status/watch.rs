//! Watching the fields that nobody has mapped for any that would keep a user out. A field is
//! harmless for as long as its values say nothing against a user who is let in.

use std::collections::HashMap;

use serde_json::Value;

use super::{
    Sense, Verified, has_a_word, has_factor, senses,
    vocabulary::{self, Topic},
};
use crate::user_file::{
    Field, Options, Record, Unreadable, mapping::Mapping, row::ImportedUser, source::Place, values,
};

/// Further names are judged too, but afresh each time and only by the values that they have.
const MAX_NAMES_REMEMBERED: usize = 1000;
const MAX_FIELDS_NAMED: usize = 20;

struct Column {
    /// None if it is understood.
    topic: Option<Topic>,
    /// How many rows it has let in, and the last of them.
    admitted: (u64, Option<Place>),
    objects_at: Option<Place>,
}

pub struct Watch<'a> {
    mapping: Mapping<'a>,
    options: &'a Options,
    columns: HashMap<String, Column>,
    /// How many rows are let in, and how many of those count as verified.
    enabled: u64,
    verified: u64,
}

impl<'a> Watch<'a> {
    pub fn new(mapping: Mapping<'a>, options: &'a Options) -> Self {
        Self { mapping, options, columns: HashMap::new(), enabled: 0, verified: 0 }
    }

    pub fn look(&mut self, record: &Record, user: &ImportedUser, place: Place) {
        if user.bar.is_none() {
            self.enabled += 1;
            self.verified += u64::from(user.verified != Verified::No);
            record.iter().for_each(|(name, value)| self.look_at(name, value, user, place));
        }
    }

    fn look_at(&mut self, path: &str, value: &Value, user: &ImportedUser, place: Place) {
        let topic = match self.columns.get(path) {
            Some(column) => column.topic,
            None => {
                let topic = (!self.mapping.understands(path)).then(|| vocabulary::topic_of(path));
                if self.columns.len() < MAX_NAMES_REMEMBERED {
                    self.columns.insert(
                        path.to_owned(),
                        Column { topic, admitted: (0, None), objects_at: None },
                    );
                }
                topic
            }
        };
        match (topic, value) {
            (None, _) => {}
            (Some(Topic::SecondFactor), _) if value["enabled"] == false => {}
            // A name with `$` is one of Extended JSON's wrappers, and so a single value.
            (_, Value::Object(members)) if members.keys().any(|name| !name.starts_with('$')) => {
                for (name, value) in members {
                    self.look_at(&format!("{path}.{name}"), value, user, place);
                }
                self.note(path, topic, None, place);
            }
            (_, Value::Array(items)) if items.iter().any(Value::is_object) => {
                items.iter().for_each(|item| self.look_at(path, item, user, place));
            }
            (Some(Topic::SomethingElse), _) => {}
            (Some(Topic::Confirmation | Topic::DetailOfConfirmation), _)
                if user.verified == Verified::No => {}
            (Some(Topic::SecondFactor), _) if user.has_second_factor => {}
            (Some(topic), _) => {
                self.note(path, Some(topic), Some(self.objects(topic, path, value)), place)
            }
        }
    }

    /// `objects` is None for a field whose parts speak for it.
    fn note(&mut self, path: &str, topic: Option<Topic>, objects: Option<bool>, place: Place) {
        if objects == Some(true) {
            if !self.columns.contains_key(path) && self.columns.len() < 2 * MAX_NAMES_REMEMBERED {
                self.columns.insert(
                    path.to_owned(),
                    Column { topic, admitted: (0, None), objects_at: None },
                );
            }
            self.columns
                .entry(path.to_owned())
                .and_modify(|column| column.objects_at = column.objects_at.or(Some(place)));
        } else if matches!(topic, Some(Topic::Confirmation | Topic::Admission))
            && let Some(Column { admitted: (count, last), .. }) = self.columns.get_mut(path)
            && last.replace(place) != Some(place)
        {
            *count += 1;
        }
    }

    /// Whether this value may say that the user should not be let in as they are.
    fn objects(&self, topic: Topic, path: &str, value: &Value) -> bool {
        if topic == Topic::Unknown {
            return has_a_word(value, vocabulary::plainly_keeps_out);
        }
        let senses = senses(value, self.options);
        let is_over = |date| vocabulary::names_an_end(path) && date <= self.options.now;
        let against = |sense: &Sense| match (topic, sense) {
            (Topic::Confirmation | Topic::Admission, Sense::Date(date)) => is_over(*date),
            (Topic::Confirmation | Topic::Admission, Sense::Word(word)) => {
                !vocabulary::lets_in(word)
            }
            (Topic::Confirmation | Topic::Admission, sense) => *sense == Sense::Flag(false),
            (Topic::Status, Sense::Word(word)) => {
                vocabulary::keeps_out(word) || vocabulary::may_be_a_status(word)
            }
            (Topic::Status, sense) => matches!(sense, Sense::Flag(_)),
            (Topic::PerhapsStatus, Sense::Word(word)) => vocabulary::keeps_out(word),
            // "N" and "NO" are states and countries too.
            (Topic::PerhapsStatus, _) => {
                path.eq_ignore_ascii_case("state")
                    && matches!(values::scalar(value).as_deref(), Some("0" | "false"))
            }
            (Topic::Expiry, sense) => matches!(sense, Sense::Date(date) if is_over(*date)),
            // Such as `pending_email`, which holds the address that the user is moving to.
            (Topic::Bar, Sense::Word(word)) if word.contains('@') => false,
            (_, Sense::Date(date)) => !is_over(*date),
            (_, Sense::Word(word)) => !vocabulary::lets_in(word) && !vocabulary::is_nothing(word),
            (_, sense) => *sense != Sense::Flag(false),
        };
        match topic {
            Topic::SecondFactor
                if vocabulary::is_a_mailed_code(
                    path,
                    &values::scalar(value).unwrap_or_default(),
                ) =>
            {
                false
            }
            Topic::SecondFactor => has_factor(value, None, self.options),
            Topic::Confirmation | Topic::Admission if senses.is_empty() => true,
            _ => senses.iter().any(against),
        }
    }

    /// `is_mapped` says which fields the file has; `at` puts a place into words.
    pub fn check(
        &self,
        is_mapped: impl Fn(Field) -> bool,
        at: impl Fn(Place) -> String,
    ) -> Result<(), Unreadable> {
        let has_confirmation =
            self.columns.values().any(|column| column.topic == Some(Topic::Confirmation));
        let doubt = |(path, column): (&String, &Column)| {
            let (field, rows) = match column.topic? {
                Topic::DetailOfBar if is_mapped(Field::Disabled) => return None,
                Topic::DetailOfConfirmation if is_mapped(Field::Verified) || has_confirmation => {
                    return None;
                }
                Topic::SecondFactor => (Field::SecondFactor, 0),
                Topic::Confirmation => (Field::Verified, self.verified),
                Topic::Admission => (Field::Active, self.enabled),
                Topic::Expiry => (Field::Active, 0),
                _ => (Field::Disabled, 0),
            };
            let place = match column.objects_at {
                Some(place) => at(place),
                None if (1..rows).contains(&column.admitted.0) => {
                    "missing from some rows".to_owned()
                }
                None => return None,
            };
            Some(format!("  {path:?} ({place}): {}", advice(column.topic?, field, path)))
        };
        let mut doubts: Vec<_> = self.columns.iter().filter_map(doubt).collect();
        if doubts.is_empty() {
            return Ok(());
        }
        doubts.sort();
        doubts.truncate(MAX_FIELDS_NAMED);
        Err(Unreadable(format!(
            "nothing was imported, because these fields may say who should not get in:\n{}\n\
             Map each with such a flag, or say that it does not matter with --ignore-field FIELD",
            doubts.join("\n")
        )))
    }
}

fn advice(topic: Topic, field: Field, path: &str) -> String {
    let (flag, path) = (field.flag(), path.escape_debug().to_string());
    let path = if path.contains(' ') { format!("'{path}'") } else { path };
    match topic {
        Topic::SecondFactor => format!("{flag} {path}, or --totp-field {path} if it is the secret"),
        Topic::Confirmation | Topic::Admission if !vocabulary::names_a_date(&path) => {
            format!("{flag} {path}=VALUE, with the value that lets a user in")
        }
        Topic::Status | Topic::PerhapsStatus | Topic::Unknown => {
            format!(
                "{flag} {path}=VALUE,VALUE for those that keep a user out, or --active-field {path}=VALUE"
            )
        }
        Topic::DetailOfConfirmation => {
            "add a field that says who is verified, or use --unverified".to_owned()
        }
        _ => format!("{flag} {path}"),
    }
}
