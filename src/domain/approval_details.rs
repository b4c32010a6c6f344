//! What a client asks a user to approve: `authorization_details` (RFC 9396) of the type `approval`.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use unicode_normalization::char::is_combining_mark;
use unicode_security::{GeneralSecurityProfile, general_security_profile::IdentifierType};

use super::{
    oauth_error::{Code, OAuthError},
    params::Params,
};

pub const PARAMETER: &str = "authorization_details";

const MAX_FIELDS: usize = 10;
const MAX_ACTION_CHARS: usize = 100;
const MAX_LABEL_CHARS: usize = 50;
const MAX_VALUE_CHARS: usize = 300;
/// The access token holds them, and has to fit into a header.
const MAX_BYTES: usize = 4096;
const MAX_MARKS_OR_SPACES: usize = 4;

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
            || details
                .texts()
                .any(|(text, most)| text.trim().is_empty() || text.chars().count() > most)
        {
            return Err(invalid(
                "an approval has an action of 1 to 100 characters and up to 10 fields, with labels \
                 of 1 to 50 and values of 1 to 300, in 4096 bytes in all",
            ));
        }
        if details.texts().any(|(text, _)| could_mislead(text)) {
            return Err(invalid(
                "an approval's text cannot hold control, direction or invisible characters, or \
                 more than 4 spaces or combining marks in a row",
            ));
        }
        Ok(details)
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

/// Whether a page might show something other than what the text says.
fn could_mislead(text: &str) -> bool {
    let mut runs = text.split(|c: char| !c.is_whitespace() && !is_combining_mark(c) && !joins(c));
    text.contains(is_unseen) || runs.any(|run| run.chars().count() > MAX_MARKS_OR_SPACES)
}

/// Persian, Indic scripts and emoji need these, and they move nothing.
fn joins(c: char) -> bool {
    matches!(c, '\u{200c}' | '\u{200d}' | '\u{fe0e}' | '\u{fe0f}')
}

fn is_unseen(c: char) -> bool {
    let is_ignorable = matches!(
        c.identifier_type(),
        Some(IdentifierType::Default_Ignorable | IdentifierType::Deprecated)
    );
    let steers_layout = matches!(c, '\u{2028}' | '\u{2029}' | '\u{fff9}'..='\u{fffb}');
    let is_drawn_blank = matches!(c, '\u{2800}' | '\u{fffc}' | '\u{1d159}');
    c.is_control() || steers_layout || is_drawn_blank || is_ignorable && !joins(c)
}
