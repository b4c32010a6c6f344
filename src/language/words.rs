//! Saying a message to one reader.

use std::{borrow::Borrow, fmt, fmt::Display, sync::Arc};

use askama::filters::{Escaper, Html, HtmlSafe};
use fluent_bundle::FluentArgs;

use super::{Language, Zone, catalogue::ENGLISH};

/// Around a value that is to stand out. No value can hold them.
const STRONG: [char; 2] = ['\u{2}', '\u{3}'];

/// Around a value that keeps its left-to-right order to itself.
pub(super) const ISOLATES: [char; 2] = ['\u{2066}', '\u{2069}'];

/// One reader's language and time zone.
#[derive(Clone)]
pub struct Words {
    pub language: Arc<Language>,
    pub(super) zone: Option<Zone>,
    service: Arc<str>,
}

/// A message and its values, as plain text.
pub struct Phrase {
    language: Arc<Language>,
    id: &'static str,
    values: FluentArgs<'static>,
}

/// The same as HTML, with some values in bold. Messages and values alike are escaped.
pub struct Marked(Phrase);

impl Words {
    /// Times are in UTC, and say so.
    pub fn new(language: &Arc<Language>, service: &str) -> Self {
        Self { language: language.clone(), zone: None, service: service.into() }
    }

    /// For the console, the commands and the admin API.
    pub fn for_operators() -> Self {
        Self::new(&ENGLISH, "Anteroom")
    }

    pub fn in_zone(self, zone: Option<Zone>) -> Self {
        Self { zone, ..self }
    }

    /// With a literal, or the kind of an event: a test matches these calls with the messages.
    pub fn say(&self, id: &'static str) -> Phrase {
        let phrase = Phrase { language: self.language.clone(), id, values: FluentArgs::new() };
        phrase.with("service", &self.service)
    }

    /// A value that stands beside others with no message around it.
    pub fn apart(&self, value: impl Display) -> String {
        kept_apart(&self.language, value)
    }
}

impl Phrase {
    pub fn with(mut self, name: &'static str, value: impl Display) -> Self {
        self.values.set(name, kept_apart(&self.language, value));
        self
    }

    /// The number that chooses the plural.
    pub fn count(mut self, count: impl Borrow<usize>) -> Self {
        self.values.set("count", *count.borrow());
        self
    }

    pub fn strong(self, name: &'static str, value: impl Display) -> Marked {
        Marked(self).strong(name, value)
    }
}

/// Among right-to-left words, an address or a Latin name would be reordered with its neighbours.
fn kept_apart(language: &Language, value: impl Display) -> String {
    let value = value.to_string().replace(STRONG, "");
    let is_at_home = || {
        value.contains(|letter| matches!(letter, '\u{590}'..='\u{8ff}'))
            || value.bytes().all(|byte| byte.is_ascii_digit())
    };
    match language.is_right_to_left && !is_at_home() {
        true => format!("{}{value}{}", ISOLATES[0], ISOLATES[1]),
        false => value,
    }
}

impl Marked {
    pub fn strong(mut self, name: &'static str, value: impl Display) -> Self {
        let [open, close] = STRONG;
        self.0.values.set(name, format!("{open}{}{close}", kept_apart(&self.0.language, value)));
        self
    }
}

impl Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.language.format(self.id, &self.values))
    }
}

impl From<Phrase> for String {
    fn from(phrase: Phrase) -> Self {
        phrase.to_string()
    }
}

impl Display for Marked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut escaped = String::new();
        Html.write_escaped_str(&mut escaped, &self.0.to_string())?;
        f.write_str(&escaped.replace(STRONG[0], "<strong>").replace(STRONG[1], "</strong>"))
    }
}

impl HtmlSafe for Marked {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Languages;

    fn words(tag: &str, text: &str) -> Words {
        let languages = Languages::with(vec![(tag.to_owned(), text.to_owned())]);
        Words::new(languages.get(tag).unwrap(), "<Bank>")
    }

    #[test]
    fn neither_a_message_nor_a_value_becomes_markup() {
        let words = words("en", "moment = <i>{ $date }</i> { $time } { $service }");
        let marked = words.say("moment").with("time", "\u{2}{ $date }").strong("date", "\u{3}<b>");
        assert_eq!(
            marked.to_string(),
            "&#60;i&#62;<strong>&#60;b&#62;</strong>&#60;/i&#62; { $date } &#60;Bank&#62;"
        );
    }

    #[test]
    fn a_latin_value_is_kept_apart_in_right_to_left_text() {
        let words = words("he", "moment = { $date } { $time }");
        let phrase = words.say("moment").with("date", "a@b.example").with("time", "שלום");
        assert_eq!(phrase.to_string(), "\u{2066}a@b.example\u{2069} שלום");
    }
}
