//! An organization, and the names that it goes by.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::domain::{
    account::{Level, Name, name_key},
    base::{Metadata, OrganizationId, Timestamp, names::expected},
};

/// For an id too.
pub const MAX_SLUG_BYTES: usize = 64;
const MAX_STEM_BYTES: usize = 32;
/// Our own pages under `/organizations`.
const RESERVED_SLUGS: [&str; 4] = ["enter", "invitation", "join", "new"];

/// Who may create an organization.
#[derive(Clone, Copy, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum Founders {
    #[strum(serialize = "off")]
    Nobody,
    Operators,
    Users,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Organization {
    pub id: OrganizationId,
    /// It never changes, since apps put it in addresses.
    pub slug: String,
    pub name: Name,
    pub policy: Policy,
    pub disabled: bool,
    /// The operator made or allowed it, so its invitations pass a closed sign-up.
    pub is_allowed: bool,
    pub metadata: Metadata,
    pub private_metadata: Metadata,
    pub created_at: Timestamp,
}

/// Who gets a token for the organization. It bears on no other token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Policy {
    pub min_acr: Level,
    pub bars_agents: bool,
}

impl Organization {
    pub fn new(id: OrganizationId, slug: String, name: Name, now: Timestamp) -> Self {
        Self {
            id,
            slug,
            name,
            policy: Policy::default(),
            disabled: false,
            is_allowed: false,
            metadata: Metadata::default(),
            private_metadata: Metadata::default(),
            created_at: now,
        }
    }

    pub fn goes_by(&self, id_or_slug: &str) -> bool {
        self.id.0 == id_or_slug || self.slug == id_or_slug
    }

    pub fn search_key(&self) -> String {
        format!("{} {}", self.slug, name_key::key(self.name.as_str()))
    }
}

pub fn parse_slug(typed: &str) -> Result<String, String> {
    let slug = typed.trim().to_ascii_lowercase();
    let is_word = |word: &str| !word.is_empty() && word.bytes().all(|b| b.is_ascii_alphanumeric());
    if RESERVED_SLUGS.contains(&slug.as_str()) {
        Err(format!("the slug {slug} is reserved"))
    } else if slug.len() <= MAX_SLUG_BYTES && slug.split(['-', '_']).all(is_word) {
        Ok(slug)
    } else {
        Err(format!(
            "a slug is up to {MAX_SLUG_BYTES} letters and digits with single dashes between, like acme-ltd"
        ))
    }
}

/// Users choose no slug. One that was refused would reveal a firm, and one like `admin` or a rival's
/// name would be theirs for good.
pub fn slug_from(name: &Name, random: &str) -> String {
    let key = name_key::key(name.as_str());
    let words = key.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let mut stem = Vec::from_iter(words).join("-");
    stem.truncate(MAX_STEM_BYTES);
    match stem.trim_end_matches('-') {
        "" => format!("org-{random}"),
        stem => format!("{stem}-{random}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_gives_a_valid_slug() {
        let long = format!("{} b", "a".repeat(31));
        for (name, slug) in [
            ("Müller & Söhne GmbH", "muller-sohne-gmbh-x7"),
            ("株式会社", "org-x7"),
            (&long, &format!("{}-x7", &long[..31])),
        ] {
            assert_eq!(parse_slug(&slug_from(&Name::parse(name).unwrap(), "x7")).unwrap(), slug);
        }
        for wrong in ["", "new", "-a", "a--b", "a/b", "a.b", "é", &"a".repeat(65)] {
            assert!(parse_slug(wrong).is_err(), "{wrong}");
        }
    }
}
