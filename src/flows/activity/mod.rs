//! Who is signed in, from where, and what they did.

pub mod device;
pub mod history;
pub mod sessions;
pub mod withdrawal;
