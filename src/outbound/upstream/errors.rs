//! What the log is told of a provider's error.

use serde_json::Value;

use crate::domain::base::Params;

const MAX_CODE_BYTES: usize = 64;
const MAX_DESCRIPTION_CHARS: usize = 300;
/// What Entra puts before the number that its documents are indexed by.
const ENTRA_PREFIX: &str = "AADSTS";

/// Of an answer that the browser brought. Often only the description tells a user who is not
/// assigned from one who cancelled, and the provider has had no secret of ours yet.
pub fn in_answer(answer: &Params) -> String {
    let mut cause = format!("the provider answered {}", code(answer.text("error")));
    if let Some(description) = answer.get("error_description") {
        // Entra's names the user.
        let words = description.split_whitespace();
        let words = words.map(|trust| if trust.contains('@') { "…" } else { trust });
        let line = Vec::from_iter(words).join(" ");
        cause.push_str(": ");
        cause.extend(line.chars().filter(|c| !c.is_control()).take(MAX_DESCRIPTION_CHARS));
    }
    cause
}

/// Of the token endpoint's reply. Its description can repeat the code or the secret, so only
/// Entra's number is taken from that.
pub(super) fn in_reply(reply: &Value) -> Option<String> {
    let error = code(reply["error"].as_str()?);
    let described = || {
        let (_, rest) = reply["error_description"].as_str()?.split_once(ENTRA_PREFIX)?;
        rest.split(':').next()?.parse().ok()
    };
    Some(match reply["error_codes"][0].as_u64().or_else(described) {
        Some(number) => format!("{error} ({ENTRA_PREFIX}{number})"),
        None => error.to_owned(),
    })
}

fn code(error: &str) -> &str {
    let is_code =
        error.len() <= MAX_CODE_BYTES && error.chars().all(|c| c.is_ascii_lowercase() || c == '_');
    if is_code { error } else { "an unknown error" }
}
