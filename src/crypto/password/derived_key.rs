//! Password hashes that other systems make with PBKDF2 or scrypt. We check them and make none.
//!
//! Each is stored as `$FUNCTION$PARAMETERS$SALT$KEY` in base64 without padding, whichever way its
//! own system wrote it.

use std::num::NonZeroU32;

use aws_lc_rs::{
    cipher::{AES_256, EncryptingKey, EncryptionContext, UnboundCipherKey},
    pbkdf2,
};
use base64::{Engine, engine::general_purpose::STANDARD_NO_PAD};
use strum::{EnumString, IntoStaticStr};

use crate::crypto::equal;

const MAX_PBKDF2_ROUNDS: u64 = 4_000_000;
const MAX_SCRYPT_MEMORY: u64 = 256 << 20;
/// Memory times lanes, which is what its time follows.
const MAX_SCRYPT_WORK: u64 = 1 << 30;

#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr, EnumString)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum Hmac {
    Sha1,
    Sha256,
    Sha512,
}

impl Hmac {
    /// With the bytes that one pass through all rounds yields.
    fn algorithm(self) -> (pbkdf2::Algorithm, usize) {
        match self {
            Self::Sha1 => (pbkdf2::PBKDF2_HMAC_SHA1, 20),
            Self::Sha256 => (pbkdf2::PBKDF2_HMAC_SHA256, 32),
            Self::Sha512 => (pbkdf2::PBKDF2_HMAC_SHA512, 64),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Scrypt {
    pub log_n: u8,
    pub r: u32,
    pub p: u32,
}

impl Scrypt {
    fn derive(self, password: &[u8], salt: &[u8], length: usize) -> Option<Vec<u8>> {
        let mut key = vec![0; length];
        let params = scrypt::Params::new(self.log_n, self.r, self.p).ok()?;
        scrypt::scrypt(password, salt, &params, &mut key).ok().map(|()| key)
    }

    fn is_affordable(self) -> bool {
        let Self { log_n, r, p } = self;
        let memory = || (128 * u64::from(r)) << log_n;
        (1..=21).contains(&log_n)
            && (1..=32).contains(&r)
            && (1..=16).contains(&p)
            && memory() <= MAX_SCRYPT_MEMORY
            && memory() * u64::from(p) <= MAX_SCRYPT_WORK
    }
}

#[derive(Clone, Copy)]
pub enum Function {
    Pbkdf2(Hmac, NonZeroU32),
    Scrypt(Scrypt),
    /// The AES-256-CTR stream under scrypt's key.
    Firebase(Scrypt),
}

pub struct DerivedKey {
    pub function: Function,
    pub salt: Vec<u8>,
    pub key: Vec<u8>,
}

impl DerivedKey {
    /// Firebase's hash is the project's signer key under that stream. Keeping the stream alone
    /// spares us storing the signer key.
    pub fn from_firebase(cost: Scrypt, salt: Vec<u8>, signer: &[u8], hash: &[u8]) -> Option<Self> {
        let key = signer.iter().zip(hash).map(|(plain, sealed)| plain ^ sealed).collect();
        (signer.len() == hash.len()).then_some(Self {
            function: Function::Firebase(cost),
            salt,
            key,
        })
    }

    pub fn parse(encoded: &str) -> Option<Self> {
        let (rest, key) = encoded.rsplit_once('$')?;
        let (cost, salt) = rest.rsplit_once('$')?;
        let (salt, key) = (STANDARD_NO_PAD.decode(salt).ok()?, STANDARD_NO_PAD.decode(key).ok()?);
        Some(Self { function: Self::decoy(cost)?.function, salt, key })
    }

    /// One that takes as long to check as any other of that `PasswordHash::cost`.
    pub fn decoy(cost: &str) -> Option<Self> {
        let (name, parameters) = cost.strip_prefix('$')?.split_once('$')?;
        let number = |wanted: &str| -> Option<u32> {
            let mut pairs = parameters.split(',').filter_map(|pair| pair.split_once('='));
            pairs.find(|(name, _)| *name == wanted)?.1.parse().ok()
        };
        let scrypt = || {
            Some(Scrypt { log_n: number("ln")?.try_into().ok()?, r: number("r")?, p: number("p")? })
        };
        let function = match name {
            "scrypt" => Function::Scrypt(scrypt()?),
            "firebase-scrypt" => Function::Firebase(scrypt()?),
            _ => Function::Pbkdf2(
                name.strip_prefix("pbkdf2-")?.parse().ok()?,
                number("i")?.try_into().ok()?,
            ),
        };
        let length = number("l").map_or(Ok(32), u8::try_from).ok()?;
        Some(Self { function, salt: vec![0; 16], key: vec![0; length.into()] })
    }

    pub fn encoded(&self) -> String {
        let scrypt = |Scrypt { log_n, r, p }| format!("scrypt$ln={log_n},r={r},p={p}");
        let cost = match self.function {
            Function::Pbkdf2(hmac, rounds) => {
                format!("pbkdf2-{}$i={rounds},l={}", hmac.into_str(), self.key.len())
            }
            Function::Scrypt(cost) => scrypt(cost),
            Function::Firebase(cost) => format!("firebase-{}", scrypt(cost)),
        };
        let [salt, key] = [&self.salt, &self.key].map(|bytes| STANDARD_NO_PAD.encode(bytes));
        format!("${cost}${salt}${key}")
    }

    pub fn check_limits(&self) -> Result<(), &'static str> {
        // With a shorter key, other passwords would match too.
        if !(16..=128).contains(&self.key.len()) || self.salt.len() > 128 {
            return Err("the hash must have 16 to 128 bytes, and its salt at most 128");
        }
        match self.function {
            Function::Pbkdf2(hmac, rounds) => {
                let passes = self.key.len().div_ceil(hmac.algorithm().1) as u64;
                (u64::from(rounds.get()) * passes <= MAX_PBKDF2_ROUNDS)
                    .then_some(())
                    .ok_or("the PBKDF2 cost must be at most 4,000,000 rounds over all its blocks")
            }
            Function::Scrypt(cost) | Function::Firebase(cost) => {
                cost.is_affordable().then_some(()).ok_or(
                    "the scrypt cost must be at most 256 MiB, r=32, p=16, and 1 GiB over all lanes",
                )
            }
        }
    }

    pub fn matches(&self, password: &[u8]) -> bool {
        let Self { function, salt, key } = self;
        let derived = match *function {
            Function::Pbkdf2(hmac, rounds) => {
                return pbkdf2::verify(hmac.algorithm().0, rounds, salt, password, key).is_ok();
            }
            Function::Scrypt(cost) => cost.derive(password, salt, key.len()),
            Function::Firebase(cost) => {
                cost.derive(password, salt, 32).and_then(|under| aes_stream(&under, key.len()))
            }
        };
        derived.is_some_and(|derived| equal(derived, key))
    }
}

fn aes_stream(key: &[u8], length: usize) -> Option<Vec<u8>> {
    let mut stream = vec![0; length];
    let cipher = EncryptingKey::ctr(UnboundCipherKey::new(&AES_256, key).ok()?).ok()?;
    cipher.less_safe_encrypt(&mut stream, EncryptionContext::Iv128([0; 16].into())).ok()?;
    Some(stream)
}
