//! Reading a TOML file, with mistakes placed by their line.

use std::{ops::Range, path::Path};

use serde::de::DeserializeOwned;
use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::{environment::has_placeholder, text_file};

pub struct TomlFile<'a> {
    path: &'a str,
    text: String,
}

impl<'a> TomlFile<'a> {
    pub fn read<T: DeserializeOwned>(path: &'a str) -> Result<(Self, T), String> {
        let text =
            text_file::read_lines(path).map_err(|error| format!("cannot read {path}: {error}"))?;
        let file = Self { path, text };
        // The library's full message quotes the line, where someone may have put a secret.
        let mistake =
            |error: toml::de::Error| file.locate(error.span().unwrap_or_default(), error.message());
        let table = DeTable::parse(&file.text).map_err(mistake)?;
        if let Some(span) = table.get_ref().values().find_map(placeholder) {
            let problem = "a placeholder like ${NAME} is not filled in here; write the value, or \
                           give secret_env the bare name of a variable";
            return Err(file.locate(span, problem));
        }
        let contents = toml::from_str(&file.text).map_err(mistake)?;
        Ok((file, contents))
    }

    pub fn locate(&self, span: Range<usize>, problem: &str) -> String {
        format!("{}, line {}: {problem}", self.path, text_file::line_at(&self.text, span.start))
    }

    /// Where the files that it names are looked for.
    pub fn folder(&self) -> &'a Path {
        Path::new(self.path).parent().unwrap_or(Path::new(""))
    }
}

fn placeholder(value: &Spanned<DeValue>) -> Option<Range<usize>> {
    match value.get_ref() {
        DeValue::String(text) => has_placeholder(text).then(|| value.span()),
        DeValue::Array(items) => items.iter().find_map(placeholder),
        DeValue::Table(table) => table.values().find_map(placeholder),
        _ => None,
    }
}
