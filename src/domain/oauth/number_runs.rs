//! Finding the numbers in a text that has right-to-left letters. Beside such a letter a browser
//! shows `1 250` as `250 1`, unless the page pins the number's direction.

/// The text in pieces, each with whether it is a number to pin.
pub fn split(text: &str) -> Vec<(&str, bool)> {
    let (mut pieces, mut rest) = (Vec::new(), text);
    if text.contains(is_right_to_left) {
        while let Some(start) = rest.find(char::is_numeric) {
            let (before, from_digit) = rest.split_at(with_sign(&rest[..start]));
            let up_to_letter = from_digit
                .split(|c: char| c.is_alphabetic() && !c.is_numeric())
                .next()
                .unwrap_or_default();
            // An Arabic comma and a space part two things, such as a date and a time.
            let item = up_to_letter.split("، ").next().unwrap_or_default();
            let number = item.trim_end_matches(|c: char| !c.is_numeric());
            pieces.extend([(before, false), (number, true)]);
            rest = &from_digit[number.len()..];
        }
    }
    pieces.push((rest, false));
    pieces
}

/// Where the number after this text begins. A hyphen that follows a word is no sign.
fn with_sign(before: &str) -> usize {
    let unsigned = before.strip_suffix(['-', '+', '\u{2212}']);
    unsigned.filter(|text| !text.ends_with(char::is_alphanumeric)).unwrap_or(before).len()
}

/// Unicode's blocks for such scripts.
fn is_right_to_left(c: char) -> bool {
    matches!(u32::from(c), 0x590..=0x8ff | 0xfb1d..=0xfdff | 0xfe70..=0xfeff | 0x10800..=0x10fff | 0x1e800..=0x1efff)
}
