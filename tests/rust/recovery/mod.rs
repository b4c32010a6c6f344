//! An owner and an intruder: who may change who can get in, and how each gets back.

mod withdrawal;
