//! On PostgreSQL a group takes only the rows that are free. It waits for no lock, so one user
//! cannot hold up the others and no two replicas can deadlock. Whoever is left out waits alone.

use super::{AdminOutcome, Queue, Waiting, commit, fail, spend, write_together};
use crate::{
    domain::oauth::Exchange,
    store::{GATHERING_TIME, MAX_KEYS, Result, Tx, engine::transaction::Writes},
};

pub async fn serve(writes: Writes, mut queue: Queue) {
    let mut arrived = Vec::new();
    while queue.recv_many(&mut arrived, MAX_KEYS).await > 0 {
        let writing = match <[Waiting; 1]>::try_from(std::mem::take(&mut arrived)) {
            Ok([only]) => tokio::spawn(alone(writes.clone(), only)),
            Err(group) => tokio::spawn(together(writes.clone(), group)),
        };
        let _ = tokio::time::timeout(GATHERING_TIME, writing).await;
    }
}

async fn together(writes: Writes, mut group: Vec<Waiting>) {
    let locked = async {
        let tx = writes.begin().await?;
        let grants = group.iter().map(|waiting| waiting.exchange.grant());
        let held = tx.hold_free_grants(grants.collect()).await?;
        Ok((tx, held))
    };
    let (tx, held) = match locked.await {
        Ok(locked) => locked,
        Err(fault) => return fail(group.into_iter().map(|waiting| waiting.caller), &fault),
    };
    group.retain(|waiting| !waiting.caller.is_closed());
    for left_out in group.extract_if(.., |waiting| !held.contains(waiting.exchange.grant())) {
        tokio::spawn(alone(writes.clone(), left_out));
    }
    write_together(tx, group.into_iter()).await;
}

async fn alone(writes: Writes, Waiting { exchange, mut caller, .. }: Waiting) {
    let written = tokio::select! {
        biased;
        () = caller.closed() => return,
        written = write_alone(&writes, exchange) => written,
    };
    match written {
        Ok(Some(tx)) => commit(tx, vec![(caller, true)]).await,
        Ok(None) => drop(caller.send(AdminOutcome::Lost)),
        Err(fault) => fail([caller], &fault),
    }
}

/// Locks the user or the session before the grant, as ending a session does. A loser is rolled back.
async fn write_alone(writes: &Writes, exchange: Exchange) -> Result<Option<Tx>> {
    let tx = writes.begin().await?;
    if let Exchange::Code(redemption) = &exchange {
        // Or a logout could miss this client when it looks for those to tell.
        tx.hold_user(&redemption.user).await?;
    }
    tx.save_session_uses(Vec::from_iter(exchange.session_use().cloned())).await?;
    let stored = spend(&tx, &[exchange]).await?;
    Ok((!stored.is_empty()).then_some(tx))
}
