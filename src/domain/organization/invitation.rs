//! Invitations to an organization, and the list of addresses that someone pastes.

use std::time::Duration;

use super::record::Organization;
use crate::domain::{
    account::{Email, Objection},
    base::{ClientId, OrganizationId, Timestamp, UserId, days},
};

pub const INVITATION_LIFETIME: Duration = days(7);
pub const MAX_INVITED_AT_ONCE: usize = 50;
const MAX_QUOTED_CHARS: usize = 80;

#[derive(Clone, Debug)]
pub struct Invitation {
    pub id: String,
    pub organization_id: OrganizationId,
    pub email: Email,
    pub roles: Vec<String>,
    /// None from the command line.
    pub inviter: Option<UserId>,
    pub is_by_operator: bool,
    /// The app in which it ends.
    pub client_id: Option<ClientId>,
    pub created_at: Timestamp,
    pub sent_at: Timestamp,
    pub expires_at: Timestamp,
}

/// A way into an organization that is open to someone.
#[derive(Clone)]
pub struct Opening {
    pub organization: Organization,
    pub way: Way,
}

#[derive(Clone)]
pub enum Way {
    Invited(Invitation),
    /// By their address's domain, which this user opened at that time.
    MayJoin(Option<UserId>, Timestamp),
    MayAsk,
    HasAsked,
}

/// As a mail program or a spreadsheet gives them, with or without names. Whatever may have been
/// meant as an address and is none is refused by name.
pub fn parse_addresses(pasted: &str) -> Result<Vec<Email>, Objection> {
    let refuse = |text: &str| Objection::NoAddress(text.chars().take(MAX_QUOTED_CHARS).collect());
    let mut addresses = Vec::new();
    let lines = pasted.lines().map(str::trim).filter(|line| line.contains(char::is_alphanumeric));
    let is_heading =
        |line: &str| !line.contains(['@', '.']) && line.to_lowercase().contains("mail");
    for (_, line) in lines.enumerate().filter(|(at, line)| *at > 0 || !is_heading(line)) {
        if !line.contains('@') || has_space_in_address(line) {
            return Err(refuse(line));
        }
        let words = without_addresses_as_names(line).flat_map(|part| part.split(parts_words));
        for word in words
            .map(|word| word.trim_start_matches("mailto:").trim_end_matches('.').trim_matches('\''))
        {
            let lacks_its_at =
                !line.contains('<') && word.split('.').filter(|part| part.len() > 1).count() > 1;
            if word.contains('@') || lacks_its_at {
                let email = Email::parse(word).map_err(|_| refuse(word))?;
                addresses.extend(Some(email).filter(|email| !addresses.contains(email)));
            }
            if addresses.len() > MAX_INVITED_AT_ONCE {
                return Err(Objection::AddressCount);
            }
        }
    }
    if addresses.is_empty() { Err(Objection::AddressCount) } else { Ok(addresses) }
}

fn parts_words(c: char) -> bool {
    c.is_whitespace() || ",;<>\"，；、،؛".contains(c)
}

/// A mail program may show an address, even an old one, as the name before `<…>`.
fn without_addresses_as_names(line: &str) -> impl Iterator<Item = &str> {
    line.split_inclusive('<').map(|part| match part.strip_suffix('<') {
        Some(before) => before.trim_end_matches([' ', '"']).trim_end_matches(|c| !parts_words(c)),
        None => part,
    })
}

/// `john smith@example.com` is a slip, and its end is someone else's address. A name has a capital.
fn has_space_in_address(line: &str) -> bool {
    let words = Vec::from_iter(line.split(' '));
    words.array_windows().any(|[before, word]| {
        let is_part = !before.is_empty()
            && before.bytes().all(|b| b.is_ascii_lowercase() || b.is_ascii_digit() || b == b'.');
        is_part && word.split(parts_words).next().is_some_and(|start| start.contains('@'))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pasted_list_gives_its_addresses_or_names_what_is_none() {
        let both = ["ada@example.com", "bob@example.com"].map(|one| Email::parse(one).unwrap());
        for list in [
            "ada@example.com,bob@example.com",
            " ADA@example.com\r\n\r\nbob@example.com;\r\nada@example.com.\n,",
            "\"Lovelace, Ada\" <ada@example.com>; bob.smith <bob@example.com>",
            "Ada\tJ.R. Lovelace\tada@example.com\nmailto:bob@example.com",
            "Name,E-mail\n'ada@example.com'؛ Bob bob@example.com",
            "\"old@example.com\" <ada@example.com>, <bob@example.com>",
            "ada@example.com, old@example.com <bob@example.com>",
        ] {
            assert_eq!(parse_addresses(list).unwrap(), both, "{list}");
        }
        for (list, wrong) in [
            ("ada@example.com, bob.example.com", "bob.example.com"),
            ("ada@example.com\nBob", "Bob"),
            ("ada@example.com bob@", "bob@"),
            ("john smith@example.com", "john smith@example.com"),
        ] {
            assert_eq!(parse_addresses(list), Err(Objection::NoAddress(wrong.to_owned())));
        }
    }
}
