//! What concerns the whole deployment: whether it can write, and its one lock.

use crate::{
    domain::time::Timestamp,
    store::{Result, Store, Tx, engine::sql},
};

impl Store {
    /// Succeeds only if a write can be made durable. Its row is its own, so that it waits for no
    /// other replica's lock, and holds none that they need.
    pub async fn check_writable(&self, unique: &str, now: Timestamp) -> Result<()> {
        let (tx, subject) = (self.begin().await?, format!("probe:{unique}"));
        let insert =
            sql("INSERT INTO counters (subject, lane, hits, expires_at) VALUES ($1, '', 0, $2)");
        insert.bind(&subject).bind(now).run(&tx).await?;
        sql("DELETE FROM counters WHERE subject = $1").bind(&subject).run(&tx).await?;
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
