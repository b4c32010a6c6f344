//! Which member of a record is which field.

use std::collections::{BTreeSet, HashMap};

use serde_json::Value;

use super::{Record, Unreadable};

const MAX_NAMES_REMEMBERED: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    Id,
    Email,
    Name,
    Password,
    PasswordNormalized,
    Roles,
    Verified,
    Disabled,
    Active,
    CreatedAt,
}

/// Each field with its flag, and its usual names in lower case and without separators.
const FIELDS: [(Field, &str, &[&str]); 10] = [
    (Field::Id, "--id-field", &["id", "userid"]),
    (Field::Email, "--email-field", &["email", "emailaddress"]),
    (Field::Name, "--name-field", &["name"]),
    (Field::Password, "--password-field", &["password", "passwordhash", "hashedpassword"]),
    (Field::PasswordNormalized, "", &["passwordnormalized"]),
    (Field::Roles, "--role-field", &["role", "roles"]),
    (
        Field::Verified,
        "--verified-field",
        &["emailverified", "isemailverified", "verified", "isverified"],
    ),
    (
        Field::Disabled,
        "--disabled-field",
        &[
            "disabled",
            "isdisabled",
            "banned",
            "isbanned",
            "blocked",
            "isblocked",
            "suspended",
            "deleted",
            "isdeleted",
        ],
    ),
    (Field::Active, "--active-field", &["active", "isactive", "enabled"]),
    (Field::CreatedAt, "--created-field", &["createdat"]),
];

impl Field {
    fn flag(self) -> &'static str {
        FIELDS[self as usize].1
    }
}

/// The names that flags have given. A name may be a path such as `profile.name`.
#[derive(Default)]
pub struct Mapping(pub Vec<(Field, String)>);

impl Mapping {
    pub(super) fn field_of(&self, name: &str) -> Option<Field> {
        let name = name.trim();
        if let Some((field, _)) = self.0.iter().find(|(_, given)| given.eq_ignore_ascii_case(name))
        {
            return Some(*field);
        }
        let plain: String =
            name.chars().filter(|c| !" _-".contains(*c)).flat_map(char::to_lowercase).collect();
        let (field, ..) = FIELDS.iter().find(|(_, _, usual)| usual.contains(&plain.as_str()))?;
        (!self.0.iter().any(|(mapped, _)| mapped == field)).then_some(*field)
    }
}

impl super::text::Headers for Mapping {
    fn rank(&self, names: &[String]) -> usize {
        let fields: Vec<_> = names.iter().filter_map(|name| self.field_of(name)).collect();
        if fields.contains(&Field::Email) { fields.len() } else { 0 }
    }

    fn implied_by(&self, _: &[String]) -> Option<Vec<String>> {
        None
    }

    fn is_field(&self, name: &str) -> bool {
        self.field_of(name).is_some()
    }
}

/// A record's values by field. Null and blank count as absent, since CSV cannot tell them apart.
pub struct Found<'a> {
    values: [Option<&'a Value>; FIELDS.len()],
    /// A member that is no field but holds a password hash.
    pub stray_hash: Option<String>,
    pub verified_is_blank: bool,
}

impl<'a> Found<'a> {
    pub fn get(&self, field: Field) -> Option<&'a Value> {
        self.values[field as usize]
    }
}

pub struct Finder<'a> {
    mapping: &'a Mapping,
    known_names: HashMap<String, Option<Field>>,
    /// The name under which each field was first seen.
    seen: HashMap<Field, String>,
    ignored: BTreeSet<String>,
    any_record: bool,
}

fn is_blank(value: &Value) -> bool {
    value.is_null()
        || value.as_str().is_some_and(|text| ["", "NULL", "null", r"\N"].contains(&text.trim()))
}

fn nested<'a>(record: &'a Record, path: &str) -> Option<&'a Value> {
    let member = |record: &'a Record, name: &str| {
        record.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value)
    };
    let (first, rest) = path.split_once('.')?;
    rest.split('.').try_fold(member(record, first)?, |value, name| match value {
        Value::Array(items) => items.get(name.parse::<usize>().ok()?),
        _ => member(value.as_object()?, name),
    })
}

fn path_to_a_hash(record: &Record) -> Option<String> {
    let is_hash = |text: &str| {
        ["$2a$", "$2b$", "$2y$", "$argon2"].iter().any(|start| text.starts_with(start))
    };
    record.iter().find_map(|(name, value)| match value {
        Value::Object(inner) => Some(format!("{name}.{}", path_to_a_hash(inner)?)),
        _ => value.as_str().is_some_and(is_hash).then(|| name.clone()),
    })
}

impl<'a> Finder<'a> {
    pub fn new(mapping: &'a Mapping) -> Self {
        let (known_names, seen, ignored) = Default::default();
        Self { mapping, known_names, seen, ignored, any_record: false }
    }

    pub fn find<'r>(&mut self, record: &'r Record, line: u64) -> Result<Found<'r>, Unreadable>
    where
        'a: 'r,
    {
        self.any_record = true;
        let mut found =
            Found { values: [None; FIELDS.len()], stray_hash: None, verified_is_blank: false };
        let mut names = [""; FIELDS.len()];
        let mapping = self.mapping;
        let by_path = mapping.0.iter().filter_map(|(_, path)| Some((path, nested(record, path)?)));
        for (name, value) in record.iter().chain(by_path) {
            let Some(field) = self.field_of(name) else { continue };
            let first_name = self.seen.entry(field).or_insert_with(|| name.clone());
            let (slot, earlier) = (&mut found.values[field as usize], names[field as usize]);
            // Picking the wrong id would detach every user from their data, so that is never guessed.
            let rival = match field {
                Field::Id if !first_name.eq_ignore_ascii_case(name) => Some(first_name.as_str()),
                _ => slot.filter(|held| !is_blank(value) && *held != value).map(|_| earlier),
            };
            if let Some(rival) = rival {
                let flag = field.flag();
                return Err(Unreadable(format!(
                    "line {line}: both {rival:?} and {name:?} are there; choose one with {flag}"
                )));
            }
            found.verified_is_blank |= field == Field::Verified && is_blank(value);
            if !is_blank(value) {
                (*slot, names[field as usize]) = (Some(value), name);
            }
        }
        if found.get(Field::Password).is_none()
            && !mapping.0.iter().any(|(field, _)| *field == Field::Password)
        {
            found.stray_hash = path_to_a_hash(record);
        }
        Ok(found)
    }

    fn field_of(&mut self, name: &str) -> Option<Field> {
        if let Some(known) = self.known_names.get(name) {
            return *known;
        }
        let field = self.mapping.field_of(name);
        if self.known_names.len() < MAX_NAMES_REMEMBERED {
            self.known_names.insert(name.to_owned(), field);
            self.ignored.extend(field.is_none().then(|| format!("{name:?}")));
        }
        field
    }

    pub fn was_found(&self, field: Field) -> bool {
        self.seen.contains_key(&field)
    }

    /// A mistyped flag would silently drop that field from every user.
    pub fn check_flags_were_used(&self) -> Result<(), Unreadable> {
        match self.mapping.0.iter().find(|(field, _)| self.any_record && !self.was_found(*field)) {
            Some((field, name)) => Err(Unreadable(format!(
                "no row has the field {name:?} that {} names",
                field.flag()
            ))),
            None => Ok(()),
        }
    }

    pub fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if self.any_record && !self.was_found(Field::Id) {
            notes.push(
                "The file has no id field, so users get new ids; --id-field names one.".to_owned(),
            );
        }
        if !self.ignored.is_empty() {
            let names: Vec<_> = self.ignored.iter().take(20).map(String::as_str).collect();
            notes.push(format!("Fields that were not imported: {}.", names.join(", ")));
        }
        notes
    }
}
