//! The list of common passwords, searched where it lies in the binary.
//!
//! A table of 100,000 strings would cost 5 MB at every start, and a scan milliseconds that any
//! stranger could ask for.

use std::cmp::Ordering;

/// Sorted by bytes, with a newline after each. The file beside it has its source and licence.
const LIST: &[u8] = include_bytes!("../../../assets/passwords/common.txt");

pub fn is_common_password(password: &str) -> bool {
    let mut rest = LIST;
    while !rest.is_empty() {
        let before_middle = &rest[..rest.len() / 2];
        let start = before_middle.iter().rposition(|byte| *byte == b'\n').map_or(0, |at| at + 1);
        let line = rest[start..].split(|byte| *byte == b'\n').next().unwrap_or_default();
        rest = match password.as_bytes().cmp(line) {
            Ordering::Equal => return true,
            Ordering::Less => &rest[..start],
            Ordering::Greater => rest.get(start + line.len() + 1..).unwrap_or_default(),
        };
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_entry_is_found_and_nothing_beside_it() {
        let entries = Vec::from_iter(str::from_utf8(LIST).unwrap().lines());
        assert!(entries.len() > 99_000 && entries.is_sorted());
        for entry in entries {
            assert!(is_common_password(entry), "{entry}");
            assert!(!is_common_password(&format!("{entry}\n")), "{entry}");
        }
        assert!(!is_common_password("") && !is_common_password("\u{10ffff}"));
    }
}
