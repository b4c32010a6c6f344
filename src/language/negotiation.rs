//! Choosing among our languages from someone's wishes.

use std::{cmp::Reverse, sync::Arc};

use super::{Language, Languages};

/// Wishes past this many are not read.
const MAX_WISHES: usize = 32;

impl Languages {
    /// The most wanted comes first.
    pub fn first_of(&self, tags: &[String]) -> Option<&Arc<Language>> {
        tags.iter().find_map(|tag| self.closest_to(tag))
    }

    /// For an `Accept-Language` header.
    pub fn accepted_by(&self, header: &str) -> Option<&Arc<Language>> {
        let mut wishes: Vec<_> = header.split(',').take(MAX_WISHES).filter_map(weighted).collect();
        wishes.sort_by_key(|(_, weight)| Reverse(*weight));
        wishes.into_iter().find_map(|(tag, _)| self.closest_to(tag))
    }

    /// The tag itself, then with its last parts dropped (RFC 4647), then another region's.
    pub fn closest_to(&self, wish: &str) -> Option<&Arc<Language>> {
        let wish = with_script(&wish.get(..wish.len().min(64))?.replace('_', "-").to_lowercase());
        let mut shortened =
            std::iter::successors(Some(wish.as_str()), |tag| Some(tag.rsplit_once('-')?.0));
        let spelt = |language: &Language| with_script(&language.tag.to_lowercase());
        let exactly = |tag| self.iter().find(|language| spelt(language) == tag);
        let related = || self.iter().find(|language| written(&spelt(language)) == written(&wish));
        shortened.find_map(exactly).or_else(related)
    }
}

/// In thousandths. None for a language that is refused, or a weight that is none.
fn weighted(wish: &str) -> Option<(&str, u16)> {
    let (tag, weight) = wish.split_once(';').unwrap_or((wish, "q=1"));
    let weight: f32 = weight.trim().strip_prefix(['q', 'Q'])?.strip_prefix('=')?.parse().ok()?;
    (weight > 0.0 && weight <= 1.0).then(|| (tag.trim(), (weight * 1000.0) as u16))
}

/// Browsers name Chinese by region, and the region decides the script.
fn with_script(tag: &str) -> String {
    let mut parts = tag.split('-');
    match (parts.next(), parts.next()) {
        (Some("zh"), Some("hans" | "hant")) => tag.to_owned(),
        (Some("zh"), Some("tw" | "hk" | "mo")) => tag.replacen("zh", "zh-hant", 1),
        (Some("zh"), _) => tag.replacen("zh", "zh-hans", 1),
        _ => tag.to_owned(),
    }
}

/// The language and, if it is named, the script.
fn written(tag: &str) -> (Option<&str>, Option<&str>) {
    let mut parts = tag.split('-');
    (parts.next(), parts.next().filter(|part| part.len() == 4))
}
