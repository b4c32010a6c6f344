//! Reading a small text file, however an editor or a shell saved it.

use std::path::Path;

use encoding_rs::{Encoding, UTF_8};

/// UTF-8, or what its byte-order mark says. A code page is never guessed: that would change a secret.
pub fn read(path: impl AsRef<Path>) -> Result<String, String> {
    decode(&std::fs::read(path).map_err(|error| error.to_string())?)
}

/// For a file of lines, in which a NUL or a lone CR can be no part of a value.
pub fn read_lines(path: impl AsRef<Path>) -> Result<String, String> {
    // UTF-16 without a mark, which PowerShell's `>>` also appends to a file in UTF-8. Its ASCII
    // is whole without the NULs, and nothing else is.
    let mut text = read(path)?;
    if text.split_inclusive('\n').any(|line| line.contains('\0') && !is_plain_ascii(line)) {
        return Err(NOT_UNICODE.to_owned());
    }
    text.retain(|character| character != '\0');
    Ok(if text.contains('\n') { text } else { text.replace('\r', "\n") })
}

const NOT_UNICODE: &str = "it is neither UTF-8 nor UTF-16 with a byte-order mark; save it as UTF-8";

fn decode(bytes: &[u8]) -> Result<String, String> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or((UTF_8, 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    Ok(text.ok_or(NOT_UNICODE)?.trim_start_matches('\u{feff}').to_owned())
}

/// In UTF-16, every other byte of ASCII is a NUL.
fn is_plain_ascii(line: &str) -> bool {
    line.as_bytes().windows(2).all(|pair| pair.contains(&0))
}

/// The number of the line that holds that byte.
pub fn line_at(text: &str, byte: usize) -> usize {
    text.get(..byte).unwrap_or_default().matches('\n').count() + 1
}
