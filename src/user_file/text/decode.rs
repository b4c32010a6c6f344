//! From a file's bytes to UTF-8 with `\n` line ends.

use std::{
    fs::File,
    io,
    io::{BufRead, BufReader, Read, Seek},
    path::Path,
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::user_file::Unreadable;

const BUFFER: usize = 64 * 1024;

pub type Text = BufReader<Box<dyn Read>>;

#[derive(Clone, Copy)]
pub struct Decoding {
    encoding: &'static Encoding,
    pub is_a_guess: bool,
    /// Whether it is UTF-8 but for a few bytes, which are read as the replacement character.
    has_stray_bytes: bool,
}

impl Decoding {
    /// Refuses the row with this text, which starts on `line`, if a stray byte was in it.
    pub fn check(self, text: &[u8], line: u64) -> Result<(), String> {
        let stray = || text.windows(3).position(|bytes| bytes == "\u{fffd}".as_bytes());
        let Some(at) = self.has_stray_bytes.then(stray).flatten() else { return Ok(()) };
        let line = line + text[..at].iter().filter(|byte| **byte == b'\n').count() as u64;
        Err(format!("a byte on line {line} is not UTF-8, as the rest of the file is"))
    }
}

pub fn choose(path: &Path, named: Option<&'static Encoding>) -> Result<Decoding, Unreadable> {
    let mut file = File::open(path)?;
    if !file.metadata()?.is_file() {
        return Err(Unreadable(
            "this is not a regular file; save the export to one first".to_owned(),
        ));
    }
    let mut start = Vec::new();
    file.by_ref().take(4).read_to_end(&mut start)?;
    file.rewind()?;
    let known = match (start.as_slice(), named) {
        ([b'P', b'K', 3, 4] | [0xd0, 0xcf, 0x11, 0xe0] | [0x1f, 0x8b, ..], _) => {
            return Err(Unreadable(
                "this is a workbook or an archive; save it as CSV or JSON".to_owned(),
            ));
        }
        ([0xff, 0xfe, 0, 0] | [0, 0, ..] | [_, 0, 0, 0], _) => {
            return Err(Unreadable("this is UTF-32 or not text; save it as UTF-8".to_owned()));
        }
        ([0xff, 0xfe, ..], _) | ([_, 0, ..], None) => Some(UTF_16LE),
        ([0xfe, 0xff, ..], _) | ([0, ..], None) => Some(UTF_16BE),
        ([0xef, 0xbb, 0xbf, ..], _) => Some(UTF_8),
        (_, named) => named,
    };
    if let Some(encoding) = known.filter(|encoding| *encoding != UTF_8) {
        return Ok(Decoding { encoding, is_a_guess: false, has_stray_bytes: false });
    }
    let Survey { utf8, other, first_foreign } = survey(&file)?;
    match (utf8.first_line, other.first_line, first_foreign) {
        _ if known.is_some() || utf8.count >= other.count => {
            Ok(Decoding { encoding: UTF_8, is_a_guess: false, has_stray_bytes: other.count > 0 })
        }
        (_, _, Some(line)) => Err(Unreadable(format!(
            "line {line}: the text is neither UTF-8 nor Windows-1252; save the file as UTF-8, or \
             name its encoding with --encoding"
        ))),
        (Some(utf8), Some(other), _) => Err(Unreadable(format!(
            "line {other} is not UTF-8 but line {utf8} is; save the whole file in one encoding"
        ))),
        _ => Ok(Decoding { encoding: WINDOWS_1252, is_a_guess: true, has_stray_bytes: false }),
    }
}

pub fn open(path: &Path, decoding: Decoding, on_read: impl Fn(u64) + 'static) -> io::Result<Text> {
    let decoded = DecodeReaderBytesBuilder::new()
        .encoding(Some(decoding.encoding))
        .bom_override(true)
        .strip_bom(true)
        .build(Counted(BufReader::with_capacity(BUFFER, File::open(path)?), on_read));
    let lines = UnixLines { inner: decoded, after_return: false };
    Ok(BufReader::with_capacity(BUFFER, Box::new(lines)))
}

#[derive(Default)]
struct Tally {
    count: usize,
    first_line: Option<u64>,
}

impl Tally {
    fn add(&mut self, count: usize, line: u64) {
        self.count += count;
        self.first_line = self.first_line.or((count > 0).then_some(line));
    }
}

/// What a file has above ASCII.
#[derive(Default)]
struct Survey {
    utf8: Tally,
    other: Tally,
    /// The first line that is not Windows-1252 either.
    first_foreign: Option<u64>,
}

/// Reads the whole file, since the first accent may be on its last line.
fn survey(file: &File) -> io::Result<Survey> {
    let mut reader =
        BufReader::with_capacity(BUFFER, UnixLines { inner: file, after_return: false });
    let (mut survey, mut line, mut piece) = (Survey::default(), 1, Vec::new());
    while reader.by_ref().take(BUFFER as u64).read_until(b'\n', &mut piece)? > 0 {
        if !piece.is_ascii() {
            // The limit may have cut a character. None has more than three further bytes.
            for _ in 0..3 {
                let goes_on = reader.fill_buf()?.first().is_some_and(|byte| byte & 0xc0 == 0x80);
                if goes_on && !piece.ends_with(b"\n") {
                    reader.by_ref().take(1).read_to_end(&mut piece)?;
                }
            }
            for chunk in piece.utf8_chunks() {
                survey.utf8.add(chunk.valid().chars().filter(|c| !c.is_ascii()).count(), line);
                survey.other.add(usize::from(!chunk.invalid().is_empty()), line);
            }
            if str::from_utf8(&piece).is_err() && !is_plausible_windows_1252(&piece) {
                survey.first_foreign = survey.first_foreign.or(Some(line));
            }
        }
        line += u64::from(piece.ends_with(b"\n"));
        piece.clear();
    }
    Ok(survey)
}

/// Other code pages put letters where this one has symbols, or have whole words above ASCII.
fn is_plausible_windows_1252(bytes: &[u8]) -> bool {
    let is_symbol = |byte: u8| matches!(byte, 0x81..=0x84 | 0x86..=0x89 | 0x8b | 0x8d | 0x8f | 0x90 | 0x98 | 0x9b | 0x9d | 0x9f);
    !bytes.iter().copied().any(is_symbol)
        && !bytes.windows(4).any(|run| run.iter().all(|byte| *byte > 0x7f))
}

struct Counted<R, F>(R, F);

impl<R: Read, F: Fn(u64)> Read for Counted<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1(count as u64);
        Ok(count)
    }
}

/// Turns `\r\n` and a lone `\r` into `\n`, so that lines count the same in every file.
struct UnixLines<R> {
    inner: R,
    after_return: bool,
}

impl<R: Read> Read for UnixLines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.inner.read(buffer)?;
            if !self.after_return && !buffer[..count].contains(&b'\r') {
                return Ok(count);
            }
            let mut kept = 0;
            for at in 0..count {
                let byte = buffer[at];
                if !(self.after_return && byte == b'\n') {
                    buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                    kept += 1;
                }
                self.after_return = byte == b'\r';
            }
            if kept > 0 || count == 0 {
                return Ok(kept);
            }
        }
    }
}
