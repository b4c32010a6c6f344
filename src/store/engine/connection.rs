//! Opening and closing the database.

use std::{path::Path, sync::Arc, time::Duration};

use sqlx::{
    ConnectOptions, Connection,
    postgres::PgPoolOptions,
    sqlite::{SqliteConnectOptions, SqliteSynchronous},
};
use tokio::sync::watch;

use super::{
    db::{Db, Source},
    faults::{PATIENCE, no_answer},
    location::Location,
    sqlite::{readers::Readers, writer::Writer},
    transaction::{Target, Writes},
};
use crate::{domain::failure::Fault, store::Result};

const PING_AFTER: Duration = Duration::from_millis(500);

/// Connects and changes nothing.
pub async fn connect(location: &Location, pool_size: u32) -> Result<(Db, Writes)> {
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
    Ok((Db(reads), writes))
}

pub async fn close(reads: &Db, writes: &Writes) {
    match &reads.0 {
        Source::SqlitePool(pool) => pool.close().await,
        Source::PostgresPool(pool) => pool.close().await,
        Source::SqliteTurn(_) | Source::PostgresTransaction(_) => {}
    }
    if let Target::Sqlite(writer) = &writes.target {
        writer.close().await;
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
