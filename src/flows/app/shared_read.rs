//! One query for all the requests that want the same kind of thing at the same moment.
//!
//! This is no cache. A caller only ever gets the result of a read that began after it asked, so it
//! sees every change that it would have seen by reading for itself.

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use tokio::{
    sync::{Mutex as Turn, OnceCell},
    time::timeout,
};

use crate::{domain::base::Fault, store::MAX_KEYS};

pub struct SharedRead<K, V> {
    /// The batch that callers can still join.
    open: Mutex<Option<Arc<Batch<K, V>>>>,
    /// How long a batch stays open while the one before it holds the turn.
    gathering: Option<(Duration, Turn<()>)>,
}

struct Batch<K, V> {
    keys: Mutex<Vec<K>>,
    found: OnceCell<Result<Vec<(K, V)>, Fault>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<K, V> Default for SharedRead<K, V> {
    fn default() -> Self {
        Self { open: Mutex::new(None), gathering: None }
    }
}

impl<K, V> SharedRead<K, V> {
    /// For work that is dear enough to be worth fewer and larger batches.
    pub fn gathering_for(time: Duration) -> Self {
        Self { gathering: Some((time, Turn::default())), ..Self::default() }
    }
}

impl<K: Clone + PartialEq, V: Clone> SharedRead<K, V> {
    /// One caller's `read` runs for the whole batch. If that caller hangs up, another's does.
    pub async fn get<F>(&self, key: K, read: impl FnOnce(Vec<K>) -> F) -> Result<Option<V>, Fault>
    where
        F: Future<Output = Result<Vec<(K, V)>, Fault>>,
    {
        let batch = self.join(&key);
        let found = batch.found.get_or_init(|| async {
            let _turn = match &self.gathering {
                Some((time, turn)) => timeout(*time, turn.lock()).await.ok(),
                None => None,
            };
            // Lets the requests that have already arrived join. It waits for no others.
            tokio::task::yield_now().await;
            lock(&self.open).take_if(|open| Arc::ptr_eq(open, &batch));
            let keys = lock(&batch.keys).clone();
            Box::pin(read(keys)).await
        });
        let found = found.await.as_ref().map_err(Fault::clone)?;
        Ok(found.iter().find(|(of, _)| *of == key).map(|(_, value)| value.clone()))
    }

    fn join(&self, key: &K) -> Arc<Batch<K, V>> {
        let mut open = lock(&self.open);
        open.take_if(|batch| lock(&batch.keys).len() == MAX_KEYS);
        let batch = open.get_or_insert_with(|| {
            Arc::new(Batch { keys: Mutex::default(), found: OnceCell::new() })
        });
        let mut keys = lock(&batch.keys);
        if !keys.contains(key) {
            keys.push(key.clone());
        }
        batch.clone()
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use tokio::sync::Notify;

    use super::*;

    #[tokio::test]
    async fn a_read_is_shared_only_with_those_who_asked_before_it_began() {
        let (shared, reads, begun) = (SharedRead::default(), Cell::new(0), Notify::new());
        let read = async |keys: Vec<u8>| {
            let number = reads.replace(reads.get() + 1);
            begun.notify_one();
            for _ in 0..5 {
                tokio::task::yield_now().await;
            }
            Ok(keys.into_iter().filter(|key| *key > 0).map(|key| (key, (key, number))).collect())
        };
        let ask = async |key| shared.get(key, &read).await.unwrap();
        let late = async {
            begun.notified().await;
            ask(1).await
        };
        assert_eq!(
            tokio::join!(ask(1), ask(2), ask(0), late),
            (Some((1, 0)), Some((2, 0)), None, Some((1, 1)))
        );
    }
}
