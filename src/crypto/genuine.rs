//! Remembering which tokens bear our signature, since checking one costs more than the rest of a
//! request. That never changes for a token. Whether it is still good is always read afresh.

use std::{
    collections::HashSet,
    sync::{Mutex, PoisonError},
};

use crate::domain::base::Digest;

/// As many as fit a table of four megabytes. There are two generations.
const GENERATION: usize = 114_000;

#[derive(Default)]
pub struct GenuineTokens(Mutex<[HashSet<[u8; 32]>; 2]>);

impl GenuineTokens {
    pub fn contains(&self, token: Digest) -> bool {
        self.0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .iter()
            .any(|known| known.contains(&token.0))
    }

    pub fn insert(&self, token: Digest) {
        let [newer, older] = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if newer.len() >= GENERATION {
            std::mem::swap(newer, older);
            newer.clear();
        }
        newer.insert(token.0);
    }
}
