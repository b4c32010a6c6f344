//! On SQLite, the exchanges that have waited for the one writer share its turn.

use tokio::time::timeout_at;

use super::{Queue, fail, write_together};
use crate::store::{
    MAX_KEYS,
    engine::{faults::kept_locked, transaction::Writes},
};

pub async fn serve(writes: Writes, mut queue: Queue) {
    while let Some(first) = queue.recv().await {
        let begun = timeout_at(first.deadline, writes.begin()).await;
        match begun.unwrap_or_else(|_| Err(kept_locked())) {
            Ok(tx) => {
                let group = std::iter::once(first)
                    .chain(std::iter::from_fn(|| queue.try_recv().ok()))
                    .filter(|waiting| !waiting.caller.is_closed())
                    .take(MAX_KEYS);
                write_together(tx, group).await;
            }
            Err(fault) => fail([first.caller], &fault),
        }
    }
}
