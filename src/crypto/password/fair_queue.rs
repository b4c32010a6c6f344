//! A queue in which one caller can neither take every place nor make the others wait long.

use std::{
    collections::HashMap,
    net::IpAddr,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::domain::base::Fault;

/// A network, or none for the operator.
type Caller = Option<IpAddr>;

pub struct FairQueue {
    places: usize,
    worker_count: usize,
    workers: Arc<Semaphore>,
    occupancy: Mutex<Occupancy>,
}

#[derive(Default)]
struct Occupancy {
    taken: usize,
    callers: HashMap<Caller, Share>,
}

struct Share {
    places: usize,
    /// Lets only as many of the caller's jobs ask for a worker as there are workers. So a caller who
    /// is alone uses them all, and a newcomer waits behind none of the rest.
    gate: Arc<Semaphore>,
}

pub struct Place<'a> {
    queue: &'a FairQueue,
    caller: Caller,
    gate: Arc<Semaphore>,
}

/// The worker comes first, so that it is given up before the caller's next job can ask for it.
pub struct Turn {
    _worker: OwnedSemaphorePermit,
    _gate: OwnedSemaphorePermit,
}

impl FairQueue {
    pub fn new(workers: usize, places: usize) -> Self {
        let (worker_count, workers) = (workers, Arc::new(Semaphore::new(workers)));
        Self { places, worker_count, workers, occupancy: Mutex::default() }
    }

    /// A caller never holds more places than it leaves free.
    pub fn enter(&self, caller: Caller) -> Result<Place<'_>, Fault> {
        let mut occupancy = self.occupancy();
        let held = occupancy.callers.get(&caller).map_or(0, |share| share.places);
        if held >= self.places - occupancy.taken {
            return Err(Fault::Busy);
        }
        occupancy.taken += 1;
        let first = || Share { places: 0, gate: Arc::new(Semaphore::new(self.worker_count)) };
        let share = occupancy.callers.entry(caller).or_insert_with(first);
        share.places += 1;
        Ok(Place { queue: self, caller, gate: share.gate.clone() })
    }

    fn occupancy(&self) -> MutexGuard<'_, Occupancy> {
        self.occupancy.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Place<'_> {
    pub async fn turn(&self) -> Result<Turn, Fault> {
        let gate = self.gate.clone().acquire_owned().await.map_err(Fault::internal)?;
        let worker = self.queue.workers.clone().acquire_owned().await.map_err(Fault::internal)?;
        Ok(Turn { _worker: worker, _gate: gate })
    }
}

impl Drop for Place<'_> {
    fn drop(&mut self) {
        let mut occupancy = self.queue.occupancy();
        occupancy.taken -= 1;
        let left = occupancy.callers.get_mut(&self.caller).map(|share| {
            share.places -= 1;
            share.places
        });
        if left == Some(0) {
            occupancy.callers.remove(&self.caller);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use futures_util::future::join_all;

    use super::*;

    fn caller(number: u8) -> Caller {
        Some([203, 0, 113, number].into())
    }

    #[test]
    fn each_greedy_caller_leaves_half_of_what_it_found() {
        let queue = FairQueue::new(1, 16);
        let grab = |number| Vec::from_iter(std::iter::from_fn(|| queue.enter(caller(number)).ok()));
        let held = [1, 2, 3, 4, 5, 6].map(grab);
        assert_eq!(held.each_ref().map(Vec::len), [8, 4, 2, 1, 1, 0]);
        drop(held);
        assert!(queue.occupancy().callers.is_empty());
        assert_eq!(grab(1).len(), 8);
    }

    #[tokio::test]
    async fn callers_take_turns_whoever_came_first() {
        let (queue, order) = (FairQueue::new(1, 16), RefCell::new(Vec::new()));
        join_all([1, 1, 1, 1, 2, 2, 3].map(async |number| {
            let place = queue.enter(caller(number)).unwrap();
            let _turn = place.turn().await.unwrap();
            order.borrow_mut().push(number);
            tokio::task::yield_now().await;
        }))
        .await;
        assert_eq!(order.into_inner(), [1, 2, 3, 1, 2, 1, 1]);
    }
}
