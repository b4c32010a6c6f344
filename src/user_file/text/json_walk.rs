//! Streaming a JSON file through `serde_json`. Its items are the values at its top, or in the arrays
//! there. An item is either taken whole, or entered to find the lists that it holds.

use std::{
    cell::{Cell, RefCell},
    fmt, io,
    io::{BufRead, Read},
};

use serde::{
    Deserialize, Deserializer,
    de::{DeserializeSeed, Error, IgnoredAny, MapAccess, SeqAccess, Visitor},
};
use serde_json::{Value, error::Category, value::RawValue};

use super::decode::NAME_THE_ENCODING;
use crate::user_file::Unreadable;

/// MongoDB's own limit on a document.
pub const MAX_ROW_BYTES: usize = 16 << 20;

pub enum Piece<'a> {
    /// An item that was not entered, or a value in the named list of one that was.
    Row { line: u64, text: Box<RawValue>, list: Option<&'a str> },
    /// A text, a number or a switch of an entered item.
    Member(&'a str, Value),
    /// Of an entered item.
    End,
}

/// Takes each piece with the number of its item, and says whether to go on.
type OnPiece<'a> = &'a mut dyn FnMut(usize, Piece) -> bool;

pub fn walk(
    mut text: impl BufRead,
    enters: &dyn Fn(usize) -> bool,
    on_piece: OnPiece,
) -> Result<(), Unreadable> {
    let is_array = text.fill_buf()?.trim_ascii_start().starts_with(b"[");
    let (item, line_breaks, began, taken) = Default::default();
    let walk = Walk { enters, on_piece: RefCell::new(on_piece), item, line_breaks, began, taken };
    let mut parser = serde_json::Deserializer::from_reader(Metered(text, &walk));
    while parser.end().is_err() {
        let top = At(&walk, if is_array { Place::Array } else { Place::Item });
        top.deserialize(&mut parser).map_err(|error| walk.explain(&error))?;
    }
    Ok(())
}

pub fn too_large(line: u64) -> Unreadable {
    Unreadable(format!(
        "line {line}: the row that starts here is larger than 16 MiB; is a quote or a brace not closed?"
    ))
}

struct Walk<'a> {
    enters: &'a dyn Fn(usize) -> bool,
    on_piece: RefCell<OnPiece<'a>>,
    item: Cell<usize>,
    line_breaks: Cell<u64>,
    /// The line on which the present piece began, and its bytes so far.
    began: Cell<Option<u64>>,
    taken: Cell<usize>,
}

impl Walk<'_> {
    fn line(&self) -> u64 {
        self.began.get().unwrap_or(self.line_breaks.get() + 1)
    }

    fn begin_piece(&self) {
        self.began.set(None);
        self.taken.set(0);
    }

    fn tell<E: Error>(&self, piece: Piece) -> Result<(), E> {
        self.begin_piece();
        let goes_on = self.on_piece.borrow_mut()(self.item.get(), piece);
        if goes_on { Ok(()) } else { Err(E::custom("stopped")) }
    }

    /// Only an error of syntax is passed on: any other can quote a password.
    fn explain(&self, error: &serde_json::Error) -> Unreadable {
        let (line, cause) = (error.line(), error.to_string());
        Unreadable(match error.classify() {
            Category::Io if self.taken.get() > MAX_ROW_BYTES => return too_large(self.line()),
            Category::Io => cause,
            Category::Eof => {
                format!("line {line}: the file ends inside its JSON; it was cut short")
            }
            Category::Syntax if cause.starts_with("invalid unicode") => {
                format!("line {line}: the text is not UTF-8; {NAME_THE_ENCODING}")
            }
            Category::Syntax => format!("the JSON is broken: {cause}"),
            Category::Data => format!("line {line}: expected another JSON array"),
        })
    }
}

/// The parser takes a byte at a time, so this knows where it is.
struct Metered<'a, 'w, R>(R, &'a Walk<'w>);

impl<R: Read> Read for Metered<'_, '_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (count, walk) = (self.0.read(buffer)?, self.1);
        walk.taken.update(|taken| taken + count);
        match buffer[..count] {
            _ if walk.taken.get() > MAX_ROW_BYTES => return Err(io::ErrorKind::FileTooLarge.into()),
            [b'\n'] => walk.line_breaks.update(|breaks| breaks + 1),
            [b' ' | b'\t' | b','] => {}
            _ => walk.began.set(Some(walk.line())),
        }
        Ok(count)
    }
}

#[derive(Clone, Copy)]
enum Place<'a> {
    Array,
    Item,
    Member(&'a str),
}

#[derive(Clone, Copy)]
struct At<'a, 'w>(&'a Walk<'w>, Place<'a>);

impl<'de> DeserializeSeed<'de> for At<'_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        let Self(walk, place) = self;
        let piece = match place {
            Place::Array => return parser.deserialize_seq(self),
            Place::Member(_) => return parser.deserialize_any(self),
            Place::Item if (walk.enters)(walk.item.get()) => {
                parser.deserialize_any(self).map(|()| Piece::End)?
            }
            Place::Item => {
                let text = Deserialize::deserialize(parser)?;
                Piece::Row { line: walk.line(), text, list: None }
            }
        };
        walk.tell(piece).map(|()| walk.item.update(|item| item + 1))
    }
}

macro_rules! members {
    ($($visit:ident: $type:ty),*) => {$(
        fn $visit<E: Error>(self, value: $type) -> Result<(), E> {
            let Place::Member(name) = self.1 else { return Ok(()) };
            self.0.tell(Piece::Member(name, value.into()))
        }
    )*};
}

impl<'de> Visitor<'de> for At<'_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("JSON")
    }

    members!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64, visit_str: &str);

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut values: A) -> Result<(), A::Error> {
        let Self(walk, place) = self;
        walk.begin_piece();
        match place {
            Place::Array => while values.next_element_seed(At(walk, Place::Item))?.is_some() {},
            Place::Item => drop(IgnoredAny.visit_seq(values)?),
            Place::Member(name) => {
                while let Some(text) = values.next_element()? {
                    walk.tell(Piece::Row { line: walk.line(), text, list: Some(name) })?;
                }
            }
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        let Self(walk, Place::Item) = self else { return IgnoredAny.visit_map(members).map(drop) };
        while let Some(name) = members.next_key::<String>()? {
            members.next_value_seed(At(walk, Place::Member(&name)))?;
        }
        Ok(())
    }
}
