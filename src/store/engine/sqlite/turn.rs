//! One transaction's loan of SQLite's writing connection.

use tokio::sync::oneshot;

use super::connection::{Connection, Done};
use crate::{
    domain::base::Fault,
    store::{
        Result,
        engine::{Query, faults::closed},
    },
};

pub type Receipt = oneshot::Sender<Result<()>>;

/// With a receipt the turn is to be kept; without one, undone.
pub type Returned = (Connection, Option<Receipt>);

pub struct Turn {
    loan: Option<(Connection, oneshot::Sender<Returned>)>,
    receipt: Option<Receipt>,
    /// A statement began and was not seen to succeed. SQLite may have abandoned the transaction
    /// for it, so nothing more runs and the turn cannot be kept.
    in_doubt: bool,
}

impl Turn {
    pub fn new(connection: Connection, owner: oneshot::Sender<Returned>) -> Self {
        Self { loan: Some((connection, owner)), receipt: None, in_doubt: false }
    }

    pub async fn run(&mut self, query: Query) -> Result<Done> {
        let done = self.start_statement()?.run(query).await?;
        self.in_doubt = false;
        Ok(done)
    }

    pub async fn run_script(&mut self, script: String) -> Result<()> {
        self.start_statement()?.run_script(script).await?;
        self.in_doubt = false;
        Ok(())
    }

    pub async fn commit(mut self) -> Result<()> {
        self.start_statement()?;
        let (receipt, durable) = oneshot::channel();
        self.receipt = Some(receipt);
        drop(self);
        durable.await.map_err(|_| closed())?
    }

    fn start_statement(&mut self) -> Result<&Connection> {
        if std::mem::replace(&mut self.in_doubt, true) {
            return Err(Fault::internal("a transaction went on after a statement had failed"));
        }
        self.loan.as_ref().map(|(connection, _)| connection).ok_or_else(closed)
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        if let Some((connection, owner)) = self.loan.take() {
            let _ = owner.send((connection, self.receipt.take()));
        }
    }
}
