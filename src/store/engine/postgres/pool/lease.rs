//! One connection while it is in use. No wait for the server is without a limit.

use std::time::Duration;

use deadpool::managed::Object;
use sqlx::{AssertSqlSafe, Connection as _, Executor, PgConnection, postgres::PgRow};
use tokio::time::{error::Elapsed, timeout};

use crate::store::{
    Result,
    engine::{
        Query,
        faults::{closed, no_answer},
        postgres::{
            pool::Connector,
            safeguards,
            safeguards::{ANSWER_TIME, Pace},
        },
    },
};

/// Dropped without `finish`, it rolls back.
pub struct Lease {
    /// None once it has been given back or closed.
    connection: Option<Object<Connector>>,
    transaction: Option<Pace>,
}

impl Lease {
    pub(super) fn new(mut connection: Object<Connector>) -> Self {
        connection.is_settled = false;
        Self { connection: Some(connection), transaction: None }
    }

    pub(super) async fn begin(mut self, pace: Pace) -> Result<Self> {
        self.transaction = Some(Pace::Usual);
        self.run_script(safeguards::begin(pace)).await?;
        self.transaction = Some(pace);
        Ok(self)
    }

    pub async fn fetch_all(&mut self, query: Query) -> Result<Vec<PgRow>> {
        let answer = timeout(self.patience(), self.wire()?.fetch_all(query.postgres())).await;
        self.judge(answer)
    }

    /// The number of rows changed.
    pub async fn execute(&mut self, query: Query) -> Result<u64> {
        let answer = timeout(self.patience(), self.wire()?.execute(query.postgres())).await;
        Ok(self.judge(answer)?.rows_affected())
    }

    pub async fn run_script(&mut self, script: String) -> Result<()> {
        let script = sqlx::raw_sql(AssertSqlSafe(script));
        let answer = timeout(self.patience(), self.wire()?.execute(script)).await;
        self.judge(answer).map(drop)
    }

    /// Commits, if a transaction is open.
    pub async fn finish(mut self) -> Result<()> {
        if self.transaction.is_some() {
            self.run_script("COMMIT".to_owned()).await?;
        }
        self.connection.take().ok_or_else(closed)?.is_settled = true;
        Ok(())
    }

    fn patience(&self) -> Duration {
        if self.transaction == Some(Pace::Long) { Duration::MAX } else { ANSWER_TIME }
    }

    fn wire(&mut self) -> Result<&mut PgConnection> {
        Ok(&mut self.connection.as_mut().ok_or_else(closed)?.wire)
    }

    fn judge<T>(&mut self, answer: std::result::Result<sqlx::Result<T>, Elapsed>) -> Result<T> {
        let is_no_primary = match &answer {
            Ok(outcome) => outcome.as_ref().is_err_and(safeguards::is_read_only),
            Err(_) => true,
        };
        if let Some(connection) = self.connection.take_if(|_| is_no_primary) {
            if let Some(pool) = Object::pool(&connection) {
                pool.manager().give_up_on_the_server_of(&connection);
            }
            drop(Object::take(connection));
        }
        Ok(answer.map_err(|_| no_answer())??)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        if let Some(connection) = self.connection.take()
            && let Ok(runtime) = tokio::runtime::Handle::try_current()
        {
            runtime.spawn(settle(connection, self.transaction.is_some()));
        }
    }
}

/// Cheaper than a new connection, which each refusal and each caller who hangs up would cost.
async fn settle(mut connection: Object<Connector>, is_in_transaction: bool) {
    let wire = &mut connection.wire;
    let settling = async {
        match is_in_transaction {
            true => wire.execute(sqlx::raw_sql("ROLLBACK")).await.map(drop),
            false => wire.ping().await,
        }
    };
    match timeout(ANSWER_TIME, settling).await {
        Ok(Ok(())) => connection.is_settled = true,
        _ => drop(Object::take(connection)),
    }
}
