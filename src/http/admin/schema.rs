//! What the operations share: responses, cursors and examples.

use poem_openapi::{
    ApiResponse, Enum,
    payload::Json,
    types::{ToJSON, Type},
};
use serde::{Serialize, de::DeserializeOwned};

use super::problem::{Answer, invalid};
use crate::{
    crypto::{base64url, from_base64url},
    domain::account::Level,
};

pub type Time = chrono::DateTime<chrono::Utc>;

#[derive(Enum)]
#[oai(rename_all = "lowercase")]
pub enum Acr {
    Pwd,
    Mfa,
    Phr,
}

impl From<Acr> for Level {
    fn from(acr: Acr) -> Self {
        match acr {
            Acr::Pwd => Self::Pwd,
            Acr::Mfa => Self::Mfa,
            Acr::Phr => Self::Phr,
        }
    }
}

impl From<Level> for Acr {
    fn from(level: Level) -> Self {
        match level {
            Level::Pwd => Self::Pwd,
            Level::Mfa => Self::Mfa,
            Level::Phr => Self::Phr,
        }
    }
}

#[derive(ApiResponse)]
pub enum Created<T: Type + ToJSON> {
    /// Created.
    #[oai(status = 201)]
    New(Json<T>),
}

#[derive(ApiResponse)]
pub enum Done {
    /// Done.
    #[oai(status = 204)]
    Done,
}

pub fn page_size(limit: Option<u32>) -> u32 {
    limit.unwrap_or(50)
}

pub fn to_cursor(position: &impl Serialize) -> String {
    base64url(serde_json::to_vec(position).unwrap_or_default())
}

pub fn from_cursor<T: DeserializeOwned>(cursor: Option<&str>) -> Answer<Option<T>> {
    let parse = |cursor| serde_json::from_slice(&from_base64url(cursor)?).ok();
    cursor
        .map(|cursor| {
            parse(cursor).ok_or_else(|| invalid("the cursor is not one that this list gave"))
        })
        .transpose()
}

/// One page of a short list that is sorted by `key`.
pub fn paginate<T>(
    mut items: Vec<T>,
    key: impl Fn(&T) -> &str,
    cursor: Option<&str>,
    limit: Option<u32>,
) -> Answer<(Vec<T>, Option<String>)> {
    if let Some(after) = from_cursor::<String>(cursor)? {
        items.retain(|item| key(item) > after.as_str());
    }
    let more = items.len() > page_size(limit) as usize;
    items.truncate(page_size(limit) as usize);
    let next = items.last().filter(|_| more).map(|last| to_cursor(&key(last)));
    Ok((items, next))
}

/// Gives a type its example. It is parsed as a request would be, so it cannot drift from the type.
macro_rules! example {
    ($type:ty, $json:tt) => {
        impl poem_openapi::types::Example for $type {
            fn example() -> Self {
                poem_openapi::types::ParseFromJSON::parse_from_json(Some(serde_json::json!($json)))
                    .unwrap_or_else(|error| panic!("an example is not valid: {}", error.message()))
            }
        }
    };
}
pub(super) use example;
