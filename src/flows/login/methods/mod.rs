//! Each proves one thing, or says which request a sign-in is for.

pub mod approve;
pub mod code;
pub mod confirm;
pub mod device;
pub mod passkey;
pub mod password;
pub mod reset;
pub mod unlock;
