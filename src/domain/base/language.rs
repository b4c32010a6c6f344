//! Which language someone reads.

const MAX_TAGS: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Preference {
    /// It may name a language that the deployment has since dropped.
    pub tag: String,
    /// A person or their app picked it. Otherwise it is only what a browser asked for.
    pub is_chosen: bool,
}

/// The first few that look like language tags. OpenID Connect has the rest ignored, not refused.
pub fn tags_among<'a>(wishes: impl Iterator<Item = &'a str>) -> Vec<String> {
    let is_tag = |tag: &&str| {
        (2..=35).contains(&tag.len())
            && tag.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
    };
    wishes.filter(is_tag).take(MAX_TAGS).map(str::to_owned).collect()
}
