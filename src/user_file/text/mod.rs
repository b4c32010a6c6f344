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

/// Parsed, a small object takes a hundred times its bytes, so the limit on those is not enough.
const MAX_VALUES: usize = 100_000;

/// Marks inside text count too, since text may hold JSON.
fn check_values(row: &[u8], line: u64) -> Result<(), Unreadable> {
    let marks = || row.iter().filter(|byte| b"{[,".contains(byte)).count();
    if row.len() > MAX_VALUES && marks() > MAX_VALUES {
        return Err(Unreadable(format!(
            "line {line}: the row that starts here has more than {MAX_VALUES} values; export it without its long lists"
        )));
    }
    Ok(())
}

pub struct RawRow {
    /// Where it starts.
    pub line: u64,
    pub record: Result<Record, String>,
    /// The name of its list, if that is beside the list of users. It is then never a user.
    pub other_list: Option<String>,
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
        Ok(match is_json(&mut text)? {
            true => Box::new(json_rows::JsonRows::new(text, self.decoding)),
            false => Box::new(csv_rows::CsvRows::new(text, self.decoding, headers)?),
        })
    }

    /// None for JSON.
    pub fn header(&self, headers: &dyn Headers) -> Result<Option<Vec<String>>, Unreadable> {
        let mut text = decode::open(&self.path, self.decoding, |_| {})?;
        Ok(match is_json(&mut text)? {
            true => None,
            false => Some(csv_rows::CsvRows::new(text, self.decoding, headers)?.header),
        })
    }
}

/// An empty table is written as an empty file too, which as JSON has no rows.
fn is_json(text: &mut decode::Text) -> std::io::Result<bool> {
    let start = text.fill_buf()?;
    Ok(start.trim_ascii().is_empty() || json_rows::is_json(start))
}
