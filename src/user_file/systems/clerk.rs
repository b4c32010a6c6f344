//! Clerk: the CSV from its dashboard.

use super::{Fact, Facts, Gap, PLAIN, System, sure_if};
use crate::user_file::{
    Field, FirebaseConfig, Options,
    cells::Cells,
    hashes,
    hashes::{BadHash, Hash},
};

pub const SYSTEM: System = System {
    key: "clerk",
    title: "Clerk",
    sign: |row| {
        sure_if(
            row.has("primary_email_address")
                && row.has_any(&["verified_email_addresses", "password_hasher"]),
        )
    },
    names: &[
        (Field::Email, "primary_email_address"),
        (Field::Totp, "totp_secret"),
        (Field::Metadata, "public_metadata"),
        (Field::PrivateMetadata, "private_metadata"),
    ],
    own: "verified_email_addresses unverified_email_addresses password_digest password_hasher",
    harmless: "primary_phone_number verified_phone_numbers unverified_phone_numbers unsafe_metadata",
    read,
    gaps: &[
        Gap::bans(
            "banned",
            "Clerk's export does not say who is banned or locked. Add a column banned for them.",
        ),
        Gap::second_factors(
            "",
            "Clerk's export does not say who gets codes by SMS. Add a column for them, and name it with --second-factor-field.",
        ),
        Gap::note("", "Clerk's export does not say who signs in with Google."),
    ],
    ..PLAIN
};

fn read(user: Cells, _: &Options) -> Facts {
    let addresses = |name| -> Vec<String> {
        let lists = user.texts(name);
        lists.iter().flat_map(|list| list.split(['|', ',', ';', ' '])).map(str::to_owned).collect()
    };
    let mut facts = Vec::from_iter(user.text("username").map(Fact::Username));
    let (verified, unverified) =
        (addresses("verified_email_addresses"), addresses("unverified_email_addresses"));
    facts.extend(verified.iter().chain(&unverified).next().cloned().map(Fact::Email));
    if user.has_any(&["verified_email_addresses", "unverified_email_addresses"]) {
        facts.push(Fact::VerifiedAddresses(verified));
    }
    let hasher = user.text("password_hasher").unwrap_or_default();
    facts.extend(
        user.text("password_digest")
            .map(|digest| Fact::Password(hash(&hasher.to_lowercase(), &digest))),
    );
    Ok(facts)
}

fn hash(hasher: &str, digest: &str) -> Hash {
    match hasher {
        "" | "bcrypt" | "argon2i" | "argon2id" | "pbkdf2_sha1" => hashes::recognise(digest),
        _ if hasher.ends_with("_django") => hashes::recognise(digest),
        "pbkdf2_sha256" => hashes::pbkdf2_in_four_parts(digest, hashes::from_base64),
        "scrypt_firebase" => {
            let key = match digest.splitn(7, '$').collect::<Vec<_>>()[..] {
                [hash, salt, signer, separator, rounds, memory] => {
                    FirebaseConfig::new(signer, separator, rounds, memory)
                        .and_then(|config| config.key(salt, hash))
                }
                _ => None,
            };
            hashes::derived("Firebase", key)
        }
        _ => Err(BadHash::unsupported(hasher)),
    }
}
