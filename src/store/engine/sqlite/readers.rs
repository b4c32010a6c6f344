//! SQLite's read connections.

use std::{
    path::PathBuf,
    sync::{Mutex, MutexGuard, PoisonError},
};

use tokio::sync::Semaphore;

use super::connection::Connection;
use crate::{
    domain::base::Fault,
    store::{
        Result,
        engine::{Query, Value},
    },
};

const MAX_READERS: usize = 4;

pub struct Readers {
    path: PathBuf,
    idle: Mutex<Vec<Connection>>,
    room: Semaphore,
}

impl Readers {
    pub fn new(path: PathBuf) -> Self {
        // Each has a cache of its own to fill. The spare one reads while another waits for the disk.
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        Self { path, idle: Mutex::default(), room: Semaphore::new(MAX_READERS.min(cores + 1)) }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Connection>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// After an error, or if the caller hangs up, the connection is closed.
    pub async fn read(&self, query: Query) -> Result<Vec<Vec<Value>>> {
        let _place = self.room.acquire().await.map_err(Fault::internal)?;
        let idle = self.idle().pop();
        let connection = match idle {
            Some(connection) => connection,
            None => Box::pin(self.connect()).await?,
        };
        let done = connection.run(query).await?;
        self.idle().push(connection);
        Ok(done.rows)
    }

    async fn connect(&self) -> Result<Connection> {
        let connection = Connection::open(&self.path).await?;
        connection.run_script("PRAGMA query_only = ON").await?;
        Ok(connection)
    }

    pub async fn close(&self) {
        let connections = std::mem::take(&mut *self.idle());
        for connection in connections {
            connection.close().await;
        }
    }
}
