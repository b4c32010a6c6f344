//! Sharing one process's senders, so that neither notices nor one recipient can hold them all.

use std::collections::HashMap;

use tokio::task::{Id, JoinSet};

use crate::store::{Job, Queue};

pub struct Senders {
    in_all: usize,
    /// For jobs that nobody waits for.
    for_the_rest: usize,
    /// Of each of the two kinds, so that a slow notice holds up no link.
    for_one_recipient: usize,
    tasks: JoinSet<()>,
    at_work: HashMap<Id, (bool, Option<String>)>,
}

impl Senders {
    pub fn of(queue: Queue) -> Self {
        let (in_all, for_the_rest, for_one_recipient) = match queue {
            Queue::Mail => (8, 4, 1),
            Queue::Logout => (64, 0, 16),
        };
        let (tasks, at_work) = Default::default();
        Self { in_all, for_the_rest, for_one_recipient, tasks, at_work }
    }

    /// The recipients who have their share already, or None if no sender is free for this kind.
    pub fn room(&self, is_awaited: bool) -> Option<Vec<&str>> {
        let of_kind = self.at_work.values().filter(|(kind, _)| *kind == is_awaited);
        let is_full = self.at_work.len() >= self.in_all
            || (!is_awaited && of_kind.clone().count() >= self.for_the_rest);
        let mut recipients: Vec<_> = of_kind.filter_map(|(_, to)| to.as_deref()).collect();
        recipients.sort_unstable();
        let served = recipients.chunk_by(|one, next| one == next);
        let served = served.filter(|jobs| jobs.len() >= self.for_one_recipient).map(|jobs| jobs[0]);
        (!is_full).then(|| served.collect())
    }

    pub fn start<F: Future<Output = ()> + Send + 'static>(
        &mut self,
        job: Job,
        work: impl FnOnce(Job) -> F,
    ) {
        let about = (job.is_awaited, job.recipient.clone());
        self.at_work.insert(self.tasks.spawn(work(job)).id(), about);
    }

    /// None if none is at work.
    pub async fn one_finishes(&mut self) -> Option<()> {
        let finished = self.tasks.join_next_with_id().await?;
        self.at_work.remove(&finished.map_or_else(|panic| panic.id(), |(id, ())| id));
        Some(())
    }
}
