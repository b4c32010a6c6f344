//! Opening the database.

use std::{
    ops::Deref,
    path::{Path, PathBuf},
    str::FromStr,
    sync::Arc,
    time::Duration,
};

use sqlx::{
    ConnectOptions, Connection, PgPool, Postgres, Transaction,
    postgres::{PgConnectOptions, PgPoolOptions},
    sqlite::{SqliteConnectOptions, SqliteSynchronous},
};
use tokio::sync::{Mutex, watch};

use super::{
    Result,
    exchanges::Exchanges,
    faults::no_answer,
    migrate,
    query::sql,
    readers::Readers,
    transaction::{Target, Tx, Writes},
    turn::Turn,
    writer::Writer,
};
use crate::domain::{failure::Fault, time::Timestamp};

/// How long a request waits for the database before it is answered with 503.
pub(super) const PATIENCE: Duration = Duration::from_secs(5);
const PING_AFTER: Duration = Duration::from_millis(500);

#[derive(Clone)]
pub enum Location {
    Sqlite(PathBuf),
    Postgres(Box<PgConnectOptions>),
}

impl Location {
    /// The SQLite file, if it is not there yet.
    pub fn missing_file(&self) -> Option<&Path> {
        match self {
            Self::Sqlite(path) if !path.exists() => Some(path),
            _ => None,
        }
    }
}

impl FromStr for Location {
    type Err = &'static str;
    fn from_str(url: &str) -> std::result::Result<Self, Self::Err> {
        const EXPECTED: &str = "expected sqlite://PATH or postgres://USER:PASSWORD@HOST/DATABASE";
        match url.split_once("://") {
            Some(("sqlite", path)) if !path.is_empty() && !path.contains(":memory:") => {
                let options = SqliteConnectOptions::from_str(url).map_err(|_| EXPECTED)?;
                Ok(Self::Sqlite(options.get_filename().to_owned()))
            }
            Some(("postgres" | "postgresql", _)) => {
                Ok(Self::Postgres(Box::new(url.parse().map_err(|_| EXPECTED)?)))
            }
            _ => Err(EXPECTED),
        }
    }
}

/// Somewhere to run a query: the pool, or one transaction.
pub struct Db(pub(super) Source);

pub(super) enum Source {
    SqlitePool(Box<Readers>),
    SqliteTurn(Mutex<Turn>),
    PostgresPool(PgPool),
    PostgresTransaction(Mutex<Transaction<'static, Postgres>>),
}

pub struct Store {
    reads: Db,
    writes: Writes,
    pub(super) exchanges: Exchanges,
}

impl Store {
    /// Creates and migrates the database if need be.
    pub async fn open(location: &Location, pool_size: u32) -> Result<Self> {
        let store = Self::connect(location, pool_size).await?;
        migrate::run(&store).await?;
        Ok(store)
    }

    /// Connects and changes nothing.
    pub async fn connect(location: &Location, pool_size: u32) -> Result<Self> {
        let (reads, target) = match location {
            Location::Sqlite(path) => {
                create_private_file(path).map_err(|error| {
                    Fault::Unavailable(format!("cannot create {}: {error}", path.display()))
                })?;
                let options = SqliteConnectOptions::new()
                    .filename(path)
                    .synchronous(SqliteSynchronous::Full)
                    .busy_timeout(PATIENCE)
                    .disable_statement_logging();
                let writer = Writer::start(options.clone());
                (Source::SqlitePool(Box::new(Readers::new(options))), Target::Sqlite(writer))
            }
            Location::Postgres(options) => {
                let options = options.as_ref().clone().disable_statement_logging();
                // The pool would retry until its timeout and then hide the cause.
                let probe = tokio::time::timeout(PATIENCE, options.connect()).await;
                probe.map_err(|_| no_answer())??.close().await?;
                let pool = PgPoolOptions::new()
                    .max_connections(pool_size)
                    .acquire_timeout(PATIENCE)
                    // Only a connection that has been idle is worth a round trip to check.
                    .test_before_acquire(false)
                    .before_acquire(|connection, since| {
                        Box::pin(async move {
                            if since.idle_for > PING_AFTER {
                                connection.ping().await?;
                            }
                            Ok(true)
                        })
                    })
                    .connect_lazy_with(options);
                (Source::PostgresPool(pool.clone()), Target::Postgres(pool))
            }
        };
        let writes = Writes { target, queued: Arc::new(watch::Sender::new(())) };
        Ok(Self { reads: Db(reads), exchanges: Exchanges::start(writes.clone()), writes })
    }

    /// On SQLite this waits for the only writer, so nothing slow may happen before the commit.
    pub async fn begin(&self) -> Result<Tx> {
        self.writes.begin().await
    }

    /// Changes whenever this process has committed something to the outbox.
    pub fn watch_outbox(&self) -> watch::Receiver<()> {
        self.writes.queued.subscribe()
    }

    /// Succeeds only if a write can be made durable.
    pub async fn check_writable(&self, now: Timestamp) -> Result<()> {
        let tx = self.begin().await?;
        // SQLite skips a write that changes nothing, hence the time.
        sql("UPDATE deployment SET probed_at = $1 WHERE id = 1").bind(now).run(&tx).await?;
        tx.commit().await
    }

    pub async fn close(&self) {
        match &self.reads.0 {
            Source::SqlitePool(pool) => pool.close().await,
            Source::PostgresPool(pool) => pool.close().await,
            Source::SqliteTurn(_) | Source::PostgresTransaction(_) => {}
        }
        if let Target::Sqlite(writer) = &self.writes.target {
            writer.close().await;
        }
    }
}

impl Db {
    pub(super) fn is_postgres(&self) -> bool {
        matches!(self.0, Source::PostgresPool(_) | Source::PostgresTransaction(_))
    }
}

impl Deref for Store {
    type Target = Db;
    fn deref(&self) -> &Db {
        &self.reads
    }
}

/// SQLite gives its journal files the mode of the database, so that one mode covers them all.
fn create_private_file(path: &Path) -> std::io::Result<()> {
    // Closing any handle on an open database would drop this process's locks on it.
    if path.exists() {
        return Ok(());
    }
    if let Some(folder) = path.parent().filter(|folder| !folder.as_os_str().is_empty()) {
        crate::private_files::create_folder(folder)?;
    }
    match crate::private_files::create_new(path) {
        Err(error) if error.kind() != std::io::ErrorKind::AlreadyExists => Err(error),
        _ => Ok(()),
    }
}
