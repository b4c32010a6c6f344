//! What a file says of who may get in. An import never gives an account more than it had, so what
//! is unclear is refused.

mod gaps;
mod silence;
mod tally;
mod watch;

use serde_json::Value;

use super::{Field, Member, Options, values};
use crate::domain::base::Timestamp;

pub use gaps::{Assumption, Gap};
pub use silence::Silence;
pub use watch::Watch;

/// Until when a user is kept out.
pub type Bar = Timestamp;
pub const FOR_GOOD: Bar = Timestamp(i64::MAX);

/// What a flag may list beside the values themselves.
const EMPTY: &str = "empty";
const PAST: &str = "past";
const FUTURE: &str = "future";

/// The items of a list. Any other value is a list of one, or of none if it is empty.
fn items(value: &Value) -> impl Iterator<Item = &Value> {
    let items = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
    items.iter().filter(|item| !values::is_empty(item))
}

fn as_flag(value: &Value) -> Option<bool> {
    values::as_flag(&values::scalar(value)?)
}

/// `PAST` or `FUTURE`, for a date that can only be one of them.
fn tense(value: &Value, options: &Options) -> Option<&'static str> {
    let (earliest, latest) = values::span(value, options)?;
    (latest <= options.now).then_some(PAST).or((earliest > options.now).then_some(FUTURE))
}

/// Whether the value is one of the words that its flag lists, or a list that has one.
fn is_listed(member: &Member, words: &[String], options: &Options) -> Result<bool, String> {
    let Member { name, value, .. } = member;
    let has = |part: &str| {
        let flag = values::as_flag(part);
        words.iter().any(|word| word == part || flag.is_some() && values::as_flag(word) == flag)
    };
    let mut is_listed = values::is_empty(value) && has(EMPTY);
    for item in items(value) {
        let text = values::scalar(item).unwrap_or_default().to_lowercase();
        let mut parts = text.split([',', ';', '|']);
        is_listed |= parts.any(|part| has(part.trim_matches([' ', '{', '}', '[', ']', '"', '\''])))
            || (has(PAST) || has(FUTURE))
                && as_flag(item).is_none()
                && has(tense(item, options).ok_or_else(|| {
                    format!("{name} is {item}, which is not clearly a past or a future date")
                })?);
    }
    Ok(is_listed)
}

fn unclear(Member { field, name, value, .. }: &Member) -> String {
    let flag = field.flag();
    let date = if *field == Field::Active { "" } else { " nor a date that can be read" };
    format!(
        "{name} is {value}, which is neither true nor false{date}; list the values that mean yes, \
         as in {flag} {name}=a,b or {name}={FUTURE}"
    )
}

/// Of a field that keeps a user out.
pub fn bar(member: &Member, options: &Options) -> Result<Option<Bar>, String> {
    let end = |value| values::latest(value, options);
    if let Some(words) = member.words {
        let is_an_end = |end: &Bar| words == [FUTURE] && *end > options.now;
        let bar = || end(member.value).filter(is_an_end).unwrap_or(FOR_GOOD);
        return Ok(is_listed(member, words, options)?.then(bar));
    }
    items(member.value).try_fold(None, |bar: Option<Bar>, item| {
        Ok(bar.max(match as_flag(item) {
            Some(flag) => flag.then_some(FOR_GOOD),
            None => match end(item) {
                Some(end) if member.name.to_lowercase().ends_with("until") => {
                    (end > options.now).then_some(end)
                }
                None if !item.is_object() => return Err(unclear(member)),
                _ => Some(FOR_GOOD),
            },
        }))
    })
}

/// Of a field that lets a user in: whether it does, if it says anything.
pub fn admits(member: &Member, options: &Options) -> Result<Option<bool>, String> {
    if let Some(words) = member.words {
        return is_listed(member, words, options).map(Some);
    }
    let mut items = items(member.value);
    match (items.next(), items.next()) {
        (None, _) => Ok(None),
        (Some(item), None) if let Some(flag) = as_flag(item) => Ok(Some(flag)),
        // In any other field a date could as well be the day that the account ends.
        (Some(item), None)
            if member.field == Field::Verified && values::span(item, options).is_some() =>
        {
            Ok(Some(true))
        }
        _ => Err(unclear(member)),
    }
}

/// Whether a value says that there is a second factor. It may be the secret, so any text does.
pub fn is_set(value: &Value) -> bool {
    items(value).any(|item| as_flag(item) != Some(false))
}

pub fn has_factor(member: &Member, options: &Options) -> Result<bool, String> {
    member.words.map_or(Ok(is_set(member.value)), |words| is_listed(member, words, options))
}
