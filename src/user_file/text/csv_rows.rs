//! CSV as spreadsheets save it: any usual separator, perhaps with a title above the header.

use std::{
    io,
    io::{BufRead, Cursor, Read, Take},
};

use csv::{ByteRecord, Reader, ReaderBuilder};
use serde_json::Value;

use super::{
    RawRow, check_values,
    decode::{Decoding, Text},
};
use crate::user_file::{Record, Unreadable};

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// Appended to the text. Outside quotes it reads as one more empty row.
const END_OF_FILE: &str = "\n\u{2007}\n";
const LINES_TO_SEARCH: usize = 30;
const BYTES_TO_SEARCH: u64 = 256 << 10;
const MAX_ROW_BYTES: u64 = 4 << 20;
/// As many as a spreadsheet has.
const MAX_CELLS: usize = 16_384;

/// What the caller knows of columns.
pub trait Headers {
    /// How well these cells would do as the header. Zero if they cannot be it.
    fn rank(&self, names: &[String]) -> usize;

    /// The header of a file that is written without one and has this row.
    fn implied_by(&self, row: &[String]) -> Option<Vec<String>>;

    fn is_field(&self, name: &str) -> bool;
}

pub struct CsvRows {
    reader: Reader<Take<Box<dyn Read>>>,
    decoding: Decoding,
    pub header: Vec<String>,
    /// The header up to its last name, with a number where it repeats a name or has none.
    names: Vec<String>,
    separator: u8,
    /// The lines up to and including the header.
    lines_above: u64,
    record: ByteRecord,
}

fn reader<R: Read>(separator: u8, input: R) -> Reader<R> {
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(input)
}

/// After a space the parser takes quotes for text, so they are removed here.
fn tidy(cell: &str) -> &str {
    let trimmed = cell.trim();
    let unquoted = trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    unquoted.filter(|inner| trimmed != cell && !inner.contains('"')).unwrap_or(trimmed)
}

fn cells(line: &[u8], separator: u8) -> Vec<String> {
    let line = String::from_utf8_lossy(line);
    let record = reader(separator, line.as_bytes()).records().next().and_then(Result::ok);
    record.unwrap_or_default().iter().take(MAX_CELLS).map(|cell| tidy(cell).to_owned()).collect()
}

fn first_lines(text: &mut Text) -> io::Result<Vec<Vec<u8>>> {
    let (mut start, mut lines) = (text.take(BYTES_TO_SEARCH), vec![Vec::new(); LINES_TO_SEARCH]);
    lines.iter_mut().try_for_each(|line| start.read_until(b'\n', line).map(drop))?;
    Ok(lines)
}

/// How many lines come before the rows, the separator and the names.
fn find_header(lines: &[Vec<u8>], headers: &dyn Headers) -> Option<(usize, u8, Vec<String>)> {
    let candidates = || {
        lines.iter().enumerate().flat_map(|(at, line)| {
            SEPARATORS.into_iter().map(move |separator| (at, separator, cells(line, separator)))
        })
    };
    let ranked = candidates().map(|found| (headers.rank(&found.2), found));
    match ranked.filter(|(rank, _)| *rank > 0).min_by_key(|(rank, _)| std::cmp::Reverse(*rank)) {
        Some((_, (at, separator, names))) => Some((at + 1, separator, names)),
        // A stray separator only ever makes a row wider.
        None => candidates()
            .filter_map(|(_, separator, row)| Some((0, separator, headers.implied_by(&row)?)))
            .min_by_key(|(.., names)| names.len()),
    }
}

impl CsvRows {
    pub fn new(
        mut text: Text,
        decoding: Decoding,
        headers: &dyn Headers,
    ) -> Result<Self, Unreadable> {
        let lines = first_lines(&mut text)?;
        let (above, separator, header) = find_header(&lines, headers).ok_or_else(|| {
            Unreadable(format!(
                "the file does not start with {{ or [, and none of its first {LINES_TO_SEARCH} lines is a CSV header with \
                 an email column or that of a known system's table; --email-field names the column"
            ))
        })?;
        if let Some(line) = lines[..above].last() {
            decoding.check(line).map_err(|cause| Unreadable(format!("line {above}: {cause}")))?;
        }
        let named = header.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
        let mut names = header[..if above == 0 { header.len() } else { named }].to_vec();
        for (at, name) in header[..named].iter().enumerate() {
            match header[..at].iter().filter(|earlier| *earlier == name).count() {
                _ if name.is_empty() && above == 0 => {}
                _ if name.is_empty() => names[at] = format!("column {}", at + 1),
                0 => {}
                _ if headers.is_field(name) => {
                    return Err(Unreadable(format!(
                        "line {above}: the column {name:?} is there twice"
                    )));
                }
                earlier => names[at] = format!("{name} ({})", earlier + 1),
            }
        }
        let rest: Box<dyn Read> = Box::new(
            Cursor::new(lines[above..].concat()).chain(text).chain(END_OF_FILE.as_bytes()),
        );
        Ok(Self {
            reader: reader(separator, rest.take(0)),
            decoding,
            header,
            names,
            separator,
            lines_above: above as u64,
            record: ByteRecord::new(),
        })
    }

    /// Whether a cell runs to the end of the file, or has a line that looks like a user's row.
    fn has_swallowed_rows(&self, cell: &str) -> bool {
        let is_row = |line: &str| line.contains('@') && line.contains(char::from(self.separator));
        // A quote that the very next row closes takes the rest of one row and the start of another.
        let is_a_rows_worth = || {
            cell.contains('\n')
                && is_row(cell)
                && cell.matches(char::from(self.separator)).count() + 1 >= self.header.len().max(4)
        };
        cell.ends_with(END_OF_FILE) || cell.lines().skip(1).any(is_row) || is_a_rows_worth()
    }

    /// Reads the next record, and returns the line on which it starts.
    fn advance(&mut self) -> Result<Option<u64>, Unreadable> {
        // At the limit the parser sees the end of the file, and so gives up what it has.
        self.reader.get_mut().set_limit(MAX_ROW_BYTES);
        let start = self.reader.position().byte();
        let read = self.reader.read_byte_record(&mut self.record);
        let found = read.map_err(|error| Unreadable(error.to_string()))?;
        let (text, is_cut) =
            (self.record.as_slice(), self.reader.position().byte() - start >= MAX_ROW_BYTES);
        let breaks = text.iter().filter(|byte| **byte == b'\n').count() as u64;
        let own_lines = breaks + u64::from(!is_cut && !text.ends_with(END_OF_FILE.as_bytes()));
        let line =
            self.lines_above + self.reader.position().line().saturating_sub(own_lines).max(1);
        if is_cut || self.record.len() > MAX_CELLS {
            return Err(Unreadable(format!(
                "line {line}: the row that starts here is larger than 4 MiB or {MAX_CELLS} cells; is a quote not closed?"
            )));
        }
        Ok(found.then_some(line))
    }

    fn row(&mut self) -> Result<Option<RawRow>, Unreadable> {
        while let Some(line) = self.advance()? {
            let raw = Vec::from_iter(self.record.iter().map(String::from_utf8_lossy));
            let cells = Vec::from_iter(raw.iter().map(|cell| tidy(cell)));
            if cells.iter().all(|cell| cell.is_empty()) || cells == self.header {
                continue;
            }
            if raw.iter().any(|cell| self.has_swallowed_rows(cell)) {
                return Err(Unreadable(format!(
                    "line {line}: a quote is not closed, so the rows after it are inside one cell"
                )));
            }
            check_values(self.record.as_slice(), line)?;
            let checked =
                self.record.iter().try_for_each(|cell| self.decoding.check(cell).map(drop));
            let record = checked.and_then(|()| self.name(&cells));
            return Ok(Some(RawRow { line, record, other_list: None }));
        }
        Ok(None)
    }

    fn name(&self, cells: &[&str]) -> Result<Record, String> {
        let (count, wanted) = (cells.len(), self.header.len());
        if count != wanted {
            return Err(format!(
                "the row has {count} cells instead of {wanted}; check its quotes and separators"
            ));
        }
        if cells[self.names.len()..].iter().any(|cell| !cell.is_empty()) {
            return Err("the row has a value beyond the last name of the header".to_owned());
        }
        let members = self.names.iter().zip(cells).filter(|(name, _)| !name.is_empty());
        Ok(members.map(|(name, cell)| (name.clone(), Value::from(*cell))).collect())
    }
}

impl Iterator for CsvRows {
    type Item = Result<RawRow, Unreadable>;
    fn next(&mut self) -> Option<Self::Item> {
        self.row().transpose()
    }
}
