//! Reading a small text file.

use std::path::Path;

const NOT_UNICODE: &str = "it is neither UTF-8 nor UTF-16 with a byte-order mark; save it as UTF-8";

/// UTF-8, or what its byte-order mark says. A code page is never guessed: that would change a secret.
pub fn read(path: impl AsRef<Path>) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    let (text, _, is_malformed) = encoding_rs::UTF_8.decode(&bytes);
    if is_malformed { Err(NOT_UNICODE.to_owned()) } else { Ok(text.into_owned()) }
}

/// For a file of lines, in which a NUL or a lone CR can be no part of a value.
pub fn read_lines(path: impl AsRef<Path>) -> Result<String, String> {
    match read(path)? {
        text if text.contains('\0') => Err(NOT_UNICODE.to_owned()),
        text if text.contains('\n') => Ok(text),
        text => Ok(text.replace('\r', "\n")),
    }
}

/// The number of the line that holds that byte.
pub fn line_at(text: &str, byte: usize) -> usize {
    text.get(..byte).unwrap_or_default().matches('\n').count() + 1
}
