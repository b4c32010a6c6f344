//! An owner and an intruder: who may change who can get in, and how each gets back.

mod code_guesses;
mod full_proof;
mod leftovers;
mod lost_device;
mod model;
mod notice_of_waits;
mod passkey_first;
mod secure;
mod this_wasnt_me;
mod unverified;
mod waiting;
mod withdrawal;
