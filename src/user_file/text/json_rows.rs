//! JSON objects one after another: in an array or not, on one line each or on many, and perhaps
//! inside an object such as `{"users": [...]}`.

use std::{
    collections::HashMap,
    io,
    io::{BufRead, Read},
    sync::{Arc, mpsc},
};

use serde::de::IgnoredAny;

use super::{
    RawRow, RawRows, check_values,
    decode::{Decoding, Text},
    json_walk::{MAX_ROW_BYTES, Piece, too_large, walk},
};
use crate::user_file::{Record, Unreadable};

/// The names under which an object holds its list of users, the likeliest first.
const LISTS_OF_USERS: [&str; 6] = ["users", "user", "AspNetUsers", "data", "items", "results"];
const MAX_WRAPPERS: usize = 100_000;

/// An empty table is written as an empty file too, which as JSON has no rows.
pub fn is_json(start: &[u8]) -> bool {
    let mut marks = start.iter().filter(|byte| !byte.is_ascii_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (None | Some(b'{'), _) | (Some(b'['), Some(b'{' | b']') | None)
    )
}

#[derive(Clone)]
pub enum JsonLayout {
    /// An object on each line, so a broken one costs just its own row.
    Lines,
    /// With those of its items that are no rows, by their numbers.
    Items(Arc<HashMap<usize, Wrapper>>),
}

/// An object that holds the list of users.
pub struct Wrapper {
    list_of_users: String,
    /// What Keycloak says once, beside the list, as members for each row.
    realm: Record,
    /// How many rows Clerk has on all the pages of this list.
    total: Option<u64>,
}

impl JsonLayout {
    /// This reads the whole file: what an object is shows only at its end.
    pub fn of(open: impl Fn() -> io::Result<Text>) -> Result<Self, Unreadable> {
        let is_whole = |line: &[u8]| serde_json::from_slice::<IgnoredAny>(line).is_ok();
        let start = Vec::from_iter(lines(open()?).take(2).map_while(Result::ok));
        let starts_in_lines = matches!(&start[..], [(_, first), (_, second)]
    if first.starts_with(b"{") && second.starts_with(b"{") && !opens_a_list(first));
        if starts_in_lines && lines(open()?).all(|line| line.is_ok_and(|(_, line)| is_whole(&line)))
        {
            return Ok(Self::Lines);
        }
        match wrappers_in(open()?) {
            Err(_) if starts_in_lines => Ok(Self::Lines),
            wrappers => Ok(Self::Items(wrappers?.into())),
        }
    }

    pub fn rows(&self, text: Text, decoding: Decoding) -> RawRows {
        match self.clone() {
            Self::Lines => {
                Box::new(lines(text).map(move |line| {
                    line.and_then(|(line, text)| row(&text, line, decoding, None))
                }))
            }
            Self::Items(wrappers) => {
                // The parser cannot pause, so it gets a thread, which ends when its rows are dropped.
                let (sender, rows) = mpsc::sync_channel(8);
                std::thread::spawn(move || {
                    let walked =
                        walk(text, &|item| wrappers.contains_key(&item), &mut |item, piece| {
                            let Piece::Row { line, text, list } = piece else { return true };
                            let within = wrappers.get(&item).zip(list);
                            sender.send(row(text.get().as_bytes(), line, decoding, within)).is_ok()
                        });
                    walked.or_else(|error| sender.send(Err(error))).ok();
                });
                Box::new(rows.into_iter())
            }
        }
    }
}

/// What has been seen of an item.
#[derive(Default)]
struct Outline {
    /// The likeliest of its lists of objects, with its place in `LISTS_OF_USERS`.
    list: Option<(usize, String)>,
    has_other_members: bool,
    has_address: bool,
    realm: Record,
    total: Option<u64>,
}

impl Outline {
    fn note_list(&mut self, name: &str) {
        let usual = LISTS_OF_USERS.iter().position(|usual| usual.eq_ignore_ascii_case(name));
        let rank = usual.unwrap_or(usize::MAX);
        self.has_other_members |= self.list.as_ref().is_some_and(|(_, other)| other != name);
        if self.list.as_ref().is_none_or(|(best, _)| rank < *best) {
            self.list = Some((rank, name.to_owned()));
        }
    }

    /// None for a user, who may have a list of `items` too.
    fn into_wrapper(self) -> Option<Wrapper> {
        let (rank, list_of_users) = self.list?;
        let is_realm = self.realm.contains_key("realm");
        let realm = if is_realm { self.realm } else { Record::new() };
        ((rank < usize::MAX || !self.has_other_members) && (is_realm || !self.has_address))
            .then_some(Wrapper { list_of_users, realm, total: self.total })
    }
}

fn wrappers_in(text: impl BufRead) -> Result<HashMap<usize, Wrapper>, Unreadable> {
    let (mut wrappers, mut outline) = (HashMap::new(), Outline::default());
    let walked = walk(text, &|_| true, &mut |item, piece| {
        match piece {
            Piece::Row { text, list: Some(name), .. } if text.get().starts_with('{') => {
                outline.note_list(name);
            }
            Piece::Row { .. } => outline.has_other_members = true,
            Piece::Member(name, value) => {
                outline.has_other_members = true;
                outline.has_address |= value.as_str().is_some_and(|text| text.contains('@'));
                outline.total = outline.total.or(value.as_u64().filter(|_| name == "total_count"));
                match name {
                    "realm" => outline.realm.insert(name.to_owned(), value),
                    "enabled" => outline.realm.insert("realmEnabled".to_owned(), value),
                    _ => None,
                };
            }
            Piece::End => {
                wrappers.extend(std::mem::take(&mut outline).into_wrapper().map(|it| (item, it)));
            }
        }
        wrappers.len() <= MAX_WRAPPERS
    });
    if wrappers.len() > MAX_WRAPPERS {
        return Err(Unreadable(format!("a file has at most {MAX_WRAPPERS} lists of users")));
    }
    walked.map(|()| wrappers)
}

/// Whether the lines after this one may be in a list, and so perhaps no users.
fn opens_a_list(line: &[u8]) -> bool {
    let count = |mark| line.iter().filter(|byte| **byte == mark).count();
    count(b'[') > count(b']') || wrappers_in(line).is_ok_and(|found| !found.is_empty())
}

/// Each with its number, without a comma after it or the mark of a file that was joined on.
fn lines(mut text: Text) -> impl Iterator<Item = Result<(u64, Vec<u8>), Unreadable>> {
    let (mut line, mut bytes) = (0, Vec::new());
    std::iter::from_fn(move || {
        loop {
            line += 1;
            bytes.clear();
            match text.by_ref().take(MAX_ROW_BYTES as u64).read_until(b'\n', &mut bytes) {
                Ok(0) => return None,
                Ok(MAX_ROW_BYTES) => return Some(Err(too_large(line))),
                Ok(_) => {}
                Err(error) => return Some(Err(error.into())),
            }
            let bare = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes).trim_ascii();
            if !bare.is_empty() {
                return Some(Ok((line, bare.strip_suffix(b",").unwrap_or(bare).to_vec())));
            }
        }
    })
}

fn row(
    text: &[u8],
    line: u64,
    decoding: Decoding,
    within: Option<(&Wrapper, &str)>,
) -> Result<RawRow, Unreadable> {
    check_values(text, line)?;
    let other_list = within.filter(|(wrapper, list)| wrapper.list_of_users != *list);
    let mut record = decoding.check(text).and_then(|text| match text.starts_with('{') {
        // The parser's own message is left out: it can quote a password.
        true => serde_json::from_str(text).map_err(|_| "the JSON is broken".to_owned()),
        // A list of ids may be one of bans, so it counts as a table too.
        false if other_list.is_some() => Ok(Record::new()),
        false => Err("expected a JSON object".to_owned()),
    });
    if let (Ok(record), Some((wrapper, _))) = (&mut record, within) {
        for (name, value) in &wrapper.realm {
            record.entry(name).or_insert_with(|| value.clone());
        }
        if let Some(total) = wrapper.total.filter(|_| record.contains_key("public_user_data")) {
            record.insert("total_count".to_owned(), total.into());
        }
    }
    Ok(RawRow { line, record, other_list: other_list.map(|(_, list)| list.to_owned()) })
}
