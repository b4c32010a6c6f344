//! What is done in an organization, by its members on the hosted pages and by operators anywhere.
//! Both call these same flows, and each begins at `mandate`.

pub mod access;
pub mod activity;
mod bars;
pub mod domains;
pub mod invitations;
pub mod joining;
pub mod lifecycle;
mod mandate;
pub mod members;
pub mod roles;
pub(in crate::flows) mod seats;
pub mod transfer;
pub(in crate::flows) mod undo;

pub use mandate::{By, Mandate};

use crate::domain::account::name_key;

const MAX_SEARCH_WORDS: usize = 5;

/// Which page of a list is wanted.
#[derive(Clone, Copy)]
pub struct Window<'a> {
    /// The `next` of the page before, or empty.
    pub after: &'a str,
    pub size: u32,
}

pub struct Listed<T> {
    pub items: Vec<T>,
    pub next: Option<String>,
}

impl Window<'_> {
    /// One more than fits, which shows whether the list goes on.
    fn rows(self) -> i64 {
        i64::from(self.size) + 1
    }

    fn fit<T>(self, mut items: Vec<T>, key: impl Fn(&T) -> String) -> Listed<T> {
        let has_more = items.len() > self.size as usize;
        items.truncate(self.size as usize);
        Listed { next: items.last().filter(|_| has_more).map(key), items }
    }
}

fn search_words(query: &str) -> Vec<String> {
    let key = name_key::key(&String::from_iter(query.chars().take(320)));
    key.split_whitespace().take(MAX_SEARCH_WORDS).map(str::to_owned).collect()
}
