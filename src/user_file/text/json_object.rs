//! Finding where one JSON object ends, without parsing it.

use std::{
    io,
    io::{BufRead, Cursor},
    ops::Range,
};

use serde_json::{Deserializer, Value};

use super::decode::Text;

/// MongoDB's own limit on a document.
pub const MAX_OBJECT_BYTES: usize = 16 << 20;

/// The names under which an object holds its list of users, the likeliest first.
const LISTS_OF_USERS: [&str; 6] = ["users", "user", "AspNetUsers", "data", "items", "results"];

pub struct Bytes {
    text: Text,
    /// What was put back, to be read again first.
    again: Cursor<Vec<u8>>,
    pub line: u64,
}

#[derive(PartialEq, Eq)]
pub enum End {
    /// Closed, or broken in a way that costs only this row.
    Reached,
    Never,
    TooFar,
}

pub struct Object {
    pub text: Vec<u8>,
    pub end: End,
    /// Where its own names and texts are, and which of those names have a list of objects.
    strings: Vec<Range<usize>>,
    lists: Vec<Range<usize>>,
}

impl Bytes {
    pub fn new(text: Text) -> Self {
        Self { text, again: Cursor::default(), line: 1 }
    }

    fn source(&mut self) -> &mut dyn BufRead {
        match self.again.position() < self.again.get_ref().len() as u64 {
            true => &mut self.again,
            false => &mut self.text,
        }
    }

    pub fn take(&mut self) -> io::Result<Option<u8>> {
        let source = self.source();
        let byte = source.fill_buf()?.first().copied();
        source.consume(usize::from(byte.is_some()));
        self.line += u64::from(byte == Some(b'\n'));
        Ok(byte)
    }

    pub fn next_is(&mut self, byte: u8) -> bool {
        self.source().fill_buf().is_ok_and(|ahead| ahead.first() == Some(&byte))
    }

    /// Goes back to just after the opening brace of `object`, which was on `line`.
    pub fn put_back(&mut self, object: Object, line: u64) -> io::Result<()> {
        let mut text = object.text;
        text.extend_from_slice(self.again.fill_buf()?);
        (self.again, self.line) = (Cursor::new(text), line);
        self.again.set_position(1);
        Ok(())
    }

    /// Copies in one go the bytes that cannot change where an object ends.
    fn copy_plain_run(&mut self, to: &mut Vec<u8>) -> io::Result<()> {
        let source = self.source();
        let ahead = source.fill_buf()?;
        let is_mark = |byte: &u8| matches!(byte, b'"' | b'\\' | b'{' | b'}' | b'[' | b']' | b'\n');
        let length = ahead.iter().position(is_mark).unwrap_or(ahead.len());
        to.extend_from_slice(&ahead[..length]);
        source.consume(length);
        Ok(())
    }

    /// Reads on from an opening brace.
    pub fn object(&mut self) -> io::Result<Object> {
        let (line, mut depth) = (self.line, 1_usize);
        let (mut text, mut end) = (Vec::with_capacity(512), End::Reached);
        let (mut strings, mut lists) = (Vec::with_capacity(16), Vec::new());
        let (mut string_start, mut escaped) = (None, false);
        text.push(b'{');
        while depth > 0 {
            if text.len() > MAX_OBJECT_BYTES {
                end = End::TooFar;
                break;
            }
            if !escaped {
                self.copy_plain_run(&mut text)?;
            }
            let Some(byte) = self.take()? else {
                end = if text.trim_ascii_end().contains(&b'\n') { End::Never } else { end };
                break;
            };
            let opens_a_list = text.last() == Some(&b'[');
            text.push(byte);
            match (byte, string_start) {
                (b'\n', Some(_)) => break,
                // A one-line object that was cut short must not swallow the row after it.
                (b'\n', None)
                    if self.line == line + 1
                        && !opens_a_list
                        && !b" \t\n\",]}".iter().any(|next| self.next_is(*next)) =>
                {
                    break;
                }
                _ if escaped => escaped = false,
                (b'\\', Some(_)) => escaped = true,
                (b'"', None) => string_start = Some(text.len()),
                (b'"', Some(start)) => {
                    string_start = None;
                    if depth == 1 && strings.len() < 1000 {
                        strings.push(start..text.len() - 1);
                    }
                }
                (b'{' | b'[', None) => {
                    let before = &text[..text.len() - 1];
                    if (byte, depth) == (b'{', 2) && before.trim_ascii_end().ends_with(b"[") {
                        lists.extend(strings.last().cloned());
                    }
                    depth += 1;
                }
                (b'}' | b']', None) => depth -= 1,
                _ => {}
            }
        }
        Ok(Object { text, end, strings, lists })
    }
}

impl Object {
    fn string(&self, at: &Range<usize>) -> &str {
        str::from_utf8(&self.text[at.clone()]).unwrap_or_default()
    }

    /// The name of the list, if this is no user but something like `{"users": [...]}`.
    pub fn list_of_users(&self) -> Option<String> {
        let only = self.lists.first().filter(|_| self.strings.len() == 1);
        let usual = LISTS_OF_USERS.iter().find_map(|usual| {
            self.lists.iter().find(|name| self.string(name).eq_ignore_ascii_case(usual))
        });
        let name = self.string(usual.or(only)?);
        let has_address = self.strings.iter().any(|at| self.string(at).contains('@'));
        (!has_address || self.member("realm").is_some()).then(|| name.to_owned())
    }

    /// One of its own members, if that is a text, a number or a switch.
    pub fn member(&self, name: &str) -> Option<Value> {
        let mut names = self.strings.iter().filter(|at| self.string(at) == name);
        let rest =
            names.find_map(|at| self.text[at.end + 1..].trim_ascii_start().strip_prefix(b":"))?;
        let is_scalar = !matches!(rest.trim_ascii_start().first(), Some(b'{' | b'['));
        is_scalar.then(|| Deserializer::from_slice(rest).into_iter().next()?.ok())?
    }
}
