//! The values of one field with their counts, in words that give no secret away.

use std::cmp::Reverse;

use serde_json::Value;

use super::{EMPTY, as_flag, tense};
use crate::user_file::{Options, values};

/// A field with more is no list of states, and may be one of passwords.
const MAX_VALUES: usize = 20;
const MAX_VALUE_BYTES: usize = 60;
/// Parts of a name. They decide only what is printed, never who gets in.
const SECRET_NAMES: &str = "pass pw secret token key pin answer hash salt otp ssn";

#[derive(Clone, PartialEq)]
enum Entry {
    Empty,
    Tense(&'static str),
    Text(String),
    Other,
}

#[derive(Default)]
pub struct Tally {
    /// In the order of the file.
    counts: Vec<(Entry, u64)>,
    has_too_many: bool,
}

/// As a state is, and a key or a token is not.
fn is_plain(text: &str) -> bool {
    let is_word = |word: &str| {
        let is_number = word.len() <= 3 && word.chars().all(|c| c.is_ascii_digit());
        is_number
            || word.chars().all(char::is_alphabetic)
                && (word.len() < 16 || word.len() < 24 && word.chars().any(char::is_lowercase))
    };
    text.split([' ', '_', '-']).all(is_word)
}

impl Tally {
    pub fn add(&mut self, value: &Value, options: &Options) {
        let date = || as_flag(value).is_none().then(|| tense(value, options))?;
        match (date(), values::scalar(value)) {
            _ if values::is_empty(value) => self.count(Entry::Empty, 1),
            (Some(tense), _) => self.count(Entry::Tense(tense), 1),
            (_, Some(text)) => self.add_text(text),
            _ => self.count(Entry::Other, 1),
        }
    }

    pub fn add_text(&mut self, text: String) {
        let is_kept = text.len() <= MAX_VALUE_BYTES && !self.has_too_many;
        self.count(if is_kept { Entry::Text(text) } else { Entry::Other }, 1);
        self.has_too_many |= self.counts.len() > MAX_VALUES;
    }

    fn count(&mut self, entry: Entry, more: u64) {
        match self.counts.iter_mut().find(|(known, _)| *known == entry) {
            Some((_, count)) => *count += more,
            None => self.counts.push((entry, more)),
        }
    }

    /// What may be shown, the commonest first. `empty` is for the rows that were never added.
    pub fn shown(&self, field: &str, empty: u64) -> Self {
        let (mut shown, field) = (Self::default(), field.to_lowercase());
        let is_secret = self.has_too_many || SECRET_NAMES.split(' ').any(|it| field.contains(it));
        for (entry, count) in &self.counts {
            let may_be_secret =
                |text: &str| values::as_flag(text).is_none() && (is_secret || !is_plain(text));
            let is_hidden = matches!(entry, Entry::Text(text) if may_be_secret(text));
            shown.count(if is_hidden { Entry::Other } else { entry.clone() }, *count);
        }
        shown.count(Entry::Empty, empty);
        shown.counts.retain(|(_, count)| *count > 0);
        shown.counts.sort_by_key(|(entry, count)| (Reverse(*count), *entry != Entry::Empty));
        shown
    }

    /// A text that differs from `word` by a slip of the hand.
    pub fn almost(&self, word: &str) -> Option<&str> {
        self.counts.iter().find_map(|(entry, _)| match entry {
            Entry::Text(text)
                if strsim::osa_distance(&text.to_lowercase(), word) <= word.len() / 4 =>
            {
                Some(text.as_str())
            }
            _ => None,
        })
    }

    pub fn describe(&self) -> String {
        let one = |(entry, count): &(Entry, u64)| match entry {
            Entry::Empty => format!("{EMPTY} ({count})"),
            Entry::Tense(tense) => format!("a {tense} date ({count})"),
            Entry::Text(text) => format!("{text:?} ({count})"),
            Entry::Other => format!("other values ({count})"),
        };
        self.counts.iter().map(one).collect::<Vec<_>>().join(", ")
    }
}
