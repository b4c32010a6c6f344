//! From a file to its records, whatever its encoding and format. A row has a limit, so the
//! memory that this takes does not follow the size of the file.

mod csv_rows;
mod decode;
mod json_object;
mod json_rows;

use std::{
    io::BufRead,
    path::{Path, PathBuf},
};

use encoding_rs::Encoding;

pub use csv_rows::Headers;

use super::{Record, Unreadable};

pub struct RawRow {
    /// Where it starts.
    pub line: u64,
    pub record: Result<Record, String>,
    /// From another list of the object that holds the list of users. It is never a user.
    pub is_beside_users: bool,
}

pub type RawRows = Box<dyn Iterator<Item = Result<RawRow, Unreadable>>>;

pub struct TextFile {
    path: PathBuf,
    decoding: decode::Decoding,
}

impl TextFile {
    pub fn inspect(path: &Path, named: Option<&'static Encoding>) -> Result<Self, Unreadable> {
        Ok(Self { path: path.to_owned(), decoding: decode::choose(path, named)? })
    }

    pub fn encoding_is_a_guess(&self) -> bool {
        self.decoding.is_a_guess
    }

    /// `on_read` is told of each stretch of bytes, for a progress bar.
    pub fn rows(
        &self,
        headers: &dyn Headers,
        on_read: impl Fn(u64) + 'static,
    ) -> Result<RawRows, Unreadable> {
        let mut text = decode::open(&self.path, self.decoding, on_read)?;
        let start = text.fill_buf()?;
        // An empty table is written so, and as JSON it has no rows.
        Ok(match start.trim_ascii().is_empty() || json_rows::is_json(start) {
            true => Box::new(json_rows::JsonRows::new(text, self.decoding)),
            false => Box::new(csv_rows::CsvRows::new(text, self.decoding, headers)?),
        })
    }
}
