//! One transaction's loan of SQLite's writing connection.

use sqlx::{Execute, Executor, Sqlite, SqliteConnection, sqlite::SqliteRow};
use tokio::sync::oneshot;

use crate::{
    domain::failure::Fault,
    store::{Result, engine::faults::closed},
};

pub type Receipt = oneshot::Sender<Result<()>>;

/// With a receipt the turn is to be kept; without one, undone.
pub type Returned = (SqliteConnection, Option<Receipt>);

pub struct Turn {
    loan: Option<(SqliteConnection, oneshot::Sender<Returned>)>,
    receipt: Option<Receipt>,
    /// A statement began and was not seen to succeed. SQLite may have abandoned the transaction
    /// for it, so nothing more runs and the turn cannot be kept.
    in_doubt: bool,
}

impl Turn {
    pub fn new(connection: SqliteConnection, owner: oneshot::Sender<Returned>) -> Self {
        Self { loan: Some((connection, owner)), receipt: None, in_doubt: false }
    }

    /// The number of rows changed.
    pub async fn execute(
        &mut self,
        statement: impl Execute<'static, Sqlite> + 'static,
    ) -> Result<u64> {
        let done = self.start_statement()?.execute(statement).await?;
        self.in_doubt = false;
        Ok(done.rows_affected())
    }

    pub async fn fetch_all(
        &mut self,
        statement: impl Execute<'static, Sqlite> + 'static,
    ) -> Result<Vec<SqliteRow>> {
        let rows = self.start_statement()?.fetch_all(statement).await?;
        self.in_doubt = false;
        Ok(rows)
    }

    pub async fn commit(mut self) -> Result<()> {
        self.start_statement()?;
        let (receipt, durable) = oneshot::channel();
        self.receipt = Some(receipt);
        drop(self);
        durable.await.map_err(|_| closed())?
    }

    fn start_statement(&mut self) -> Result<&mut SqliteConnection> {
        if std::mem::replace(&mut self.in_doubt, true) {
            return Err(Fault::internal("a transaction went on after a statement had failed"));
        }
        self.loan.as_mut().map(|(connection, _)| connection).ok_or_else(closed)
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        if let Some((connection, owner)) = self.loan.take() {
            let _ = owner.send((connection, self.receipt.take()));
        }
    }
}
