//! Finding the fields in each record, and remembering which a file had.

use super::Member;
use std::collections::{BTreeSet, HashMap};

use serde_json::Value;

use super::{
    Field, Record, Unreadable,
    cells::{same_name, values_at},
    mapping::Mapping,
    values::is_blank,
};

const MAX_NAMES_REMEMBERED: usize = 1000;

pub struct Found<'a> {
    /// What a flag names is always among them, as null if the record lacks it.
    members: Vec<Member<'a>>,
    /// A member that is no field but holds a password hash.
    pub stray_hash: Option<String>,
}

impl<'a> Found<'a> {
    pub fn all(&self, field: Field) -> impl Iterator<Item = &Member<'a>> {
        self.members.iter().filter(move |member| member.field == field)
    }

    pub fn get(&self, field: Field) -> Option<&'a Value> {
        self.all(field).map(|member| member.value).find(|value| !is_blank(value))
    }
}

pub struct Finder<'a> {
    mapping: Mapping<'a>,
    known_names: HashMap<String, Option<Field>>,
    /// The name under which each field was first seen.
    seen: HashMap<Field, String>,
    flags_used: Vec<bool>,
}

fn path_to_a_hash<'a>(
    mut members: impl Iterator<Item = (&'a String, &'a Value)>,
) -> Option<String> {
    let is_hash = |text: &str| {
        ["$2a$", "$2b$", "$2y$", "$argon2", "pbkdf2_sha"]
            .iter()
            .any(|start| text.starts_with(start))
    };
    members.find_map(|(name, value)| match value {
        Value::Object(inner) => Some(format!("{name}.{}", path_to_a_hash(inner.iter())?)),
        _ => value.as_str().is_some_and(is_hash).then(|| name.clone()),
    })
}

impl<'a> Finder<'a> {
    pub fn new(mapping: Mapping<'a>) -> Self {
        let (known_names, seen) = Default::default();
        Self { mapping, known_names, seen, flags_used: vec![false; mapping.flags().count()] }
    }

    /// An error is for the whole file.
    pub fn find<'r>(&mut self, record: &'r Record) -> Result<Found<'r>, String>
    where
        'a: 'r,
    {
        let mapping = self.mapping;
        let mut found = Found { members: Vec::with_capacity(8), stray_hash: None };
        for (name, value) in record {
            if let Some(field) = self.field_by_custom(name) {
                self.add(&mut found, Member { field, name, value, words: None })?;
            }
        }
        for (at, named) in mapping.flags().enumerate() {
            let (field, name, words) = (named.field, &named.path, named.words.as_deref());
            let values = values_at(record, name);
            self.flags_used[at] |= !values.is_empty();
            if values.is_empty() {
                found.members.push(Member { field, name, value: &Value::Null, words });
            }
            for value in values {
                self.add(&mut found, Member { field, name, value, words })?;
            }
        }
        if found.get(Field::Password).is_none() && !mapping.has_flag_for(Field::Password) {
            let has_hash = |member| path_to_a_hash(std::iter::once(member)).is_some();
            let strays =
                record.iter().filter(|member| has_hash(*member) && !mapping.system.owns(member.0));
            found.stray_hash = path_to_a_hash(strays);
        }
        Ok(found)
    }

    fn add<'r>(&mut self, found: &mut Found<'r>, member: Member<'r>) -> Result<(), String> {
        let Member { field, name, value, .. } = member;
        let first_name = self.seen.entry(field).or_insert_with(|| name.to_owned());
        let differs =
            |held: &&Member| !is_blank(held.value) && !is_blank(value) && held.value != value;
        // Picking the wrong id would detach every user from their data, so that is never guessed.
        let rival = match field {
            Field::Id if !first_name.eq_ignore_ascii_case(name) => Some(first_name.as_str()),
            _ if field.adds_up() => None,
            _ => found.all(field).find(differs).map(|held| held.name),
        };
        if let Some(rival) = rival {
            return Err(format!(
                "both {rival:?} and {name:?} are there; choose one with {}",
                field.flag()
            ));
        }
        found.members.push(member);
        Ok(())
    }

    fn field_by_custom(&mut self, name: &str) -> Option<Field> {
        if let Some(known) = self.known_names.get(name) {
            return *known;
        }
        let field = self.mapping.field_by_custom(name);
        if self.known_names.len() < MAX_NAMES_REMEMBERED {
            self.known_names.insert(name.to_owned(), field);
        }
        field
    }

    pub fn was_found(&self, field: Field) -> bool {
        self.seen.contains_key(&field)
    }

    pub fn has_seen(&self, name: &str) -> bool {
        self.known_names.keys().any(|known| same_name(known, name))
    }

    /// A mistyped flag would silently drop that field from every user.
    pub fn check_flags_were_used(&self) -> Result<(), Unreadable> {
        let mut flags = self.mapping.flags().zip(&self.flags_used);
        match flags.find(|(_, used)| !**used && !self.known_names.is_empty()) {
            Some((named, _)) => Err(Unreadable(format!(
                "no row has the field {:?} that {} names",
                named.path,
                named.field.flag()
            ))),
            None => Ok(()),
        }
    }

    pub fn note_on_the_rest(&self) -> Option<String> {
        let unread = self.known_names.keys().filter(|name| !self.mapping.reads(name));
        let sorted: BTreeSet<_> = unread.map(|name| format!("{name:?}")).collect();
        let names: Vec<_> = sorted.into_iter().take(20).collect();
        (!names.is_empty()).then(|| format!("Fields that were not imported: {}.", names.join(", ")))
    }
}
