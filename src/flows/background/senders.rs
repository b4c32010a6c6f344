//! Sharing one process's senders, so that no recipient and no caller can hold them all. Awaited
//! jobs and the rest have senders of their own, so that a slow notice holds up no link.

use std::collections::HashMap;

use tokio::task::{Id, JoinSet};

use crate::{
    domain::admin::webhook::MAX_WEBHOOKS,
    store::{Job, Queue},
};

pub struct Senders {
    for_awaited: usize,
    for_the_rest: usize,
    for_one_recipient: usize,
    tasks: JoinSet<()>,
    at_work: HashMap<Id, Errand>,
}

struct Errand {
    is_awaited: bool,
    recipient: Option<String>,
    origin: Option<String>,
}

impl Senders {
    pub fn of(queue: Queue) -> Self {
        let (for_awaited, for_the_rest, for_one_recipient) = match queue {
            Queue::Mail => (8, 4, 1),
            Queue::Logout => (64, 0, 16),
            // Enough for every endpoint at once.
            Queue::Webhook => (4 * MAX_WEBHOOKS, 0, 4),
        };
        let (tasks, at_work) = Default::default();
        Self { for_awaited, for_the_rest, for_one_recipient, tasks, at_work }
    }

    /// The recipients and origins that have their share already, or None if no sender is free.
    pub fn room(&self, is_awaited: bool) -> Option<Vec<&str>> {
        let senders = if is_awaited { self.for_awaited } else { self.for_the_rest };
        let errands = || self.at_work.values().filter(|errand| errand.is_awaited == is_awaited);
        let recipients = errands().filter_map(|errand| errand.recipient.as_deref());
        let origins = errands().filter_map(|errand| errand.origin.as_deref());
        (errands().count() < senders).then(|| {
            [at_least(self.for_one_recipient, recipients), at_least(senders / 2, origins)].concat()
        })
    }

    pub fn start<F: Future<Output = ()> + Send + 'static>(
        &mut self,
        job: Job,
        work: impl FnOnce(Job) -> F,
    ) {
        let errand = Errand {
            is_awaited: job.is_awaited,
            recipient: job.recipient.clone(),
            origin: job.origin.clone(),
        };
        self.at_work.insert(self.tasks.spawn(work(job)).id(), errand);
    }

    /// None if none is at work.
    pub async fn one_finishes(&mut self) -> Option<()> {
        let finished = self.tasks.join_next_with_id().await?;
        self.at_work.remove(&finished.map_or_else(|panic| panic.id(), |(id, ())| id));
        Some(())
    }
}

/// The names that occur that many times.
fn at_least<'a>(times: usize, names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut names: Vec<_> = names.collect();
    names.sort_unstable();
    names
        .chunk_by(|one, next| one == next)
        .filter(|same| same.len() >= times)
        .map(|same| same[0])
        .collect()
}
