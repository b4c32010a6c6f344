//! Finding the mistakes in a file of messages, by comparing it with the English one.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::{
    ast::{Entry, Expression, InlineExpression, Pattern, PatternElement},
    parser::parse,
};

use super::BUILT_IN;

pub struct Mistake {
    /// The byte of the file.
    pub at: usize,
    pub what: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reference<'a> {
    Variable(&'a str),
    Term(&'a str),
    /// A function, an attribute or another message. Without them no message can loop or fail.
    Unsupported(&'a str),
}

type References<'a> = BTreeSet<Reference<'a>>;

pub fn ids() -> impl Iterator<Item = &'static str> {
    messages_in(BUILT_IN[0].1).into_keys()
}

pub fn mistakes_in(text: &str) -> Vec<Mistake> {
    let (resource, errors) = parse(text).map_or_else(|both| both, |whole| (whole, Vec::new()));
    let mut mistakes: Vec<_> = errors
        .iter()
        .map(|error| Mistake {
            at: error.slice.as_ref().map_or(error.pos.start, |entry| entry.start),
            what: format!("this is not Fluent syntax ({})", error.kind),
        })
        .collect();
    let mut note = |part: &str, what| {
        mistakes.push(Mistake { at: part.as_ptr().addr() - text.as_ptr().addr(), what });
    };
    let english = messages_in(BUILT_IN[0].1);
    let terms = resource.body.iter().filter_map(|entry| match entry {
        Entry::Term(term) => Some(Reference::Term(term.id.name)),
        _ => None,
    });
    let shared: References = terms.chain([Reference::Variable("service")]).collect();
    let mut seen = BTreeSet::new();
    for entry in &resource.body {
        let (id, pattern, allowed) = match entry {
            Entry::Message(message) => {
                let id = message.id.name;
                match (english.get(id), &message.value) {
                    (Some(own), Some(pattern)) if message.attributes.is_empty() => {
                        if !seen.insert(id) {
                            note(id, format!("{id} is given twice"));
                        }
                        (id, pattern, own | &shared)
                    }
                    (Some(_), _) => {
                        note(id, format!("{id} needs a text, and takes no attributes"));
                        continue;
                    }
                    (None, _) => {
                        note(id, format!("no message is called {id}"));
                        continue;
                    }
                }
            }
            Entry::Term(term) => (term.id.name, &term.value, References::new()),
            _ => continue,
        };
        for reference in references_in(pattern).difference(&allowed) {
            match *reference {
                Reference::Variable(name) => note(name, format!("{id} is given no ${name}")),
                Reference::Term(name) => note(name, format!("{id} cannot use the term -{name}")),
                Reference::Unsupported(name) => {
                    note(name, format!("{id} cannot use {name}; a variable begins with $"));
                }
            }
        }
    }
    mistakes.sort_by_key(|mistake| mistake.at);
    mistakes
}

fn messages_in(text: &str) -> BTreeMap<&str, References<'_>> {
    let resource = parse(text).unwrap_or_else(|(readable, _)| readable);
    let message = |entry| match entry {
        Entry::Message(message) => Some((message.id.name, references_in(&message.value?))),
        _ => None,
    };
    resource.body.into_iter().filter_map(message).collect()
}

fn references_in<'a>(pattern: &Pattern<&'a str>) -> References<'a> {
    let of_element = |element: &PatternElement<&'a str>| match element {
        PatternElement::TextElement { .. } => References::new(),
        PatternElement::Placeable { expression } => of_expression(expression),
    };
    pattern.elements.iter().flat_map(of_element).collect()
}

fn of_expression<'a>(expression: &Expression<&'a str>) -> References<'a> {
    match expression {
        Expression::Inline(inline) => of_inline(inline),
        Expression::Select { selector, variants } => {
            let within = variants.iter().flat_map(|variant| references_in(&variant.value));
            within.chain(of_inline(selector)).collect()
        }
    }
}

fn of_inline<'a>(inline: &InlineExpression<&'a str>) -> References<'a> {
    use InlineExpression::*;
    match inline {
        StringLiteral { .. } | NumberLiteral { .. } => References::new(),
        VariableReference { id } => [Reference::Variable(id.name)].into(),
        TermReference { id, attribute: None, arguments: None } => [Reference::Term(id.name)].into(),
        TermReference { id, .. } | MessageReference { id, .. } | FunctionReference { id, .. } => {
            [Reference::Unsupported(id.name)].into()
        }
        Placeable { expression } => of_expression(expression),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_built_in_language_has_every_message_and_leaves_out_no_value() {
        let english = messages_in(BUILT_IN[0].1);
        for (tag, text) in BUILT_IN {
            let mistakes: Vec<_> = mistakes_in(text).into_iter().map(|it| it.what).collect();
            assert!(mistakes.is_empty(), "{tag}: {mistakes:#?}");
            let own = messages_in(text);
            let is_whole = |id: &&str| own.get(id).is_some_and(|it| it.is_superset(&english[id]));
            let lacking: Vec<_> = ids().filter(|id| !is_whole(id)).collect();
            assert!(lacking.is_empty(), "{tag} lacks these, or one of their values: {lacking:?}");
        }
    }

    #[test]
    fn each_kind_of_mistake_is_found_where_it_is() {
        for (text, from, expected) in [
            ("today = a\ntodya = b\n", "todya", "no message is called todya"),
            ("today = a\ntoday = b\n", "today = b", "today is given twice"),
            ("today = { $day }\n", "day }", "today is given no $day"),
            ("today = { today }\n", "today }", "today cannot use today"),
            ("month = { NUMBER($count) }\n", "NUMBER", "month cannot use NUMBER"),
            ("today = { -us }\n", "us }", "today cannot use the term -us"),
            ("-us = { -us }\n", "us }", "us cannot use the term -us"),
            ("today =\n  .title = a\n", "today", "today needs a text"),
            ("month = a\ntoday = { $service\n", "today", "this is not Fluent syntax"),
        ] {
            let [mistake] = &mistakes_in(text)[..] else { panic!("not one mistake in {text}") };
            assert!(mistake.what.starts_with(expected), "{text}: {}", mistake.what);
            assert!(text[mistake.at..].starts_with(from), "{text}: {}", mistake.at);
        }
        assert!(mistakes_in("-us = Bank\r\ntoday = { -us } { $service }\r\n").is_empty());
    }
}
