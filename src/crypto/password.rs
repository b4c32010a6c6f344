//! Hashing and checking passwords, off the async threads and a bounded number at a time.

pub(super) mod argon;
pub mod derived_key;
pub mod fair_queue;
pub mod stored_hash;

use std::{
    collections::HashMap,
    net::IpAddr,
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering},
    },
    time::{Duration, Instant},
};

use argon2::Params;

use crate::domain::{
    account::{Password, PasswordHash},
    base::{Fault, limit::site_of},
};
use argon::Workspace;
use fair_queue::{FairQueue, Place};
use stored_hash::{decoy, match_is_exact, matches};

/// No password that was set here is longer, in any Unicode form.
const MAX_NORMALIZED_BYTES: usize = 4096;
/// One caller gets half: about two seconds of work.
const QUEUE_PER_WORKER: usize = 128;

#[derive(Clone, Copy, Debug)]
pub struct Cost {
    pub memory_kib: u32,
    pub iterations: u32,
    pub parallelism: u32,
}

pub struct Hasher {
    params: Params,
    workspace: Arc<Workspace>,
    /// Whether anything was hashed since `release_idle_memory` last looked.
    in_use: AtomicBool,
    /// `PasswordHash::cost` of what we make.
    own_cost: String,
    queue: FairQueue,
    /// How long a check has lately taken here, by cost.
    timings: Mutex<HashMap<String, Duration>>,
}

/// A place in the queue, taken before anything is counted against the caller.
pub struct Ticket<'a> {
    hasher: &'a Hasher,
    place: Place<'a>,
}

impl Hasher {
    pub fn new(cost: Cost, workers: usize) -> Result<Self, Fault> {
        let Cost { memory_kib: m, iterations: t, parallelism: p } = cost;
        let params = Params::new(m, t, p, None).map_err(Fault::internal)?;
        Ok(Self {
            params,
            workspace: Arc::default(),
            in_use: AtomicBool::new(false),
            own_cost: format!("$argon2id$v=19$m={m},t={t},p={p}"),
            queue: FairQueue::new(workers, workers * QUEUE_PER_WORKER),
            timings: Mutex::default(),
        })
    }

    pub fn admit(&self, from: Option<IpAddr>) -> Result<Ticket<'_>, Fault> {
        Ok(Ticket { hasher: self, place: self.queue.enter(from.map(site_of))? })
    }

    pub fn release_idle_memory(&self) {
        if !self.in_use.swap(false, Ordering::Relaxed) {
            self.workspace.release();
        }
    }

    /// Whether to replace `hash`, which `password` has just matched. Never where that could change
    /// which passwords work.
    pub fn should_upgrade(&self, hash: &PasswordHash, password: &Password) -> bool {
        hash.cost() != self.own_cost && match_is_exact(&hash.encoded, password.as_typed())
    }
}

impl Ticket<'_> {
    /// The result, and when the work itself began.
    async fn work<T: Send + 'static>(
        &self,
        job: impl FnOnce(&Workspace) -> T + Send + 'static,
    ) -> Result<(T, Instant), Fault> {
        let worker = self.place.turn().await?;
        let workspace = self.hasher.workspace.clone();
        self.hasher.in_use.store(true, Ordering::Relaxed);
        // The job holds the permit: it runs on even if the caller hangs up.
        let job = move || {
            let (_worker, began) = (worker, Instant::now());
            (job(&workspace), began)
        };
        tokio::task::spawn_blocking(job).await.map_err(Fault::internal)
    }

    async fn check(
        &self,
        password: &Password,
        hash: PasswordHash,
    ) -> Result<(bool, Instant), Fault> {
        let cost = hash.cost().to_owned();
        // Normalised for every kind of hash, or the time that it takes would tell them apart.
        let normalized =
            (password.as_typed().len() <= MAX_NORMALIZED_BYTES).then(|| password.normalized());
        let input = normalized.filter(|_| hash.normalized).unwrap_or_else(|| password.clone());
        let (right, began) = self
            .work(move |workspace| matches(workspace, input.as_typed().as_bytes(), &hash.encoded))
            .await?;
        let took = began.elapsed();
        let mut timings = self.hasher.timings.lock().map_err(Fault::internal)?;
        let usual = timings.entry(cost).or_insert(took);
        *usual = (*usual * 7 + took) / 8;
        Ok((right, began))
    }

    async fn usual_time(&self, cost: &str) -> Result<Duration, Fault> {
        let known = |timings: &HashMap<_, Duration>| timings.get(cost).copied();
        if let Some(usual) = known(&*self.hasher.timings.lock().map_err(Fault::internal)?) {
            return Ok(usual);
        }
        Ok(self.check(&Password::new("decoy"), decoy(cost)).await?.1.elapsed())
    }

    pub async fn hash(&self, password: &Password) -> Result<PasswordHash, Fault> {
        self.hash_as(password.normalized(), true).await
    }

    /// The same password in the same form as `old`, at today's cost.
    pub async fn upgrade(
        &self,
        old: &PasswordHash,
        password: &Password,
    ) -> Result<PasswordHash, Fault> {
        let input = if old.normalized { password.normalized() } else { password.clone() };
        self.hash_as(input, old.normalized).await
    }

    async fn hash_as(&self, input: Password, normalized: bool) -> Result<PasswordHash, Fault> {
        let params = self.hasher.params.clone();
        let job = move |workspace: &Workspace| workspace.hash(params, input.as_typed().as_bytes());
        let encoded =
            self.hasher.own_cost.clone() + &self.work(job).await?.0.map_err(Fault::internal)?;
        Ok(PasswordHash { encoded, normalized })
    }

    /// Without a hash it does the same work and says no. Also returns when the work began.
    pub async fn verify(
        &self,
        password: &Password,
        hash: Option<&PasswordHash>,
    ) -> Result<(bool, Instant), Fault> {
        let against = hash.cloned().unwrap_or_else(|| decoy(&self.hasher.own_cost));
        let (right, began) = self.check(password, against).await?;
        Ok((right && hash.is_some(), began))
    }

    /// How long a refusal must take so that no account stands out by the cost of its hash.
    /// Nothing, where all have ours.
    pub async fn refusal_time(&self, costs_in_use: &[String]) -> Result<Duration, Fault> {
        let own = &self.hasher.own_cost;
        if costs_in_use.iter().all(|cost| cost == own) {
            return Ok(Duration::ZERO);
        }
        let mut slowest = Duration::ZERO;
        for cost in costs_in_use.iter().chain([own]) {
            slowest = slowest.max(self.usual_time(cost).await?);
        }
        // Headroom for a slow run, in steps coarse enough not to follow each measurement.
        let step = Duration::from_millis(50);
        Ok(step * (slowest.mul_f32(1.5).div_duration_f32(step).ceil() as u32))
    }
}
