//! What an app keeps on a record of ours: a JSON object, which means nothing here.

use serde::{Serialize, Serializer};
use serde_json::{Map, Value};

const MAX_DEPTH: usize = 10;

/// As text, since most who load it never read it. None is the empty object.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Metadata(pub Option<String>);

/// Who gets to see it.
#[derive(Clone, Copy)]
pub enum Visibility {
    /// It travels in ID tokens, and with them in cookies and in the address of a logout.
    Apps,
    AdminApi,
}

impl Metadata {
    pub fn members(&self) -> Map<String, Value> {
        self.0.as_deref().and_then(|text| serde_json::from_str(text).ok()).unwrap_or_default()
    }

    pub fn if_any(&self) -> Option<Self> {
        self.0.is_some().then(|| self.clone())
    }

    /// RFC 7396: objects merge, null removes, and anything else replaces.
    pub fn merged(&self, patch: &Value, visibility: Visibility) -> Result<Self, String> {
        let (name, max_bytes) = match visibility {
            Visibility::Apps => ("metadata", 2048),
            Visibility::AdminApi => ("private_metadata", 8192),
        };
        let mut value = Value::Object(self.members());
        json_patch::merge(&mut value, patch);
        let text = value.to_string();
        match &value {
            Value::Null => Ok(Self(None)),
            Value::Object(members) if members.is_empty() => Ok(Self(None)),
            Value::Object(_) if text.len() > max_bytes => {
                Err(format!("{name} would be {} bytes of JSON, and can be {max_bytes}", text.len()))
            }
            Value::Object(_) if depth(&value) > MAX_DEPTH => {
                Err(format!("{name} can nest {MAX_DEPTH} deep"))
            }
            Value::Object(_) => Ok(Self(Some(text))),
            _ => Err(format!("{name} must be a JSON object")),
        }
    }
}

fn depth(value: &Value) -> usize {
    match value {
        Value::Array(items) => 1 + items.iter().map(depth).max().unwrap_or(0),
        Value::Object(members) => 1 + members.values().map(depth).max().unwrap_or(0),
        _ => 0,
    }
}

impl Serialize for Metadata {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.members().serialize(serializer)
    }
}
