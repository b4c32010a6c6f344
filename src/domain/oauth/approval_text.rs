//! The text of an approval: what it may hold, and how it is shown. What is signed is the text as
//! it was sent, and only characters that can be seen decide how it looks.

use unicode_normalization::char::is_combining_mark;
use unicode_security::{GeneralSecurityProfile, general_security_profile::IdentifierType};

const MAX_MARKS_OR_SPACES: usize = 4;

/// England, Scotland and Wales. Elsewhere the tags that they are spelt with hide text.
const FLAGS: [&str; 3] = [
    "🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}",
    "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}",
    "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}",
];

/// Without hints, and with one empty line in place of several, so that nothing is pushed out of sight.
pub fn shown(text: &str) -> String {
    let text = text.replace(is_hint, "").replace("\r\n", "\n");
    let mut lines: Vec<&str> = text.trim().split(['\n', '\r']).map(str::trim_end).collect();
    lines.dedup_by(|line, previous| line.is_empty() && previous.is_empty());
    lines.join("\n")
}

pub fn is_blank(text: &str) -> bool {
    shown(text).is_empty()
}

pub fn is_one_line(text: &str) -> bool {
    !text.contains(['\n', '\r'])
}

/// Whether a page might show something other than what the text says.
pub fn could_mislead(text: &str) -> bool {
    let text = FLAGS.iter().fold(text.to_owned(), |text, flag| text.replace(flag, "🏴"));
    // A page shows any number of these as one.
    let text = text.replace(|c| is_hint(c) || matches!(c, ' ' | '\t' | '\n' | '\r'), "");
    let mut runs = text.split(|c: char| !c.is_whitespace() && !is_combining_mark(c) && !joins(c));
    text.contains(is_unseen) || runs.any(|run| run.chars().count() > MAX_MARKS_OR_SPACES)
}

/// Direction marks, and places where a line may or may not break. `Intl` writes them into amounts
/// and dates, and pasted text has them.
fn is_hint(c: char) -> bool {
    matches!(
        c,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{ad}' | '\u{200b}' | '\u{2060}' | '\u{feff}'
    )
}

/// Persian, Indic scripts, Mongolian, Japanese names and emoji need these, and they move nothing.
fn joins(c: char) -> bool {
    matches!(u32::from(c), 0x200c | 0x200d | 0x180b..=0x180f | 0xfe00..=0xfe0f | 0xe0100..=0xe01ef)
}

fn is_unseen(c: char) -> bool {
    let is_ignorable = matches!(
        c.identifier_type(),
        Some(IdentifierType::Default_Ignorable | IdentifierType::Deprecated)
    );
    let steers_layout = matches!(c, '\u{2028}' | '\u{2029}' | '\u{fff9}'..='\u{fffb}');
    let is_drawn_blank = matches!(c, '\u{2800}' | '\u{fffc}' | '\u{1d159}');
    c.is_control() || steers_layout || is_drawn_blank || is_ignorable && !joins(c)
}
