//! The token endpoint's writes. On SQLite those that wait for the writer together share their
//! statements.
//!
//! On PostgreSQL each has a transaction of its own: there a statement over several users' rows
//! would wait for any of them, and could deadlock with another replica's.

use tokio::{
    sync::{mpsc, oneshot},
    time::{Instant, timeout_at},
};

use super::{
    Result, Store, Tx,
    engine::{
        faults::{PATIENCE, closed, no_answer},
        query::MAX_KEYS,
        transaction::{Target, Writes},
    },
};
use crate::domain::{
    failure::Fault,
    grant::{Exchange, Renewal},
    id::Digest,
};

pub(super) struct Exchanges(Option<mpsc::UnboundedSender<Waiting>>);

struct Waiting {
    exchange: Exchange,
    caller: oneshot::Sender<Verdict>,
    deadline: Instant,
}

enum Verdict {
    Won { durable: oneshot::Receiver<Result<()>> },
    Lost,
    Failed(Fault),
}

impl Exchanges {
    pub fn start(writes: Writes) -> Self {
        Self(matches!(writes.target, Target::Sqlite(_)).then(|| {
            let (sender, queue) = mpsc::unbounded_channel();
            tokio::spawn(serve(writes, queue));
            sender
        }))
    }
}

impl Store {
    /// None if the code or token was spent or revoked first. For the one caller that spends it,
    /// `prepare` may run while the disk is busy, but its result is held until the write is durable.
    pub async fn exchange<T>(
        &self,
        exchange: Exchange,
        prepare: impl FnOnce() -> T,
    ) -> Result<Option<T>> {
        let Some(queue) = &self.exchanges.0 else {
            let tx = self.begin().await?;
            if write(&tx, &[exchange]).await?.is_empty() {
                return Ok(None);
            }
            tx.commit().await?;
            return Ok(Some(prepare()));
        };
        let (caller, verdict) = oneshot::channel();
        let waiting = Waiting { exchange, caller, deadline: Instant::now() + PATIENCE };
        queue.send(waiting).map_err(|_| closed())?;
        match verdict.await.map_err(|_| closed())? {
            Verdict::Won { durable } => {
                let prepared = prepare();
                durable.await.map_err(|_| closed())?.map(|()| Some(prepared))
            }
            Verdict::Lost => Ok(None),
            Verdict::Failed(fault) => Err(fault),
        }
    }
}

/// A task, so that a caller who hangs up cannot interrupt the others' write.
async fn serve(writes: Writes, mut queue: mpsc::UnboundedReceiver<Waiting>) {
    while let Some(first) = queue.recv().await {
        let begun = timeout_at(first.deadline, writes.begin()).await;
        let tx = match begun.unwrap_or_else(|_| Err(no_answer())) {
            Ok(tx) => tx,
            Err(fault) => {
                fail([first.caller], &fault);
                continue;
            }
        };
        let (exchanges, callers): (Vec<_>, Vec<_>) = std::iter::once(first)
            .chain(std::iter::from_fn(|| queue.try_recv().ok()))
            .filter(|waiting| !waiting.caller.is_closed())
            .map(|waiting| (waiting.exchange, waiting.caller))
            .take(MAX_KEYS)
            .unzip();
        match write(&tx, &exchanges).await {
            Ok(stored) => {
                let won = exchanges.iter().map(|exchange| stored.contains(&exchange.successor()));
                commit(tx, callers.into_iter().zip(won).collect()).await;
            }
            Err(fault) => fail(callers, &fault),
        }
    }
}

fn fail(callers: impl IntoIterator<Item = oneshot::Sender<Verdict>>, fault: &Fault) {
    for caller in callers {
        let _ = caller.send(Verdict::Failed(fault.clone()));
    }
}

/// The flush begins first, so that it goes on while the winners sign their tokens. The losers hear
/// last, when what beat them can be read.
async fn commit(tx: Tx, callers: Vec<(oneshot::Sender<Verdict>, bool)>) {
    let (mut winners, mut losers) = (Vec::new(), Vec::new());
    let tell_winners = async {
        for (caller, won) in callers {
            if won {
                let (winner, durable) = oneshot::channel();
                let _ = caller.send(Verdict::Won { durable });
                winners.push(winner);
            } else {
                losers.push(caller);
            }
        }
    };
    let (committed, ()) = tokio::join!(biased; tx.commit(), tell_winners);
    for winner in winners {
        let _ = winner.send(committed.clone());
    }
    for loser in losers {
        let _ = loser.send(committed.clone().map_or_else(Verdict::Failed, |()| Verdict::Lost));
    }
}

/// Returns the successors that were stored. Of several for one grant, at most one is.
async fn write(tx: &Tx, exchanges: &[Exchange]) -> Result<Vec<Digest>> {
    let (mut redemptions, mut renewals) = (Vec::new(), Vec::new());
    for exchange in exchanges {
        match exchange {
            Exchange::Code(redemption) => redemptions.push(redemption),
            Exchange::Token(renewal) => renewals.push(renewal),
        }
    }
    for redemption in &redemptions {
        // Or a logout could miss this client when it looks for those to tell.
        tx.hold_user(&redemption.user).await?;
    }
    // PostgreSQL has to lock the session before the grant, as ending a session does, and rolls a
    // loser back. On SQLite losers are committed with the rest, so only winners count as a use.
    if tx.is_postgres() {
        save_uses(tx, &renewals).await?;
    }
    let rotated = tx.rotate_grants(&renewals).await?;
    renewals.retain(|renewal| rotated.contains(&renewal.successor));
    if !tx.is_postgres() {
        save_uses(tx, &renewals).await?;
    }
    tx.extend_grants(&renewals).await?;
    let stored = [rotated, tx.redeem_grants(&redemptions).await?].concat();
    for exchange in exchanges {
        if let Some((grant, binding)) = exchange.key_binding()
            && stored.contains(&exchange.successor())
        {
            tx.bind_grant(grant, binding).await?;
        }
    }
    Ok(stored)
}

async fn save_uses(tx: &Tx, renewals: &[&Renewal]) -> Result<()> {
    let uses = renewals.iter().flat_map(|renewal| renewal.session_use.clone());
    tx.save_session_uses(uses.collect()).await
}

#[cfg(test)]
mod tests;
