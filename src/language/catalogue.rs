//! The languages that a deployment speaks: ours, and the operator's changes and additions.

mod check;

use std::{
    borrow::Cow,
    sync::{Arc, LazyLock, OnceLock},
};

use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};
use unic_langid::{CharacterDirection, LanguageIdentifier};

use self::check::Mistake;

const MAX_TAG_BYTES: usize = 16;
const NAME_MESSAGE: &str = "language-name";

macro_rules! built_in {
    ($($tag:literal),*) => {
        &[$(($tag, include_str!(concat!("../../assets/languages/", $tag, ".ftl")))),*]
    };
}

/// English comes first: it has every message, and the others are checked against it.
pub(super) const BUILT_IN: &[(&str, &str)] =
    built_in!("en", "de", "fr", "es", "pt-BR", "ja", "ko", "zh-Hans", "ar");

/// For operators and programs, whatever the deployment has reworded.
pub(super) static ENGLISH: LazyLock<Arc<Language>> =
    LazyLock::new(|| Languages::built_in().default);

pub struct Language {
    /// As BCP 47 spells it: `pt-BR`.
    pub tag: String,
    /// In the language itself.
    pub name: String,
    pub is_right_to_left: bool,
    pub(super) identifier: LanguageIdentifier,
    /// A later one overrides an earlier one.
    sources: Vec<Cow<'static, str>>,
    /// Parsed at first use, so that a language that nobody reads costs no memory.
    bundle: OnceLock<FluentBundle<FluentResource>>,
    fallback: Option<Arc<Language>>,
}

pub struct Languages {
    pub(super) all: Vec<Arc<Language>>,
    pub default: Arc<Language>,
}

impl Language {
    fn new(tag: String, sources: Vec<Cow<'static, str>>, fallback: Option<Arc<Self>>) -> Self {
        let identifier = identifier(&tag);
        Self {
            name: sources.iter().rev().find_map(|source| name_in(source)).unwrap_or(&tag).into(),
            tag,
            is_right_to_left: identifier.character_direction() == CharacterDirection::RTL,
            identifier,
            sources,
            bundle: OnceLock::new(),
            fallback,
        }
    }

    pub fn direction(&self) -> &'static str {
        if self.is_right_to_left { "rtl" } else { "ltr" }
    }

    pub(super) fn format(&self, id: &str, values: &FluentArgs) -> Cow<'_, str> {
        let bundle = self.bundle();
        let Some(pattern) = bundle.get_message(id).and_then(|message| message.value()) else {
            debug_assert!(self.fallback.is_some(), "no message is called {id}");
            return self.fallback.as_ref().map_or(id.to_owned().into(), |it| it.format(id, values));
        };
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, Some(values), &mut errors);
        debug_assert!(errors.is_empty(), "{id} in {}: {errors:?}", self.tag);
        text
    }

    fn bundle(&self) -> &FluentBundle<FluentResource> {
        self.bundle.get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(vec![self.identifier.clone()]);
            // `Phrase` isolates the values that need it. Fluent would mark all, in every language.
            bundle.set_use_isolating(false);
            for source in &self.sources {
                let resource = FluentResource::try_new(source.to_string());
                bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
            }
            bundle
        })
    }

    /// Whether it can be said without falling back to English.
    pub(super) fn has(&self, id: &str) -> bool {
        let parent =
            self.fallback.as_ref().filter(|it| self.tag.starts_with(&format!("{}-", it.tag)));
        self.bundle().has_message(id) || parent.is_some_and(|parent| parent.has(id))
    }
}

impl Languages {
    pub fn built_in() -> Self {
        Self::with(Vec::new())
    }

    /// `files` are the operator's, as checked tags and texts.
    pub fn with(mut files: Vec<(String, String)>) -> Self {
        // So that `de` exists by the time that `de-CH` looks for it.
        files.sort();
        let mut sources: Vec<(String, Vec<Cow<str>>)> =
            BUILT_IN.iter().map(|(tag, text)| (tag.to_string(), vec![(*text).into()])).collect();
        for (tag, text) in files {
            match sources.iter_mut().find(|(known, _)| *known == tag) {
                Some((_, texts)) => texts.push(text.into()),
                None => sources.push((tag, vec![text.into()])),
            }
        }
        let mut all: Vec<Arc<Language>> = Vec::new();
        for (tag, texts) in sources {
            let parent = all.iter().rfind(|known| tag.starts_with(&format!("{}-", known.tag)));
            let fallback = parent.or(all.first()).cloned();
            all.push(Arc::new(Language::new(tag, texts, fallback)));
        }
        Self { default: all[0].clone(), all }
    }

    /// The standard spelling of a tag that a language may have.
    pub fn parse_tag(text: &str) -> Option<String> {
        let parsed: LanguageIdentifier = text.parse().ok()?;
        let is_short = parsed.language.as_str().len() <= 3 && text.len() <= MAX_TAG_BYTES;
        (is_short && !parsed.language.is_empty()).then(|| parsed.to_string())
    }

    /// What is wrong in an operator's file.
    pub fn mistakes_in(tag: &str, text: &str) -> Vec<Mistake> {
        let mut mistakes = check::mistakes_in(text);
        if name_in(text).is_none() && BUILT_IN.iter().all(|(known, _)| *known != tag) {
            let what = format!("a new language needs a line `{NAME_MESSAGE} = <its own name>`");
            mistakes.push(Mistake { at: 0, what });
        }
        mistakes
    }

    pub fn iter(&self) -> impl Iterator<Item = &Arc<Language>> {
        self.all.iter()
    }

    pub fn get(&self, tag: &str) -> Option<&Arc<Language>> {
        self.iter().find(|language| language.tag.eq_ignore_ascii_case(tag))
    }

    /// Each added language that lacks messages, with their names. It says those in English.
    pub fn gaps(&self) -> Vec<(&str, Vec<&'static str>)> {
        let lacking = |language: &Language| check::ids().filter(|id| !language.has(id)).collect();
        let added = self.all[BUILT_IN.len()..].iter();
        let gaps = added.map(|language| (language.tag.as_str(), lacking(language)));
        gaps.filter(|(_, ids): &(_, Vec<_>)| !ids.is_empty()).collect()
    }
}

fn identifier(tag: &str) -> LanguageIdentifier {
    tag.parse().unwrap_or_default()
}

/// Without parsing the file, since the switcher lists every language.
fn name_in(source: &str) -> Option<&str> {
    let value = |line| str::strip_prefix(line, NAME_MESSAGE)?.trim_start().strip_prefix('=');
    source.lines().find_map(value).map(str::trim).filter(|name| !name.is_empty())
}
