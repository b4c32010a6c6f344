//! What concerns the whole deployment: whether it can write, its time, and its one lock.

use crate::{
    domain::base::{Timestamp, clock_jump::Timeline},
    store::{Db, Result, Store, Tx, engine::sql},
};

impl Db {
    /// None on SQLite, which has no clock but ours.
    pub async fn time(&self) -> Result<Option<Timestamp>> {
        if !self.is_postgres() {
            return Ok(None);
        }
        sql("SELECT CAST(extract(epoch FROM clock_timestamp()) * 1000 AS BIGINT)").one(self).await
    }

    pub async fn timeline(&self) -> Result<Timeline> {
        let query = sql("SELECT believed_time, jumped_to FROM deployment WHERE id = 1");
        let (believed, jumped_to) = query.one(self).await?;
        Ok(Timeline { believed, jumped_to })
    }
}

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
    pub async fn save_timeline(&self, Timeline { believed, jumped_to }: Timeline) -> Result<()> {
        let query = sql("UPDATE deployment SET believed_time = $1, jumped_to = $2 WHERE id = 1");
        query.bind(believed).bind(jumped_to).run(self).await.map(drop)
    }

    /// Holds back every other replica's deployment-wide work until the commit.
    pub async fn lock_deployment(&self) -> Result<()> {
        sql("UPDATE deployment SET feed_position = feed_position WHERE id = 1").run(self).await?;
        Ok(())
    }
}
