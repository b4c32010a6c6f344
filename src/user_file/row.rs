//! From one record's fields to a user, and back. No message quotes the password field.

use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::{Value, json};

use super::{Field, Options, dates, fields::Found, hashes};
use crate::domain::{
    claims::object,
    email::Email,
    id::UserId,
    name::Name,
    password::PasswordHash,
    time::Timestamp,
    user::{User, parse_roles},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verified {
    Yes,
    No,
    /// Auth.js's own adapters keep the time of verification, and null until then.
    OnADate,
    /// So this means no in a file that has such dates, and says nothing in any other.
    Blank,
}

pub struct ImportedUser {
    pub id: Option<UserId>,
    pub email: Email,
    pub name: Name,
    pub password: Option<PasswordHash>,
    pub roles: Vec<String>,
    pub verified: Verified,
    pub disabled: bool,
    pub created_at: Option<Timestamp>,
}

pub fn read(found: &Found, options: &Options) -> Result<ImportedUser, String> {
    let text = |field, what: &str| {
        found
            .get(field)
            .map(|value| scalar(value).ok_or_else(|| format!("the {what} is not text")))
            .transpose()
    };
    let email = text(Field::Email, "address")?.ok_or("the row has no address")?;
    // Not quoted: with the columns out of place, it could be a password.
    let email = Email::parse(&email).map_err(|_| "the address is not a valid email address")?;
    if let Some(name) = &found.stray_hash {
        return Err(format!("{name:?} holds a password hash; name it with --password-field"));
    }
    let normalized =
        flag(found.get(Field::PasswordNormalized), "passwordNormalized")?.unwrap_or(false);
    let password = text(Field::Password, "password")?.map(|text| hashes::recognise(&text));
    let password = password.transpose().map_err(|bad| bad.to_string())?;
    let password =
        password.map(|hash| PasswordHash { normalized: hash.normalized || normalized, ..hash });
    let name = text(Field::Name, "name")?;
    if name.as_ref().is_some_and(|name| name.contains(is_garbled)) {
        return Err("the name has a character that did not survive its encoding; export with --out, not with >".to_owned());
    }
    let verified = match found.get(Field::Verified) {
        _ if options.all_unverified => Verified::No,
        None if found.verified_is_blank => Verified::Blank,
        Some(value) if time(value, options).is_ok() => Verified::OnADate,
        value if flag(value, "emailVerified")? == Some(false) => Verified::No,
        _ => Verified::Yes,
    };
    Ok(ImportedUser {
        id: text(Field::Id, "id")?.as_deref().map(id).transpose()?,
        name: Name::salvage(name.map(|name| name.replace(['\n', '\t'], " ")).as_deref(), &email),
        email,
        password,
        roles: found.get(Field::Roles).map_or(Ok(Vec::new()), roles)?,
        verified,
        disabled: flag(found.get(Field::Disabled), "disabled")? == Some(true)
            || flag(found.get(Field::Active), "active")? == Some(false),
        created_at: found.get(Field::CreatedAt).map(|value| time(value, options)).transpose()?,
    })
}

/// The replacement character, or the box drawing that a Windows console makes of UTF-8.
fn is_garbled(c: char) -> bool {
    matches!(c, '\u{fffd}' | '\u{2500}'..='\u{256c}')
}

/// One line of `anteroom user export`, under the names that `read` knows.
pub fn export_line(user: &User) -> Value {
    Value::Object(object(json!({
        "id": user.id,
        "email": user.email,
        "name": user.name,
        "passwordHash": user.password.as_ref().map(|hash| &hash.encoded),
        "passwordNormalized": user.password.as_ref().map(|hash| hash.normalized),
        "roles": user.roles,
        "emailVerified": user.email_verified,
        "disabled": user.disabled,
        "createdAt": user.created_at.utc(),
    })))
}

/// Text, a number, or either in one of Extended JSON's wrappers.
fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.trim().to_owned()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ if value["$binary"]["subType"] == "04" => {
            let hex = hex::encode(STANDARD.decode(value["$binary"]["base64"].as_str()?).ok()?);
            Some(
                [
                    hex.get(..8)?,
                    hex.get(8..12)?,
                    hex.get(12..16)?,
                    hex.get(16..20)?,
                    hex.get(20..)?,
                ]
                .join("-"),
            )
        }
        _ => ["$oid", "$numberInt", "$numberLong", "$numberDouble", "$uuid"]
            .iter()
            .find_map(|key| scalar(value.get(key)?)),
    }
}

fn id(text: &str) -> Result<UserId, String> {
    let inner = text.strip_prefix("ObjectId(").and_then(|rest| rest.strip_suffix(')'));
    let id = inner.map_or(text, |inner| inner.trim_matches(['"', '\'']));
    let is_rounded = id.contains(['.', ',', '+']) && id.replace(',', ".").parse::<f64>().is_ok();
    if is_rounded {
        return Err(format!(
            "the id {id:?} looks like a number that a spreadsheet has reformatted"
        ));
    }
    // OpenID Connect Core §2 allows a `sub` 255 ASCII characters.
    if !(1..=255).contains(&id.len())
        || !id.chars().all(|c| c.is_ascii_graphic())
        || id.starts_with("client:")
    {
        return Err(format!(
            "the id {id:?} must be 1 to 255 ASCII characters without spaces, and not start with client:"
        ));
    }
    Ok(UserId(id.to_owned()))
}

fn flag(value: Option<&Value>, what: &str) -> Result<Option<bool>, String> {
    let Some(value) = value else { return Ok(None) };
    match scalar(value).unwrap_or_default().to_lowercase().as_str() {
        "true" | "t" | "yes" | "y" | "1" | "1.0" | "wahr" | "vrai" | "verdadero" => Ok(Some(true)),
        "false" | "f" | "no" | "n" | "0" | "0.0" | "falsch" | "faux" | "falso" => Ok(Some(false)),
        _ => Err(format!("{what} is {value}, which is neither true nor false")),
    }
}

fn time(value: &Value, options: &Options) -> Result<Timestamp, String> {
    let not_a_date = || format!("{value} is not a date");
    let text = scalar(value.get("$date").unwrap_or(value)).ok_or_else(not_a_date)?;
    match text.parse() {
        Ok(millis) if value.get("$date").is_some() => {
            dates::from_millis(millis).ok_or_else(not_a_date)
        }
        _ => dates::parse(&text, options.date_order),
    }
}

/// A list, a list as CSV holds it (in JSON), or names with separators between them.
fn roles(value: &Value) -> Result<Vec<String>, String> {
    let not_roles = || format!("{value} is not a role or a list of roles");
    let names: Vec<String> = match value {
        Value::Array(items) => {
            items.iter().map(scalar).collect::<Option<_>>().ok_or_else(not_roles)?
        }
        Value::String(text) if text.trim_start().starts_with('[') => {
            return roles(&serde_json::from_str(text).map_err(|_| not_roles())?);
        }
        _ => scalar(value)
            .ok_or_else(not_roles)?
            .trim_matches(['{', '}'])
            .split([',', ';', '|'])
            .map(|name| name.trim().to_owned())
            .collect(),
    };
    parse_roles(&names.into_iter().filter(|name| !name.is_empty()).collect::<Vec<_>>())
}
