//! Somewhere to run a query.

use tokio::sync::Mutex;

use super::{
    postgres::pool::{Lease, Pool},
    sqlite::{readers::Readers, turn::Turn},
};

/// The pool, or one transaction.
pub struct Db(pub(super) Source);

pub(super) enum Source {
    SqlitePool(Box<Readers>),
    SqliteTurn(Mutex<Turn>),
    PostgresPool(Pool),
    PostgresTransaction(Mutex<Lease>),
}

impl Db {
    pub(in crate::store) fn is_postgres(&self) -> bool {
        matches!(self.0, Source::PostgresPool(_) | Source::PostgresTransaction(_))
    }
}
