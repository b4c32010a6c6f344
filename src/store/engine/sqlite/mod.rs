//! SQLite's connections: one writer and a few readers.

pub mod connection;
pub mod readers;
pub mod turn;
pub mod writer;
