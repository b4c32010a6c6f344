//! One value of a record, in the many ways that files spell it.

use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::Value;

use super::{Options, dates};
use crate::domain::{account::parse_roles, base::Timestamp};

/// Null, and what databases write for it. CSV cannot tell them from empty text.
pub fn is_blank(value: &Value) -> bool {
    let is_null = |text: &str| {
        ["", "NULL", "null", r"\N"].contains(&text)
            || ["0000-00-00", "0001-01-01"].iter().any(|zero| text.starts_with(zero))
                && !text.contains(|c| matches!(c, '2'..='9' | 'a'..='f' | '@'))
    };
    value.is_null() || value.as_str().is_some_and(|text| is_null(text.trim()))
}

/// Blank, or a list or an object with nothing in it.
pub fn is_empty(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().all(is_empty),
        Value::Object(members) => members.is_empty(),
        _ => is_blank(value),
    }
}

/// Text, a number, or either in one of Extended JSON's wrappers.
pub fn scalar(value: &Value) -> Option<String> {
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

/// The id of a user, here or at a provider.
pub fn id(text: &str) -> Result<&str, String> {
    let inner = text.strip_prefix("ObjectId(").and_then(|rest| rest.strip_suffix(')'));
    let id = inner.map_or(text, |inner| inner.trim_matches(['"', '\'']));
    let is_rounded = id.contains(['.', ',', '+']) && id.replace(',', ".").parse::<f64>().is_ok();
    if is_rounded {
        return Err(format!(
            "the id {id:?} looks like a number that a spreadsheet has reformatted"
        ));
    }
    Ok(id)
}

pub fn as_flag(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "true" | "t" | "yes" | "y" | "1" | "1.0" | "wahr" | "vrai" | "verdadero" => Some(true),
        "false" | "f" | "no" | "n" | "0" | "0.0" | "falsch" | "faux" | "falso" => Some(false),
        _ => None,
    }
}

pub fn flag(value: &Value, what: &str) -> Result<bool, String> {
    let flag = scalar(value).as_deref().and_then(as_flag);
    flag.ok_or_else(|| format!("{what} is {value}, which is neither true nor false"))
}

pub fn time(value: &Value, options: &Options) -> Result<Timestamp, String> {
    let not_a_date = || format!("{value} is not a date");
    let text = scalar(value.get("$date").unwrap_or(value)).ok_or_else(not_a_date)?;
    match text.parse() {
        Ok(millis) if value.get("$date").is_some() => {
            dates::from_millis(millis).ok_or_else(not_a_date)
        }
        _ => dates::parse(&text, options.date_order),
    }
}

/// The earliest and the latest time that a value can mean, which may be thousands of years off.
pub fn span(value: &Value, options: &Options) -> Option<(Timestamp, Timestamp)> {
    let text = scalar(value.get("$date").unwrap_or(value))?;
    match text.parse().map(Timestamp) {
        Ok(time) if value.get("$date").is_some() => Some((time, time)),
        _ => dates::span(&text, options.date_order),
    }
}

pub fn latest(value: &Value, options: &Options) -> Option<Timestamp> {
    span(value, options).map(|(_, latest)| latest)
}

/// A list, a list as CSV holds it (in JSON), or names with separators between them.
pub fn roles(value: &Value) -> Result<Vec<String>, String> {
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
