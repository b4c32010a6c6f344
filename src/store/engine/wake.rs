//! How a process hears that another has added to the outbox, with no query while nothing happens.

use std::{
    convert::Infallible,
    path::{Path, PathBuf},
    time::Duration,
};

use tokio::{
    sync::watch,
    time::{sleep, timeout},
};

use super::postgres::pool::Pool;
use crate::domain::base::minutes;

const GLANCE: Duration = Duration::from_millis(500);
/// A commit shows in the log before it can be read.
const GLANCES_AFTER_A_WRITE: u8 = 4;
/// A connection that only listens would never notice that its server has vanished.
const LISTENER_LIFETIME: Duration = minutes(30);

/// Every commit of any process goes through SQLite's write-ahead log.
pub async fn on_sqlite(database: &Path, woken: &watch::Sender<()>) -> Infallible {
    let mut log = database.canonicalize().unwrap_or_else(|_| database.to_owned()).into_os_string();
    log.push("-wal");
    let log = PathBuf::from(log);
    let written = || log.metadata().and_then(|file| file.modified()).ok();
    let (mut last, mut glances) = (None, 0);
    loop {
        let now = written();
        if std::mem::replace(&mut last, now) != now {
            glances = GLANCES_AFTER_A_WRITE;
        }
        if glances > 0 {
            glances -= 1;
            woken.send_replace(());
        }
        sleep(GLANCE).await;
    }
}

pub async fn on_postgres(pool: &Pool, woken: &watch::Sender<()>) -> Infallible {
    loop {
        if pool.is_behind_pooler() {
            // A pooler passes no notification on.
            woken.send_replace(());
        } else if let Ok(ended) = timeout(LISTENER_LIFETIME, pool.listen(woken)).await {
            tracing::debug!(?ended, "no longer listening for other processes' mail");
            // A serverless database has perhaps gone to sleep, and connecting would wake it.
            pool.is_used_again().await;
        }
        sleep(GLANCE).await;
    }
}
