//! PostgreSQL, where a server can vanish or become a standby, and so can we.

pub mod address;

pub mod pool;
pub mod safeguards;

/// The keys of our advisory locks, in one place so that no two are the same.
#[repr(i64)]
pub enum Lock {
    Migration = 7_020_676_844_526_170_989,
    /// Roles and admin keys.
    Authority,
    /// Whoever seals shares it, and a change of secret has it alone.
    Seal,
}
