//! A name as it is searched for: by someone who has only heard it, at another keyboard.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Bounds what one name adds to the index.
const MAX_STARTS_IN_A_WORD: usize = 12;

/// In lower case, without accents or apostrophes. It is never empty for a text that is not.
pub fn key(text: &str) -> String {
    let lower = text.to_lowercase();
    if lower.is_ascii() && !lower.contains('\'') {
        return lower;
    }
    let mut plain = String::new();
    for letter in lower.nfkd().filter(|c| !is_combining_mark(*c)).nfc() {
        match letter {
            '\'' | '’' | '‘' | 'ʼ' | 'ʻ' => {}
            // These have no accent to take off.
            'ß' => plain.push_str("ss"),
            'æ' => plain.push_str("ae"),
            'œ' => plain.push_str("oe"),
            'ø' => plain.push('o'),
            'ł' => plain.push('l'),
            'đ' => plain.push('d'),
            'ı' => plain.push('i'),
            'ς' => plain.push('σ'),
            other => plain.push(other),
        }
    }
    if plain.is_empty() { lower } else { plain }
}

/// The words of a key, as they are typed.
pub fn words(key: &str) -> impl Iterator<Item = &str> {
    key.split([' ', '-', '.', ',', '(', '"', '・', '·'])
}

/// Where in a key a search may start, the key's own start first. Chinese, Japanese and Korean
/// names have no spaces, so there each character starts a word.
pub fn starts(key: &str) -> impl Iterator<Item = &str> {
    let is_unspaced = |c: char| matches!(c, '\u{3040}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}' | '\u{20000}'..='\u{3ffff}');
    words(key).flat_map(move |word| {
        let later = word.char_indices().skip(1).filter(move |(_, c)| is_unspaced(*c));
        std::iter::once(word).chain(later.map(|(at, _)| &word[at..])).take(MAX_STARTS_IN_A_WORD)
    })
}
