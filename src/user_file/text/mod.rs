//! From a file to its records, whatever its encoding and format. A row has a limit, so the
//! memory that this takes does not follow the size of the file.

mod csv_rows;
mod decode;
mod json_rows;
mod json_walk;

use std::{
    io::BufRead,
    path::{Path, PathBuf},
    sync::Arc,
};

use encoding_rs::Encoding;

pub use csv_rows::Headers;
pub use decode::OnRead;

use self::{
    csv_rows::CsvRows,
    decode::{Decoding, NAME_THE_ENCODING},
    json_rows::JsonLayout,
};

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
    decoding: Decoding,
    /// None for CSV.
    json: Option<JsonLayout>,
}

impl TextFile {
    pub fn inspect(path: &Path, named: Option<&'static Encoding>) -> Result<Self, Unreadable> {
        let refuse = |cause: &str| Err(Unreadable(cause.to_owned()));
        if !path.metadata()?.is_file() {
            return refuse("this is not a regular file; save the export to one first");
        }
        let decoding = Decoding(named);
        let open = || decoding.open(path, Arc::new(|_| {}));
        let json = match open()?.fill_buf()? {
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] | [0x1f, 0x8b, ..] => {
                return refuse("this is a workbook or an archive; save it as CSV or JSON");
            }
            [0, ..] | [_, 0, ..] => {
                return refuse(&format!("the text is not UTF-8; {NAME_THE_ENCODING}"));
            }
            start if json_rows::is_json(start) => Some(JsonLayout::of(open)?),
            _ => None,
        };
        Ok(Self { path: path.to_owned(), decoding, json })
    }

    pub fn rows(&self, headers: &dyn Headers, on_read: OnRead) -> Result<RawRows, Unreadable> {
        let text = self.decoding.open(&self.path, on_read)?;
        Ok(match &self.json {
            Some(layout) => layout.rows(text, self.decoding),
            None => Box::new(CsvRows::new(text, self.decoding, headers)?),
        })
    }

    /// None for JSON.
    pub fn header(&self, headers: &dyn Headers) -> Result<Option<Vec<String>>, Unreadable> {
        let text = self.decoding.open(&self.path, Arc::new(|_| {}))?;
        let rows = self.json.is_none().then(|| CsvRows::new(text, self.decoding, headers));
        Ok(rows.transpose()?.map(|rows| rows.header))
    }
}
