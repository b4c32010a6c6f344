//! Firebase: `firebase auth:export`, as JSON or as CSV without a header.

use super::{Fact, Facts, Gap, PLAIN, System, link, sure_if};
use crate::user_file::{
    Field, FirebaseConfig, Options,
    cells::Cells,
    factors::Link,
    hashes,
    hashes::{BadHash, Hash},
    values,
};

pub const SYSTEM: System = System {
    key: "firebase",
    title: "Firebase",
    sign: |row| sure_if(row.has("localId") && !row.has("id")),
    names: &[
        (Field::Id, "localId"),
        (Field::Name, "displayName"),
        (Field::Metadata, "customAttributes"),
    ],
    own: "passwordHash salt providerUserInfo mfaInfo google.com facebook.com twitter.com github.com apple.com \
          microsoft.com gc.apple.com playgames.google.com linkedin.com yahoo.com",
    harmless: "lastSignedInAt lastRefreshAt passwordUpdatedAt validSince version",
    read,
    blank_is_unverified: true,
    gaps: &[
        Gap::bans(
            "disabled",
            "No user has the field disabled. If some are disabled, export as JSON with the latest firebase-tools.",
        ),
        Gap::second_factors(
            "mfaInfo",
            "No user has the field mfaInfo, which the CSV never has. If some have a second factor, export as JSON with the \
             latest firebase-tools.",
        ),
    ],
    omits_unset: true,
    ..PLAIN
};

const COLUMNS: [(usize, &str); 11] = [
    (0, "localId"),
    (1, "email"),
    (2, "emailVerified"),
    (3, "passwordHash"),
    (4, "salt"),
    (5, "displayName"),
    (23, "createdAt"),
    (24, "lastSignedInAt"),
    (25, "phoneNumber"),
    (26, "disabled"),
    (27, "customAttributes"),
];

/// Each has four columns, of which the first is the user's id there.
const PROVIDER_COLUMNS: [(usize, &str); 10] = [
    (7, "google.com"),
    (11, "facebook.com"),
    (15, "twitter.com"),
    (19, "github.com"),
    (28, "apple.com"),
    (32, "microsoft.com"),
    (36, "gc.apple.com"),
    (40, "playgames.google.com"),
    (44, "linkedin.com"),
    (48, "yahoo.com"),
];

/// What Firebase puts for a hash that the exporting account may not read.
const REDACTED: &str = "UkVEQUNURUQ=";

pub fn implied_header(row: &[String]) -> Option<Vec<String>> {
    let is_user = (26..=64).contains(&row.len())
        && (row[1].is_empty() || row[1].contains('@'))
        && values::as_flag(&row[2]).is_some();
    let name = |at| COLUMNS.iter().chain(&PROVIDER_COLUMNS).find(|(column, _)| *column == at);
    let name = |at| name(at).map_or("", |(_, name)| name).to_owned();
    is_user.then(|| (0..row.len()).map(name).collect())
}

/// The text that the console shows, or the JSON that the API gives.
pub fn parse_hash_config(text: &str) -> Result<FirebaseConfig, String> {
    let words: Vec<_> = text
        .split(|c: char| c.is_whitespace() || ":,\"'{}".contains(c))
        .filter(|word| !word.is_empty())
        .collect();
    let value = |names: [&str; 2]| {
        let pair = words.windows(2).find(|pair| names.contains(&pair[0]));
        pair.map(|pair| pair[1]).ok_or_else(|| format!("it has no {}", names[0]))
    };
    let config = FirebaseConfig::new(
        value(["base64_signer_key", "signerKey"])?,
        value(["base64_salt_separator", "saltSeparator"])?,
        value(["rounds", "rounds"])?,
        value(["mem_cost", "memoryCost"])?,
    );
    config.ok_or_else(|| {
        "its key and separator must be base64, and its rounds and mem_cost numbers".to_owned()
    })
}

fn read(user: Cells, options: &Options) -> Facts {
    // A spreadsheet pads every row of the CSV to one width, so counting cells does not find them all.
    let is_millis = |text: String| text.len() >= 12 && text.parse::<u64>().is_ok();
    if user.has("google.com") && !user.text("createdAt").is_some_and(is_millis) {
        return Err("cell 24 is not the time of creation in milliseconds. A comma in a photo's address has \
                    shifted the cells, or a spreadsheet has rounded it; export as JSON"
            .to_owned());
    }
    let mut facts: Vec<_> =
        user.rows("providerUserInfo").filter_map(|row| link(row, "providerId", "rawId")).collect();
    facts.extend(PROVIDER_COLUMNS.iter().filter_map(|(_, provider)| {
        Some(Fact::Link(Link {
            provider: (*provider).to_owned(),
            subject: user.text(provider)?,
            email: None,
        }))
    }));
    if facts.is_empty() && user.first_text(&["email", "phoneNumber", "passwordHash"]).is_none() {
        return Ok(vec![Fact::NoPerson]);
    }
    facts.extend(user.text("passwordHash").map(|text| Fact::Password(hash(&text, user, options))));
    facts.extend(user.rows("mfaInfo").map(|_| Fact::SecondFactor));
    Ok(facts)
}

fn hash(text: &str, user: Cells, options: &Options) -> Hash {
    if text == REDACTED {
        return Err(BadHash::Refused(
            "Firebase withheld the hash; export as an owner of the project",
        ));
    }
    let config = options.firebase.as_ref().ok_or(BadHash::NoFirebaseConfig)?;
    hashes::derived("Firebase", user.text("salt").and_then(|salt| config.key(&salt, text)))
}
