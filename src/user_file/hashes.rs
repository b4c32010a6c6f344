//! Password hashes as other systems write them, turned into the forms that we store. No message
//! quotes one: what stands in a password column may be a password.

use base64::{
    Engine, alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
};

use crate::{
    crypto::password::{
        derived_key::{DerivedKey, Function, Hmac, Scrypt},
        stored_hash::{check_argon2, check_bcrypt},
    },
    domain::account::{BCRYPT_OF_SHA256, PasswordHash},
};

/// Kinds that we cannot check, by how they start.
const UNSUPPORTED: [(&str, &[&str]); 10] = [
    ("phpass", &["$P$", "$H$", "$S$"]),
    ("WordPress's bcrypt", &["$wp$"]),
    ("md5-crypt", &["$1$", "$apr1$"]),
    ("sha-crypt", &["$5$", "$6$"]),
    ("yescrypt", &["$y$"]),
    ("salted MD5", &["md5$", "unsalted_md5$"]),
    ("salted SHA", &["sha1$", "sha256$", "unsalted_sha1$"]),
    ("LDAP", &["{SSHA", "{SHA", "{MD5}", "{SMD5}", "{CRYPT}"]),
    ("Werkzeug", &["pbkdf2:sha", "scrypt:"]),
    ("Passlib", &["$pbkdf2$", "$bcrypt-sha256$"]),
];

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BadHash {
    #[error("the password is a hash of the kind {0}, which Anteroom cannot check")]
    Unsupported(String),
    #[error("the password is not a bcrypt or Argon2 hash, nor any other kind that Anteroom knows")]
    Unknown,
    #[error("the {0} hash is damaged")]
    Damaged(&'static str),
    #[error("{0}")]
    Refused(&'static str),
    #[error(
        "Firebase's hashes need the project's signer key and parameters, which are not in its export. In the \
         Firebase console open Authentication, Users, the menu above the list, Password hash parameters. Save \
         that text in a file and name it with --hash-config"
    )]
    NoFirebaseConfig,
}

impl BadHash {
    /// For a kind that a file names. With its columns out of place, that could be anything.
    pub fn unsupported(kind: &str) -> Self {
        let is_name =
            kind.len() <= 32 && kind.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c));
        if is_name { Self::Unsupported(kind.to_owned()) } else { Self::Unknown }
    }
}

pub type Hash = Result<PasswordHash, BadHash>;

/// Any hash that says by its own shape what it is.
pub fn recognise(text: &str) -> Hash {
    // Spring Security names the kind before the hash.
    let text =
        ["{bcrypt}", "{argon2}"].iter().find_map(|name| text.strip_prefix(name)).unwrap_or(text);
    let parts: Vec<_> = text.splitn(8, '$').collect();
    match parts[..] {
        ["", "2a" | "2b" | "2y", ..] => checked(text, check_bcrypt(text)),
        ["", name, ..] if name.starts_with("argon2") => checked(text, check_argon2(text)),
        ["", "pbkdf2-sha1" | "pbkdf2-sha256" | "pbkdf2-sha512", rounds, ..] => match rounds {
            _ if rounds.contains('=') => derived("PBKDF2", DerivedKey::parse(text)),
            _ => Err(BadHash::Unsupported("Passlib".to_owned())),
        },
        ["", "scrypt" | "firebase-scrypt", ..] => derived("scrypt", DerivedKey::parse(text)),
        ["", "fbscrypt", ..] => derived("Firebase", firebase_in_supabase(&parts[2..])),
        // The rest with a `$` are Django's.
        ["bcrypt", "", "2a" | "2b" | "2y", ..] => recognise(&text["bcrypt$".len()..]),
        ["bcrypt_sha256", _, ..] => checked(text, check_bcrypt(&text[BCRYPT_OF_SHA256.len()..])),
        ["argon2", name, ..] if name.starts_with("argon2") => recognise(&text["argon2".len()..]),
        ["pbkdf2_sha1" | "pbkdf2_sha256" | "pbkdf2_sha512", _, ..] => {
            pbkdf2_in_four_parts(text, |salt| Some(salt.into()))
        }
        ["scrypt", _, ..] => derived("scrypt", django_scrypt(&parts[1..])),
        _ => better_auth(text).or_else(|| asp_net(text)).unwrap_or_else(|| Err(unusable(text))),
    }
}

fn checked(encoded: &str, check: Result<(), &'static str>) -> Hash {
    check.map_err(BadHash::Refused)?;
    Ok(PasswordHash { encoded: encoded.to_owned(), normalized: false })
}

pub fn derived(kind: &'static str, key: Option<DerivedKey>) -> Hash {
    let key = key.ok_or(BadHash::Damaged(kind))?;
    checked(&key.encoded(), key.check_limits())
}

/// Either alphabet, padded or not.
pub fn from_base64(text: &str) -> Option<Vec<u8>> {
    let any_padding =
        GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent);
    let standard = text.trim().replace('-', "+").replace('_', "/");
    GeneralPurpose::new(&alphabet::STANDARD, any_padding).decode(standard).ok()
}

/// `pbkdf2_SHA$ROUNDS$SALT$KEY`. Systems differ in what bytes the salt stands for.
pub fn pbkdf2_in_four_parts(text: &str, salt_of: fn(&str) -> Option<Vec<u8>>) -> Hash {
    let key = || {
        let [name, rounds, salt, key] = text.splitn(5, '$').collect::<Vec<_>>()[..] else {
            return None;
        };
        let hmac = name.strip_prefix("pbkdf2_")?.parse().ok()?;
        let function = Function::Pbkdf2(hmac, rounds.parse().ok()?);
        Some(DerivedKey { function, salt: salt_of(salt)?, key: from_base64(key)? })
    };
    derived("PBKDF2", key())
}

fn django_scrypt(parts: &[&str]) -> Option<DerivedKey> {
    let [n, salt, r, p, key] = *parts else { return None };
    let log_n = n.parse::<u64>().ok().filter(|n| n.is_power_of_two())?.ilog2().try_into().ok()?;
    let function = Function::Scrypt(Scrypt { log_n, r: r.parse().ok()?, p: p.parse().ok()? });
    Some(DerivedKey { function, salt: salt.into(), key: from_base64(key)? })
}

/// What all hashes of one Firebase project share.
#[derive(Clone)]
pub struct FirebaseConfig {
    signer_key: Vec<u8>,
    salt_separator: Vec<u8>,
    cost: Scrypt,
}

impl FirebaseConfig {
    pub fn new(signer_key: &str, separator: &str, rounds: &str, mem_cost: &str) -> Option<Self> {
        Some(Self {
            signer_key: from_base64(signer_key)?,
            salt_separator: from_base64(separator)?,
            cost: Scrypt { log_n: mem_cost.parse().ok()?, r: rounds.parse().ok()?, p: 1 },
        })
    }

    pub fn key(&self, salt: &str, hash: &str) -> Option<DerivedKey> {
        let salt = [from_base64(salt)?, self.salt_separator.clone()].concat();
        DerivedKey::from_firebase(self.cost, salt, &self.signer_key, &from_base64(hash)?)
    }
}

fn firebase_in_supabase(parts: &[&str]) -> Option<DerivedKey> {
    let [parameters, salt, hash] = *parts else { return None };
    let named = |start: &str| parameters.split(',').find_map(|pair| pair.strip_prefix(start));
    let separator = named("ss=").unwrap_or_default();
    let mut config = FirebaseConfig::new(named("sk=")?, separator, named("r=")?, named("n=")?)?;
    config.cost.p = named("p=")?.parse().ok()?;
    config.key(salt, hash)
}

/// `SALT:KEY` in hex, of the password in NFKC. The salt counts as text.
fn better_auth(text: &str) -> Option<Hash> {
    let (salt, key) = text.split_once(':')?;
    let key = hex::decode(key).ok().filter(|key| key.len() == 64)?;
    hex::decode(salt).ok().filter(|salt| salt.len() == 16)?;
    let function = Function::Scrypt(Scrypt { log_n: 14, r: 16, p: 1 });
    let hash = derived("scrypt", Some(DerivedKey { function, salt: salt.into(), key }));
    Some(hash.map(|hash| PasswordHash { normalized: true, ..hash }))
}

/// Base64, whose first byte is 0 for version 2 and 1 for version 3.
fn asp_net(text: &str) -> Option<Hash> {
    let key = match from_base64(text)?.as_slice() {
        [0, rest @ ..] if rest.len() == 48 => {
            let function = Function::Pbkdf2(Hmac::Sha1, 1000.try_into().ok()?);
            Some(DerivedKey { function, salt: rest[..16].into(), key: rest[16..].into() })
        }
        [1, 0, 0, 0, hmac @ 0..=2, rest @ ..] => asp_net_3(*hmac, rest),
        _ => return None,
    };
    Some(derived("ASP.NET Identity", key))
}

fn asp_net_3(hmac: u8, bytes: &[u8]) -> Option<DerivedKey> {
    let hmac = [Hmac::Sha1, Hmac::Sha256, Hmac::Sha512][usize::from(hmac)];
    let (rounds, rest) = bytes.split_first_chunk()?;
    let (salt_length, rest) = rest.split_first_chunk()?;
    let (salt, key) = rest.split_at_checked(u32::from_be_bytes(*salt_length).try_into().ok()?)?;
    let function = Function::Pbkdf2(hmac, u32::from_be_bytes(*rounds).try_into().ok()?);
    Some(DerivedKey { function, salt: salt.into(), key: key.into() })
}

fn unusable(text: &str) -> BadHash {
    let by_start =
        UNSUPPORTED.iter().find(|(_, starts)| starts.iter().any(|start| text.starts_with(start)));
    let by_length = match text.len() {
        _ if !text.bytes().all(|byte| byte.is_ascii_hexdigit()) => None,
        32 => Some("MD5"),
        40 => Some("SHA-1"),
        64 => Some("SHA-256"),
        128 => Some("SHA-512"),
        _ => None,
    };
    let kind = by_start.map(|(kind, _)| *kind).or(by_length);
    kind.map_or(BadHash::Unknown, |kind| BadHash::Unsupported(kind.to_owned()))
}
