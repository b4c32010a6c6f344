//! Each proves one thing, or says which request a sign-in is for.

pub mod approve;
pub mod code;
pub mod confirm;
pub mod device;
pub mod for_tests;
pub mod passkey;
pub mod password;
pub mod reset;
pub mod unlock;
pub mod way_back;

use crate::crypto::bearer::ChallengeToken;

/// What the browser needs to run a passkey ceremony and to answer it.
pub struct Ceremony {
    pub challenge: ChallengeToken,
    pub options: serde_json::Value,
}
