//! The token endpoint's writes. Those that arrive together share a transaction and its statements.

mod on_postgres;
mod on_sqlite;

use tokio::{
    sync::{mpsc, oneshot},
    time::Instant,
};

use super::{
    Result, Store, Tx,
    engine::{
        faults::{PATIENCE, closed},
        transaction::{Target, Writes},
    },
};
use crate::domain::{
    base::{Digest, Fault},
    oauth::Exchange,
};

pub(super) struct Exchanges(mpsc::UnboundedSender<Waiting>);

type Queue = mpsc::UnboundedReceiver<Waiting>;

struct Waiting {
    exchange: Exchange,
    caller: oneshot::Sender<AdminOutcome>,
    deadline: Instant,
}

enum AdminOutcome {
    Won { durable: oneshot::Receiver<Result<()>> },
    Lost,
    Failed(Fault),
}

impl Exchanges {
    /// A task does the writing, so that a caller who hangs up cannot interrupt the others' write.
    pub fn start(writes: Writes) -> Self {
        let (sender, queue) = mpsc::unbounded_channel();
        match writes.target {
            Target::Sqlite(_) => tokio::spawn(on_sqlite::serve(writes, queue)),
            Target::Postgres(_) => tokio::spawn(on_postgres::serve(writes, queue)),
        };
        Self(sender)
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
        let (caller, verdict) = oneshot::channel();
        let waiting = Waiting { exchange, caller, deadline: Instant::now() + PATIENCE };
        self.exchanges.0.send(waiting).map_err(|_| closed())?;
        match verdict.await.map_err(|_| closed())? {
            AdminOutcome::Won { durable } => {
                let prepared = prepare();
                durable.await.map_err(|_| closed())?.map(|()| Some(prepared))
            }
            AdminOutcome::Lost => Ok(None),
            AdminOutcome::Failed(fault) => Err(fault),
        }
    }
}

/// For a transaction that has to wait for none of their rows. The losers are committed with the
/// rest, so only the winners count as a use of a session.
async fn write_together(tx: Tx, group: impl Iterator<Item = Waiting>) {
    let (exchanges, callers): (Vec<_>, Vec<_>) =
        group.map(|waiting| (waiting.exchange, waiting.caller)).unzip();
    let written = async {
        let stored = spend(&tx, &exchanges).await?;
        let has_won = |exchange: &&Exchange| stored.contains(&exchange.successor());
        let uses = exchanges.iter().filter(has_won).filter_map(Exchange::session_use);
        tx.save_session_uses(uses.cloned().collect()).await?;
        Ok(Vec::from_iter(exchanges.iter().map(|exchange| has_won(&exchange))))
    };
    match written.await {
        Ok(won) => commit(tx, callers.into_iter().zip(won).collect()).await,
        Err(fault) => fail(callers, &fault),
    }
}

fn fail(callers: impl IntoIterator<Item = oneshot::Sender<AdminOutcome>>, fault: &Fault) {
    for caller in callers {
        let _ = caller.send(AdminOutcome::Failed(fault.clone()));
    }
}

/// The flush begins first, so that it goes on while the winners sign their tokens. The losers hear
/// last, when what beat them can be read.
async fn commit(tx: Tx, callers: Vec<(oneshot::Sender<AdminOutcome>, bool)>) {
    let (mut winners, mut losers) = (Vec::new(), Vec::new());
    let tell_winners = async {
        for (caller, won) in callers {
            if won {
                let (winner, durable) = oneshot::channel();
                let _ = caller.send(AdminOutcome::Won { durable });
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
        let _ = loser
            .send(committed.clone().map_or_else(AdminOutcome::Failed, |()| AdminOutcome::Lost));
    }
}

/// Returns the successors that were stored. Of several for one grant, at most one is.
async fn spend(tx: &Tx, exchanges: &[Exchange]) -> Result<Vec<Digest>> {
    let (mut redemptions, mut renewals) = (Vec::new(), Vec::new());
    for exchange in exchanges {
        match exchange {
            Exchange::Code(redemption) => redemptions.push(redemption),
            Exchange::Token(renewal) => renewals.push(renewal),
        }
    }
    Ok([tx.rotate_grants(&renewals).await?, tx.redeem_grants(&redemptions).await?].concat())
}

#[cfg(test)]
mod tests;
