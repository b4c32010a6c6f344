//! What a client asks a user to approve: `authorization_details` (RFC 9396) of the type `approval`.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::approval_text::{could_mislead, is_blank, is_one_line};
use crate::domain::base::{Code, OAuthError, Params};

pub const PARAMETER: &str = "authorization_details";

const MAX_FIELDS: usize = 10;
const MAX_ACTION_CHARS: usize = 100;
const MAX_LABEL_CHARS: usize = 50;
const MAX_VALUE_CHARS: usize = 300;
/// The access token holds them, and has to fit into a header.
const MAX_BYTES: usize = 4096;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Details {
    #[serde(rename = "type")]
    kind: String,
    pub action: String,
    #[serde(default)]
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Field {
    pub label: String,
    pub value: String,
}

pub fn invalid(description: &'static str) -> OAuthError {
    Code::InvalidAuthorizationDetails.because(description)
}

/// Ignoring them would yield a token that looks approved to a client that does not check.
pub fn refuse_unpushed(params: &Params) -> Result<(), OAuthError> {
    match params.get(PARAMETER) {
        Some(_) => Err(invalid("authorization_details are taken only in a pushed request")),
        None => Ok(()),
    }
}

impl Details {
    pub const TYPE: &str = "approval";

    pub fn parse(text: &str) -> Result<Self, OAuthError> {
        let details = Self::of_right_shape(text).ok_or(invalid(
            "authorization_details must be a list of one object with the type approval, an action \
             and fields, each field with a label and a value as text, and no other member",
        ))?;
        if details.fields.len() > MAX_FIELDS
            || details.text().len() > MAX_BYTES
            || details.texts().any(|(text, most)| text.chars().count() > most)
            || details.headings().any(|text| is_blank(text) || !is_one_line(text))
        {
            return Err(invalid(
                "an approval has an action of 1 to 100 characters and up to 10 fields, with labels \
                 of 1 to 50 and values of up to 300, in 4096 bytes in all, and only a value can \
                 have several lines",
            ));
        }
        if details.texts().any(|(text, _)| could_mislead(text)) {
            return Err(invalid(
                "an approval's text cannot hold control or hidden characters, those that override \
                 or embed a direction, or more than 4 special spaces or combining marks in a row",
            ));
        }
        Ok(details)
    }

    fn headings(&self) -> impl Iterator<Item = &String> {
        self.fields.iter().map(|one| &one.label).chain([&self.action])
    }

    /// Each with the most characters that it may have.
    fn texts(&self) -> impl Iterator<Item = (&String, usize)> {
        let fields = self.fields.iter();
        let texts =
            fields.flat_map(|one| [(&one.label, MAX_LABEL_CHARS), (&one.value, MAX_VALUE_CHARS)]);
        texts.chain([(&self.action, MAX_ACTION_CHARS)])
    }

    fn of_right_shape(text: &str) -> Option<Self> {
        let [details]: [Self; 1] = serde_json::from_str(text).ok()?;
        // Serde would also read each object from a list of its values.
        let [given]: [Value; 1] = serde_json::from_str(text).ok()?;
        let mut objects = given["fields"].as_array().into_iter().flatten().chain([&given]);
        (objects.all(Value::is_object) && details.kind == Self::TYPE).then_some(details)
    }

    /// The one spelling whose hash a passkey signs.
    pub fn text(&self) -> String {
        json!([self]).to_string()
    }
}
