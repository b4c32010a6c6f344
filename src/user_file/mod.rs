//! The files that users are imported from and exported to. They are read as a stream.

mod dates;
mod fields;
mod hashes;
mod row;
mod text;

use std::path::Path;

use serde_json::{Map, Value};

pub use dates::{DateOrder, parse as parse_date};
pub use fields::{Field, Mapping};
pub use row::{ImportedUser, Verified, export_line};

pub struct Options {
    pub mapping: Mapping,
    pub encoding: Option<&'static encoding_rs::Encoding>,
    pub date_order: Option<DateOrder>,
    pub all_unverified: bool,
}

/// The file as a whole cannot be read, so skipping rows would not help.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unreadable(pub String);

impl From<std::io::Error> for Unreadable {
    fn from(error: std::io::Error) -> Self {
        Self(format!("cannot read the file: {error}"))
    }
}

type Record = Map<String, Value>;

pub struct Row {
    pub line: u64,
    pub user: Result<ImportedUser, String>,
}

pub struct UserFile<'a> {
    rows: text::RawRows,
    options: &'a Options,
    fields: fields::Finder<'a>,
    guessed_encoding: bool,
}

impl<'a> UserFile<'a> {
    /// `on_read` is told of each stretch of bytes, for a progress bar.
    pub fn open(
        path: &Path,
        options: &'a Options,
        on_read: impl Fn(u64) + 'static,
    ) -> Result<Self, Unreadable> {
        let file = text::TextFile::inspect(path, options.encoding)?;
        let (rows, guessed_encoding) =
            (file.rows(&options.mapping, on_read)?, file.encoding_is_a_guess());
        Ok(Self { rows, options, fields: fields::Finder::new(&options.mapping), guessed_encoding })
    }

    pub fn next_row(&mut self) -> Result<Option<Row>, Unreadable> {
        let next = self.rows.find(|row| !row.as_ref().is_ok_and(|row| row.is_beside_users));
        let Some(text::RawRow { line, record, .. }) = next.transpose()? else {
            self.fields.check_flags_were_used()?;
            return Ok(None);
        };
        let user = match record {
            Ok(record) => row::read(&self.fields.find(&record, line)?, self.options),
            Err(problem) => Err(problem),
        };
        Ok(Some(Row { line, user }))
    }

    /// Whether any row so far had a field for the id.
    pub fn has_ids(&self) -> bool {
        self.fields.was_found(Field::Id)
    }

    /// What the operator should know about how the file was understood.
    pub fn notes(&self) -> Vec<String> {
        let guess = "The file is not UTF-8 and was read as Windows-1252; --encoding names another.";
        self.guessed_encoding
            .then(|| guess.to_owned())
            .into_iter()
            .chain(self.fields.notes())
            .collect()
    }
}
