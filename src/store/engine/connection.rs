//! Opening and closing the database.

use std::{path::Path, sync::Arc};

use tokio::sync::watch;

use super::{
    db::{Db, Source},
    location::Location,
    postgres::pool::Pool,
    sqlite::{readers::Readers, writer::Writer},
    transaction::{Target, Writes},
};
use crate::{domain::base::Fault, store::Result};

/// Connects and changes nothing.
pub async fn connect(location: &Location, pool_size: u32) -> Result<(Db, Writes)> {
    let (reads, target) = match location {
        Location::Sqlite(path) => {
            create_private_file(path).map_err(|error| {
                Fault::Unavailable(format!("cannot create {}: {error}", path.display()))
            })?;
            let readers = Box::new(Readers::new(path.clone()));
            (Source::SqlitePool(readers), Target::Sqlite(Writer::start(path.clone())))
        }
        Location::Postgres(options) => {
            let pool = Pool::open(options, pool_size).await?;
            (Source::PostgresPool(pool.clone()), Target::Postgres(pool))
        }
    };
    let writes = Writes { target, queued: Arc::new(watch::Sender::new(())), secret_changes: 0 };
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
