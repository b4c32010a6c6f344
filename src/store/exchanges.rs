//! The token endpoint's writes. On SQLite those that wait for the writer together share their
//! statements.
//!
//! On PostgreSQL each has a transaction of its own: there a statement over several users' rows
//! would wait for any of them, and could deadlock with another replica's.

use tokio::sync::{mpsc, oneshot};

use super::{
    Result, Store, Tx,
    faults::closed,
    query::MAX_KEYS,
    transaction::{Target, Writes},
};
use crate::domain::{grant::Exchange, id::Digest};

/// The winner is given something that says when its write is durable.
type Verdict = Result<Option<oneshot::Receiver<Result<()>>>>;
type Waiting = (Exchange, oneshot::Sender<Verdict>);

pub(super) struct Exchanges(Option<mpsc::UnboundedSender<Waiting>>);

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
        let (sender, verdict) = oneshot::channel();
        queue.send((exchange, sender)).map_err(|_| closed())?;
        let Some(durable) = verdict.await.map_err(|_| closed())?? else { return Ok(None) };
        let prepared = prepare();
        durable.await.map_err(|_| closed())??;
        Ok(Some(prepared))
    }
}

/// A task, so that a caller who hangs up cannot interrupt the others' write.
async fn serve(writes: Writes, mut queue: mpsc::UnboundedReceiver<Waiting>) {
    while let Some(first) = queue.recv().await {
        let tx = writes.begin().await;
        // If the writer cannot be had, nobody is left to wait for it a second time.
        let most = if tx.is_ok() { MAX_KEYS } else { usize::MAX };
        let (exchanges, callers): (Vec<_>, Vec<_>) = std::iter::once(first)
            .chain(std::iter::from_fn(|| queue.try_recv().ok()))
            .filter(|(_, caller)| !caller.is_closed())
            .take(most)
            .unzip();
        let written = async {
            let tx = tx?;
            write(&tx, &exchanges).await.map(|placed| (tx, placed))
        };
        match written.await {
            Ok((tx, placed)) => {
                let won = exchanges.iter().map(|exchange| placed.contains(&exchange.successor()));
                commit(tx, callers.into_iter().zip(won).collect()).await;
            }
            Err(fault) => {
                callers.into_iter().for_each(|caller| drop(caller.send(Err(fault.clone()))));
            }
        }
    }
}

/// The flush begins first, so that it goes on while the winners sign their tokens. The losers hear
/// last, when what beat them can be read.
async fn commit(tx: Tx, callers: Vec<(oneshot::Sender<Verdict>, bool)>) {
    let (mut winners, mut losers) = (Vec::new(), Vec::new());
    let tell_winners = async {
        for (caller, won) in callers {
            if won {
                let (sender, durable) = oneshot::channel();
                drop(caller.send(Ok(Some(durable))));
                winners.push(sender);
            } else {
                losers.push(caller);
            }
        }
    };
    let (committed, ()) = tokio::join!(biased; tx.commit(), tell_winners);
    winners.into_iter().for_each(|winner| drop(winner.send(committed.clone())));
    losers.into_iter().for_each(|loser| drop(loser.send(committed.clone().map(|()| None))));
}

/// Returns the successors that took their place. Of several for one grant, at most one does.
async fn write(tx: &Tx, exchanges: &[Exchange]) -> Result<Vec<Digest>> {
    let (mut redemptions, mut renewals) = (Vec::new(), Vec::new());
    for exchange in exchanges {
        match exchange {
            Exchange::Code(redemption) => redemptions.push(redemption),
            Exchange::Token(renewal) => renewals.push(renewal),
        }
    }
    // Users, then sessions, then grants: the order in which ending a session takes them.
    for redemption in &redemptions {
        // Or a logout could miss this client when it looks for those to tell.
        tx.hold_user(&redemption.user).await?;
    }
    let uses = renewals.iter().flat_map(|renewal| renewal.session_use.clone()).collect();
    tx.save_session_uses(uses).await?;
    let rotated = tx.rotate_grants(&renewals).await?;
    renewals.retain(|renewal| rotated.contains(&renewal.successor));
    tx.extend_grants(&renewals).await?;
    Ok([rotated, tx.redeem_grants(&redemptions).await?].concat())
}
