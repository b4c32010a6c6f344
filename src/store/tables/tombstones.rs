//! The marks of ids and addresses that are no longer in use.

use crate::store::{
    Db, Result, Tx,
    engine::{ToValue, sql},
};

impl Db {
    pub async fn tombstones_among(&self, marks: &[String]) -> Result<Vec<String>> {
        if marks.is_empty() {
            return Ok(Vec::new());
        }
        let query = sql("SELECT mark FROM tombstones WHERE mark");
        query.push_in(marks.iter().map(ToValue::to_value)).all(self).await
    }
}

impl Tx {
    pub async fn insert_tombstone(&self, mark: &str) -> Result<()> {
        let query = sql("INSERT INTO tombstones (mark) VALUES ($1) ON CONFLICT DO NOTHING");
        query.bind(mark).run(self).await?;
        Ok(())
    }
}
