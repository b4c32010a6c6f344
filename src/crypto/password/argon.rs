//! Argon2 over memory that we keep, instead of fresh memory for each hash. That spares the page
//! faults, and keeps the allocator from holding on to a buffer for every thread that ever hashed.

use std::sync::{Mutex, MutexGuard, PoisonError};

use argon2::{Algorithm, Argon2, Block, Params, Version, password_hash::phc};
use base64::{Engine, engine::general_purpose::STANDARD_NO_PAD};
use memmap2::MmapMut;

use crate::crypto::{equal, random};

const HUGE_PAGE: usize = 2 << 20;
const MAX_KEPT_BYTES: usize = 64 << 20;

#[derive(Default)]
pub struct Workspace(Mutex<Vec<Memory>>);

/// Mapped, not allocated, so that dropping it gives it straight back to the system.
struct Memory(MmapMut);

impl Memory {
    fn with_room_for(bytes: usize) -> Self {
        let map = MmapMut::map_anon(bytes.next_multiple_of(HUGE_PAGE)).expect("memory for a hash");
        // Ten page faults instead of five thousand, where the system grants it.
        #[cfg(target_os = "linux")]
        let _ = map.advise(memmap2::Advice::HugePage);
        Self(map)
    }

    #[expect(unsafe_code, reason = "argon2 has no way to make blocks of bytes")]
    fn blocks(&mut self) -> &mut [Block] {
        // SAFETY: a block is an array of integers, for which any bytes are valid.
        unsafe { self.0.align_to_mut().1 }
    }
}

impl Workspace {
    fn spare(&self) -> MutexGuard<'_, Vec<Memory>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Returns the memory to the system.
    pub fn release(&self) {
        drop(std::mem::take(&mut *self.spare()));
    }

    fn derive(
        &self,
        argon2: &Argon2,
        password: &[u8],
        salt: &[u8],
        out: &mut [u8],
    ) -> argon2::Result<()> {
        let blocks = argon2.params().block_count();
        let bytes = blocks * Block::SIZE;
        let spare = self.spare().pop().filter(|memory| memory.0.len() >= bytes);
        let mut memory = spare.unwrap_or_else(|| Memory::with_room_for(bytes));
        let result = argon2.hash_password_into_with_memory(
            password,
            salt,
            out,
            &mut memory.blocks()[..blocks],
        );
        // A rare, costly hash from elsewhere must not set the size of what is kept.
        if memory.0.len() <= MAX_KEPT_BYTES {
            self.spare().push(memory);
        }
        result
    }

    /// The salt and the hash, as the end of a PHC string.
    pub fn hash(&self, params: Params, password: &[u8]) -> argon2::Result<String> {
        let (salt, mut hash) = (random::<16>(), [0; 32]);
        self.derive(
            &Argon2::new(Algorithm::Argon2id, Version::V0x13, params),
            password,
            &salt,
            &mut hash,
        )?;
        Ok(format!("${}${}", STANDARD_NO_PAD.encode(salt), STANDARD_NO_PAD.encode(hash)))
    }

    pub fn matches(&self, password: &[u8], encoded: &str) -> bool {
        parse(encoded).is_some_and(|(argon2, salt, expected)| {
            let mut hash = vec![0; expected.len()];
            self.derive(&argon2, password, &salt, &mut hash).is_ok() && equal(hash, expected)
        })
    }
}

/// The function that a PHC string names, its salt and its hash.
pub fn parse(encoded: &str) -> Option<(Argon2<'static>, phc::Salt, phc::Output)> {
    let parsed = phc::PasswordHash::new(encoded).ok()?;
    let algorithm = Algorithm::new(parsed.algorithm.as_str()).ok()?;
    // The first version of Argon2 wrote no version.
    let version = Version::try_from(parsed.version.unwrap_or(0x10)).ok()?;
    Some((
        Argon2::new(algorithm, version, Params::try_from(&parsed).ok()?),
        parsed.salt?,
        parsed.hash?,
    ))
}
