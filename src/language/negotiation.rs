//! Choosing among our languages from someone's wishes.

use std::sync::Arc;

use fluent_langneg::{NegotiationStrategy::Lookup, negotiate_languages};
use unic_langid::LanguageIdentifier;

use super::{Language, Languages};

/// Wishes past this many are not read.
const MAX_WISHES: usize = 16;

impl Languages {
    /// The most wanted comes first.
    pub fn first_of(&self, tags: &[String]) -> Option<&Arc<Language>> {
        tags.iter().find_map(|tag| self.closest_to(tag))
    }

    /// For an `Accept-Language` header.
    pub fn accepted_by(&self, header: &str) -> Option<&Arc<Language>> {
        let first = Vec::from_iter(header.split(',').take(MAX_WISHES)).join(",");
        let wishes = accept_language::parse_with_quality(&first);
        wishes
            .iter()
            .filter(|(_, weight)| *weight > 0.0 && *weight <= 1.0)
            .find_map(|(tag, _)| self.closest_to(tag))
    }

    pub fn closest_to(&self, wish: &str) -> Option<&Arc<Language>> {
        // An extension, as in `de-u-co-phonebk`, says nothing of the language.
        let parts = wish.split('.').next()?.split(['-', '_']).take_while(|part| part.len() > 1);
        let wish: LanguageIdentifier = Vec::from_iter(parts).join("-").parse().ok()?;
        let ours = Vec::from_iter(self.iter().map(|language| &language.identifier));
        let closest = *negotiate_languages(&[wish], &ours, None, Lookup).first()?;
        self.iter().find(|language| language.identifier == **closest)
    }
}
