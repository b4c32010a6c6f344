//! The one row that stands for the whole deployment.

use crate::{
    domain::time::Timestamp,
    store::{Result, Store, Tx, engine::sql},
};

impl Store {
    /// Succeeds only if a write can be made durable.
    pub async fn check_writable(&self, now: Timestamp) -> Result<()> {
        let tx = self.begin().await?;
        // SQLite skips a write that changes nothing, hence the time.
        sql("UPDATE deployment SET probed_at = $1 WHERE id = 1").bind(now).run(&tx).await?;
        tx.commit().await
    }
}

impl Tx {
    /// Holds back every other replica's deployment-wide work until the commit.
    pub async fn lock_deployment(&self) -> Result<()> {
        sql("UPDATE deployment SET feed_position = feed_position WHERE id = 1").run(self).await?;
        Ok(())
    }
}
