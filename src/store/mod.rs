//! The only code that speaks SQL. Each query is written once and runs on SQLite and PostgreSQL.
//!
//! Reads are methods of `Db`, which both `Store` and `Tx` dereference to. Writes are methods of
//! `Tx` alone. A transaction that changes anything of a user's locks that user first, which
//! orders it against a reset and rules out deadlocks.

mod copy;
mod damage;
mod engine;
mod exchanges;
mod tables;

use std::{convert::Infallible, time::Duration};

use derive_more::Deref;
use tokio::sync::watch;

use self::engine::{sql, transaction::Target, wake};
pub use copy::{back_up, is_in_use, mark_as_backup};
use engine::{connection, migrate, transaction::Writes};
pub use engine::{db::Db, location::Location, query::MAX_KEYS, transaction::Tx};
use exchanges::Exchanges;
pub use tables::*;

type Result<T> = std::result::Result<T, crate::domain::base::Fault>;

/// How long a group of writes may wait for the group before it, and grow meanwhile.
pub const GATHERING_TIME: Duration = Duration::from_millis(2);

#[derive(Deref)]
pub struct Store {
    #[deref]
    reads: Db,
    writes: Writes,
    exchanges: Exchanges,
    location: Location,
    woken: watch::Sender<()>,
}

impl Store {
    /// Creates and migrates the database if need be.
    pub async fn open(location: &Location, pool_size: u32) -> Result<Self> {
        let mut store = Self::connect(location, pool_size).await?;
        migrate::run(&store.reads, &store.writes).await?;
        store.writes.secret_changes = store.count_secret_changes().await?;
        while store.has_names_without_key().await? {
            let tx = store.begin_long().await?;
            tx.index_names_without_key().await?;
            tx.commit().await?;
        }
        Ok(store)
    }

    /// Connects and changes nothing.
    pub async fn connect(location: &Location, pool_size: u32) -> Result<Self> {
        let (reads, writes) = connection::connect(location, pool_size).await?;
        let (exchanges, location) = (Exchanges::start(writes.clone()), location.clone());
        Ok(Self { reads, writes, exchanges, location, woken: watch::Sender::default() })
    }

    /// On SQLite this waits for the only writer, so nothing slow may happen before the commit.
    pub async fn begin(&self) -> Result<Tx> {
        self.writes.begin().await
    }

    /// For work on the whole database, which the limits on a request's transaction would cut short.
    pub async fn begin_long(&self) -> Result<Tx> {
        self.writes.begin_long().await
    }

    /// Changes whenever this process has committed something to the outbox.
    pub fn watch_outbox(&self) -> watch::Receiver<()> {
        self.writes.queued.subscribe()
    }

    /// Changes when another process may have, or has left something undone there.
    pub fn watch_others(&self) -> watch::Receiver<()> {
        self.woken.subscribe()
    }

    pub fn look_at_outbox_again(&self) {
        self.woken.send_replace(());
    }

    /// Serves `watch_others`.
    pub async fn listen_to_others(&self) -> Infallible {
        match (&self.writes.target, &self.location) {
            (Target::Postgres(pool), _) => wake::on_postgres(pool, &self.woken).await,
            (_, Location::Sqlite(file)) => wake::on_sqlite(file, &self.woken).await,
            _ => std::future::pending().await,
        }
    }

    /// Apart from the commit that queued the work: PostgreSQL takes commits that notify one at a time.
    pub async fn wake_others(&self) {
        let notify = async {
            let tx = self.begin().await?;
            sql("NOTIFY anteroom_outbox").run(&tx).await?;
            tx.commit().await
        };
        if self.is_postgres()
            && let Err(fault) = notify.await
        {
            tracing::warn!(%fault, "other processes will find the outbox's work only in some minutes");
        }
    }

    pub async fn close(&self) {
        connection::close(&self.reads, &self.writes).await;
    }
}
