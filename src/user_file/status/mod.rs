//! What a file says of who may get in. An import never gives an account more than it had, so what
//! is unclear is refused.

mod vocabulary;
mod watch;

use serde_json::Value;

use super::{Options, fields::Member, values};
use crate::domain::time::Timestamp;

pub use vocabulary::plainly_keeps_out;
pub use watch::Watch;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verified {
    Yes,
    No,
    /// Auth.js's own adapters keep the time of verification, and null until then.
    OnADate,
    /// So this means no in a file that has such dates, and says nothing in any other.
    Blank,
    /// The record has no such member. That means no only if the file has no blanks to say so.
    Absent,
}

/// What a file turns out to mean where it says nothing. Only its last row settles that.
#[derive(Clone, Copy, Default)]
pub struct Silence {
    /// Whether the file is from a system that marks every verified user.
    pub(super) is_always_no: bool,
    has_dates: bool,
    has_blanks: bool,
}

impl Silence {
    pub(super) fn notice(&mut self, verified: Verified) {
        self.has_dates |= verified == Verified::OnADate;
        self.has_blanks |= verified == Verified::Blank;
    }

    pub fn is_verified(self, verified: Verified) -> bool {
        match verified {
            Verified::Yes | Verified::OnADate => true,
            Verified::No => false,
            Verified::Blank | Verified::Absent if self.is_always_no => false,
            Verified::Blank => !self.has_dates,
            Verified::Absent => !self.has_dates || self.has_blanks,
        }
    }
}

/// Until when a user is kept out.
pub type Bar = Timestamp;
pub const FOR_GOOD: Bar = Timestamp(i64::MAX);

/// One value, or one item of a list.
#[derive(PartialEq)]
enum Sense {
    Flag(bool),
    Date(Timestamp),
    /// In lower case.
    Word(String),
    Object,
}

/// Nothing for a blank or an empty list.
fn senses(value: &Value, options: &Options) -> Vec<Sense> {
    match (value, values::scalar(value)) {
        _ if values::is_blank(value) => Vec::new(),
        (_, Some(text)) if let Some(flag) = values::as_flag(&text) => vec![Sense::Flag(flag)],
        _ if let Some(date) = values::latest(value, options) => vec![Sense::Date(date)],
        (Value::Array(items), _) => items.iter().flat_map(|item| senses(item, options)).collect(),
        (_, Some(text)) => items_of(&text).map(Sense::Word).collect(),
        (Value::Object(members), _) if members.is_empty() => Vec::new(),
        _ => vec![Sense::Object],
    }
}

fn items_of(text: &str) -> impl Iterator<Item = String> {
    let items = text
        .split([',', ';', '|'])
        .map(|item| item.trim_matches([' ', '{', '}', '[', ']', '"', '\'']));
    items.filter(|item| !item.is_empty()).map(str::to_lowercase)
}

/// Whether the value is one of the words that its flag lists, or a list that has one.
fn is_listed(value: &Value, words: &[String]) -> bool {
    let is_same = |word: &str, item: &str| {
        word == item
            || values::as_flag(word).is_some_and(|flag| values::as_flag(item) == Some(flag))
    };
    match (value, values::scalar(value)) {
        (Value::Array(items), _) => items.iter().any(|item| is_listed(item, words)),
        (_, Some(text)) => {
            items_of(&text).any(|item| words.iter().any(|word| is_same(word, &item)))
        }
        _ => false,
    }
}

fn has_a_word(value: &Value, is_it: fn(&str) -> bool) -> bool {
    match value {
        Value::Array(items) => items.iter().any(|item| has_a_word(item, is_it)),
        Value::String(text) if (6..200).contains(&text.len()) => {
            items_of(text).any(|item| is_it(&item))
        }
        _ => false,
    }
}

fn unclear(Member { field, name, value, .. }: &Member) -> String {
    let flag = field.flag();
    format!(
        "{name} is {value}, which is neither true nor false; list the values that mean yes, as in {flag} {name}=a,b"
    )
}

/// Of a field that keeps a user out.
pub fn bar(member: &Member, options: &Options) -> Result<Option<Bar>, String> {
    if let Some(words) = member.words {
        return match is_listed(member.value, words) {
            false if has_a_word(member.value, vocabulary::plainly_bars) => {
                let Member { name, value, .. } = member;
                Err(format!("{name} is {value}, which --disabled-field does not list"))
            }
            is_listed => Ok(is_listed.then_some(FOR_GOOD)),
        };
    }
    let bars = senses(member.value, options).into_iter().map(|sense| match sense {
        Sense::Flag(flag) => Ok(flag.then_some(FOR_GOOD)),
        Sense::Date(end) if vocabulary::names_an_end(member.name) => {
            Ok((end > options.now).then_some(end))
        }
        Sense::Date(_) | Sense::Object => Ok(Some(FOR_GOOD)),
        Sense::Word(word) if vocabulary::keeps_out(&word) => Ok(Some(FOR_GOOD)),
        Sense::Word(word) if vocabulary::lets_in(&word) || vocabulary::is_nothing(&word) => {
            Ok(None)
        }
        Sense::Word(_) => Err(unclear(member)),
    });
    Ok(bars.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().max())
}

/// Of a field that lets a user in: whether it does, if it says anything.
pub fn admission(member: &Member, options: &Options) -> Result<Verified, String> {
    let answer = |yes| if yes { Verified::Yes } else { Verified::No };
    if let Some(words) = member.words {
        return Ok(answer(is_listed(member.value, words)));
    }
    match &senses(member.value, options)[..] {
        [] if vocabulary::names_a_date(member.name) => Ok(Verified::No),
        [] if values::is_blank(member.value) => Ok(Verified::Blank),
        [Sense::Flag(flag)] => Ok(answer(*flag)),
        [Sense::Date(end)] if vocabulary::names_an_end(member.name) => {
            Ok(answer(*end > options.now))
        }
        [Sense::Date(_)] => Ok(Verified::OnADate),
        [Sense::Word(word)] if vocabulary::keeps_out(word) => Ok(Verified::No),
        [Sense::Word(word)] if vocabulary::lets_in(word) => Ok(Verified::Yes),
        _ => Err(unclear(member)),
    }
}

/// Whether a value says that there is a second factor. It may be the secret, so any text does.
pub fn has_factor(value: &Value, words: Option<&[String]>, options: &Options) -> bool {
    let is_one = |sense: &Sense| match sense {
        Sense::Flag(flag) => *flag,
        Sense::Word(word) => !vocabulary::is_switched_off(word),
        Sense::Date(_) | Sense::Object => true,
    };
    words.map_or_else(|| senses(value, options).iter().any(is_one), |words| is_listed(value, words))
}
