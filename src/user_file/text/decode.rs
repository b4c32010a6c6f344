//! From a file's bytes to UTF-8 with `\n` line ends. No encoding is guessed.

use std::{
    fs::File,
    io,
    io::{BufReader, Read},
    path::Path,
    sync::Arc,
};

use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytesBuilder;

const BUFFER: usize = 64 * 1024;
pub const NAME_THE_ENCODING: &str = "save the file as UTF-8, or name its encoding with --encoding";

pub type Text = BufReader<Box<dyn Read + Send>>;
/// Is told of each stretch of bytes, for a progress bar.
pub type OnRead = Arc<dyn Fn(u64) + Send + Sync>;

/// The encoding of a file that has no byte-order mark, if it is not UTF-8.
#[derive(Clone, Copy)]
pub struct Decoding(pub Option<&'static Encoding>);

impl Decoding {
    pub fn open(self, path: &Path, on_read: OnRead) -> io::Result<Text> {
        let decoded = DecodeReaderBytesBuilder::new()
            .encoding(self.0)
            .bom_override(true)
            .strip_bom(true)
            .utf8_passthru(self.0.is_none())
            .build(Counted(BufReader::with_capacity(BUFFER, File::open(path)?), on_read));
        let (mut lines, mut start) =
            (UnixLines { inner: decoded, after_return: false }, Vec::new());
        // So that the first look at the buffer finds it full.
        lines.by_ref().take(BUFFER as u64).read_to_end(&mut start)?;
        Ok(BufReader::with_capacity(BUFFER, Box::new(io::Cursor::new(start).chain(lines))))
    }

    /// The decoder passes UTF-8 on as it is, and marks what is wrong in a named encoding.
    pub fn check(self, text: &[u8]) -> Result<&str, String> {
        let valid = str::from_utf8(text).ok();
        valid.filter(|text| self.0.is_none() || !text.contains('\u{fffd}')).ok_or_else(|| {
            let expected = self.0.map_or("UTF-8", Encoding::name);
            format!("the text is not {expected}; {NAME_THE_ENCODING}")
        })
    }
}

struct Counted<R>(R, OnRead);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|count| self.1(*count as u64))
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
