//! SQLite's read connections. sqlx's pool pings a connection each time that it comes back, which
//! here would cost as much as the query.

use std::sync::{Mutex, MutexGuard, PoisonError};

use sqlx::{Connection, SqliteConnection, sqlite::SqliteConnectOptions};
use tokio::sync::{Semaphore, SemaphorePermit};

use crate::{
    domain::failure::Fault,
    store::{Result, engine::sqlite},
};

const MAX_READERS: usize = 4;

pub struct Readers {
    options: SqliteConnectOptions,
    idle: Mutex<Vec<SqliteConnection>>,
    room: Semaphore,
}

/// Dropped without `give_back`, as after an error, it closes its connection.
pub struct Reader<'a> {
    pub connection: SqliteConnection,
    readers: &'a Readers,
    _place: SemaphorePermit<'a>,
}

impl Readers {
    pub fn new(options: SqliteConnectOptions) -> Self {
        // Each has a cache of its own to fill. The spare one reads while another waits for the disk.
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        Self {
            options: options.pragma("query_only", "on"),
            idle: Mutex::default(),
            room: Semaphore::new(MAX_READERS.min(cores + 1)),
        }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<SqliteConnection>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub async fn take(&self) -> Result<Reader<'_>> {
        let place = self.room.acquire().await.map_err(Fault::internal)?;
        let idle = self.idle().pop();
        let connection = match idle {
            Some(connection) => connection,
            None => sqlite::connect(&self.options).await?,
        };
        Ok(Reader { connection, readers: self, _place: place })
    }

    pub async fn close(&self) {
        let connections = std::mem::take(&mut *self.idle());
        for connection in connections {
            let _ = connection.close().await;
        }
    }
}

impl Reader<'_> {
    pub fn give_back(self) {
        self.readers.idle().push(self.connection);
    }
}
