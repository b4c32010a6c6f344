//! Form-encoded parameters, from a query or a body.

use std::collections::BTreeSet;

use super::oauth_error::{Code, OAuthError};

/// Deliberately not `Debug`: it holds passwords and tokens.
#[derive(Clone, Default)]
pub struct Params(Vec<(String, String)>);

impl Params {
    /// A parameter without a value counts as absent (RFC 6749 §3.1). NUL, which PostgreSQL cannot
    /// hold, becomes U+FFFD like any other byte that is not text.
    pub fn parse(encoded: &[u8]) -> Self {
        let mut pairs: Vec<_> = match str::from_utf8(encoded) {
            // Most bodies are one long token, with nothing to decode.
            Ok(plain) if !plain.contains('%') && !plain.contains('+') => {
                let pairs = plain.split('&').filter_map(|pair| pair.split_once('='));
                pairs.map(|(name, value)| (name.to_owned(), value.to_owned())).collect()
            }
            _ => url::form_urlencoded::parse(encoded).into_owned().collect(),
        };
        pairs.retain(|(_, value)| !value.is_empty());
        Self(pairs.into_iter().map(|(name, value)| (name, without_nul(value))).collect())
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.all(name).next()
    }

    /// A form field; one that is missing reads as left blank.
    pub fn text(&self, name: &str) -> &str {
        self.get(name).unwrap_or_default()
    }

    pub fn all<'a>(&'a self, name: &str) -> impl Iterator<Item = &'a str> {
        self.0.iter().filter(move |(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_repeated(&self, name: &str) -> bool {
        self.all(name).nth(1).is_some()
    }

    /// RFC 6749 §3.1. Only `resource` may repeat (RFC 8707 §2).
    pub fn refuse_repeats(&self) -> Result<(), OAuthError> {
        let mut seen = BTreeSet::new();
        if self.0.iter().all(|(name, _)| name == "resource" || seen.insert(name)) {
            Ok(())
        } else {
            Err(Code::InvalidRequest.because("a parameter is repeated"))
        }
    }

    pub fn without(&self, names: &[&str]) -> Self {
        Self(self.0.iter().filter(|(key, _)| !names.contains(&key.as_str())).cloned().collect())
    }

    pub fn set(&mut self, name: &str, value: &str) {
        self.0.retain(|(key, _)| key != name);
        self.0.push((name.to_owned(), value.to_owned()));
    }

    pub fn encode(&self) -> String {
        url::form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.0).finish()
    }
}

/// Appends to the query of `address`, leaving what is already there byte for byte.
pub fn with_query(address: &str, pairs: &[(&str, &str)]) -> String {
    if pairs.is_empty() {
        return address.to_owned();
    }
    // A space as `%20` reads the same to form decoders and to plain percent decoders.
    let query = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish();
    let separator = if address.contains('?') { '&' } else { '?' };
    format!("{address}{separator}{}", query.replace('+', "%20"))
}

fn without_nul(text: String) -> String {
    if text.contains('\0') { text.replace('\0', "\u{fffd}") } else { text }
}
