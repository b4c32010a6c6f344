//! Email addresses, in the one spelling under which they are stored, compared and mailed.

use derive_more::Display;
use serde::{Deserialize, Serialize};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use unicode_security::{MixedScript, skeleton};

const MAX_BYTES: usize = 254;
const MAX_LOCAL_BYTES: usize = 64;

/// Mail goes to this spelling and never to what was typed, so two inputs that compare equal
/// cannot reach different mailboxes.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, Display)]
pub struct Email(String);

#[derive(Debug, PartialEq)]
pub struct InvalidEmail;

impl Email {
    pub fn parse(typed: &str) -> Result<Self, InvalidEmail> {
        let typed = as_meant(typed);
        let (local, domain) = typed.trim().rsplit_once('@').ok_or(InvalidEmail)?;
        let local = composed(&local.to_lowercase());
        let domain = ascii_domain(domain).ok_or(InvalidEmail)?;
        let address = format!("{local}@{domain}");
        let fits = local.len() <= MAX_LOCAL_BYTES && address.len() <= MAX_BYTES;
        if fits && local.split('.').all(is_atom) { Ok(Self(address)) } else { Err(InvalidEmail) }
    }

    /// For an address that `parse` produced earlier.
    pub fn from_stored(address: String) -> Self {
        Self(address)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// For a person to read: `müller.de`, unless that could pass for another domain.
    pub fn shown(&self) -> String {
        let (local, ascii) = self.0.rsplit_once('@').unwrap_or_default();
        match idna::domain_to_unicode(ascii) {
            (domain, Ok(())) if domain.split('.').all(is_unmistakable) => {
                format!("{local}@{domain}")
            }
            _ => self.0.clone(),
        }
    }

    pub fn domain(&self) -> &str {
        self.0.rsplit_once('@').map_or("", |(_, domain)| domain)
    }

    pub fn local_part(&self) -> &str {
        self.0.rsplit_once('@').map_or("", |(local, _)| local)
    }
}

/// Without the marks of direction that come with pasting, and with the plain letters that an input
/// method gives at full width.
pub fn as_meant(typed: &str) -> String {
    let is_mark = |c: &char| matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let narrow = |c: char| match c {
        '！'..='～' => c.nfkc().next().unwrap_or(c),
        _ => c,
    };
    typed
        .trim_matches(['\u{200b}', '\u{feff}'])
        .chars()
        .filter(|c| !is_mark(c))
        .map(narrow)
        .collect()
}

/// In one script, and no look-alike of a label in ASCII (UTS #39).
fn is_unmistakable(label: &str) -> bool {
    label.is_ascii() || label.is_single_script() && !skeleton(label).all(|c| c.is_ascii())
}

/// RFC 5322 §3.2.3, widened to letters of any script (RFC 6532).
fn is_atom(atom: &str) -> bool {
    let allowed = |c: char| c.is_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c);
    atom.starts_with(allowed) && atom.chars().all(|c| allowed(c) || is_visible_mark(c))
}

/// Such as a vowel sign or a tone. One that shows nothing would make two addresses look the same.
fn is_visible_mark(c: char) -> bool {
    let is_invisible = matches!(c, '\u{34f}' | '\u{17b4}' | '\u{17b5}' | '\u{180b}'..='\u{180f}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}');
    is_combining_mark(c) && !is_invisible
}

pub fn is_within(domain: &str, parent: &str) -> bool {
    domain.strip_suffix(parent).is_some_and(|before| before.is_empty() || before.ends_with('.'))
}

pub fn is_throwaway(domain: &str) -> bool {
    let listed = include_str!("../../../assets/mail-domains/throwaway.txt");
    listed.lines().any(|one| is_within(domain, one))
}

pub fn ascii_domain(domain: &str) -> Option<String> {
    // The URL parser would undo percent escapes, which mean nothing in an address.
    if domain.contains('%') {
        return None;
    }
    let url::Host::Domain(ascii) = url::Host::parse(domain).ok()? else { return None };
    let is_label = |label: &str| {
        (1..=63).contains(&label.len())
            && !label.starts_with('-')
            && !label.ends_with('-')
            && label.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')
    };
    (ascii.contains('.') && ascii.split('.').all(is_label)).then_some(ascii)
}

/// The text in Unicode's NFC.
pub fn composed(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { text.nfc().collect() }
}
