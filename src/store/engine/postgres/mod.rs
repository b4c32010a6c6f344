//! PostgreSQL, where a server can vanish or become a standby, and so can we.

pub mod address;
pub mod lease;
pub mod pool;
pub mod safeguards;
