//! JSON objects one after another: in an array or not, on one line each or on many, and perhaps
//! inside an object such as `{"users": [...]}`. One broken object costs just its own row.

use super::{
    RawRow, check_values,
    decode::{Decoding, Text},
    json_object::{Bytes, End, MAX_OBJECT_BYTES, Object},
};
use crate::user_file::{Record, Unreadable};

/// Longer than any name that we look for.
const MAX_NAME_BYTES: usize = 256;

pub fn is_json(start: &[u8]) -> bool {
    let mut marks = start.iter().filter(|byte| !byte.is_ascii_whitespace());
    matches!((marks.next(), marks.next()), (Some(b'{'), _) | (Some(b'['), Some(b'{' | b']') | None))
}

pub struct JsonRows {
    bytes: Bytes,
    decoding: Decoding,
    array_is_open: bool,
    wrapper: Option<Wrapper>,
}

/// An object that holds the list of users, and how far it has been read.
struct Wrapper {
    list_of_users: String,
    /// What Keycloak says once, beside the list, as members for each row.
    realm: Record,
    /// The brackets that are open inside it.
    open: Vec<u8>,
    /// The name of the member that is being read.
    member: Vec<u8>,
}

impl JsonRows {
    pub fn new(text: Text, decoding: Decoding) -> Self {
        Self { bytes: Bytes::new(text), decoding, array_is_open: false, wrapper: None }
    }

    fn cut_short(&self) -> Unreadable {
        let line = self.bytes.line;
        Unreadable(format!("line {line}: the file ends inside its array; it was cut short"))
    }

    fn row(&mut self) -> Result<Option<RawRow>, Unreadable> {
        loop {
            if let Some(mut wrapper) = self.wrapper.take()
                && let Some(row) = self.row_within(&mut wrapper)?
            {
                self.wrapper = Some(wrapper);
                return Ok(Some(row));
            }
            let line = self.bytes.line;
            match self.bytes.take()? {
                Some(b'{') => {
                    let object = self.bytes.object()?;
                    let Some(list_of_users) = object.list_of_users() else {
                        return self.parse(&object, line).map(Some);
                    };
                    let (realm, (open, member)) = (realm_of(&object), Default::default());
                    self.wrapper = Some(Wrapper { list_of_users, realm, open, member });
                    self.bytes.put_back(object, line)?;
                }
                Some(b'[') => self.array_is_open = true,
                Some(b']') => self.array_is_open = false,
                Some(b',' | b' ' | b'\t' | b'\n') => {}
                Some(_) => return self.skip_noise(line).map(Some),
                None if self.array_is_open => return Err(self.cut_short()),
                None => return Ok(None),
            }
        }
    }

    fn skip_noise(&mut self, line: u64) -> Result<RawRow, Unreadable> {
        for _ in 0..MAX_OBJECT_BYTES {
            if self.bytes.next_is(b'{') || matches!(self.bytes.take()?, None | Some(b'\n')) {
                let record = Err("expected a JSON object".to_owned());
                return Ok(RawRow { line, record, other_list: None });
            }
        }
        Err(too_large(line))
    }

    /// The next object in any of the wrapper's lists. None once it is closed.
    fn row_within(&mut self, wrapper: &mut Wrapper) -> Result<Option<RawRow>, Unreadable> {
        let (began, mut in_string, mut escaped) = (self.bytes.line, false, false);
        let mut has_bare_items = false;
        for _ in 0..MAX_OBJECT_BYTES {
            let line = self.bytes.line;
            let byte = self.bytes.take()?.ok_or_else(|| self.cut_short())?;
            let in_users =
                wrapper.open == b"[" && wrapper.member == wrapper.list_of_users.as_bytes();
            let is_in_a_name = wrapper.open.is_empty() && wrapper.member.len() < MAX_NAME_BYTES;
            let name = || String::from_utf8_lossy(&wrapper.member).into_owned();
            has_bare_items |= wrapper.open == b"[" && !b"], \t\n".contains(&byte);
            match byte {
                _ if escaped => escaped = false,
                b'\\' if in_string => escaped = true,
                b'"' if in_string => in_string = false,
                _ if in_string && is_in_a_name => wrapper.member.push(byte),
                _ if in_string => {}
                b'{' if wrapper.open == b"[" => {
                    let object = self.bytes.object()?;
                    let mut row = self.parse(&object, line)?;
                    if let Ok(record) = &mut row.record {
                        for (name, value) in &wrapper.realm {
                            record.entry(name).or_insert_with(|| value.clone());
                        }
                    }
                    return Ok(Some(RawRow { other_list: (!in_users).then(name), ..row }));
                }
                // A list of ids may be one of bans, so it counts as a table too.
                b']' if has_bare_items && wrapper.open == b"[" => {
                    let (record, other_list) = (Ok(wrapper.realm.clone()), Some(name()));
                    wrapper.open.pop();
                    return Ok(Some(RawRow { line, record, other_list }));
                }
                b']' | b'}' if wrapper.open.is_empty() => return Ok(None),
                b']' | b'}' if !(in_users && byte == b'}') => drop(wrapper.open.pop()),
                b',' | b' ' | b'\t' | b'\n' => {}
                // Its brackets can no longer be trusted, so neither can the end of the list.
                _ if in_users => {
                    return Err(Unreadable(format!(
                        "line {line}: the list of users is broken here"
                    )));
                }
                b'"' => {
                    in_string = true;
                    if wrapper.open.is_empty() {
                        wrapper.member.clear();
                    }
                }
                b'{' | b'[' => wrapper.open.push(byte),
                _ => {}
            }
        }
        Err(too_large(began))
    }

    fn parse(&self, object: &Object, line: u64) -> Result<RawRow, Unreadable> {
        match object.end {
            End::Reached => check_values(&object.text, line)?,
            End::TooFar => return Err(too_large(line)),
            End::Never => {
                return Err(Unreadable(format!(
                    "line {line}: the object that starts here is never closed"
                )));
            }
        }
        let record = self.decoding.check(&object.text, line).and_then(|()| {
            // The parser's own message is left out: it can quote a password.
            serde_json::from_slice::<Record>(object.text.trim_ascii_end()).map_err(|error| {
                format!(
                    "the JSON is broken on line {}",
                    line + error.line().saturating_sub(1) as u64
                )
            })
        });
        Ok(RawRow { line, record, other_list: None })
    }
}

fn realm_of(wrapper: &Object) -> Record {
    let members = [("realm", "realm"), ("realmEnabled", "enabled")].into_iter();
    members.map_while(|(ours, theirs)| Some((ours.to_owned(), wrapper.member(theirs)?))).collect()
}

fn too_large(line: u64) -> Unreadable {
    Unreadable(format!(
        "line {line}: the row that starts here is larger than 16 MiB; is a quote or a brace not closed?"
    ))
}

impl Iterator for JsonRows {
    type Item = Result<RawRow, Unreadable>;
    fn next(&mut self) -> Option<Self::Item> {
        self.row().transpose()
    }
}
