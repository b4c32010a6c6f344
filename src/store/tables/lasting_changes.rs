//! What operators have done that `user secure` may have to undo.

use crate::{
    domain::{admin::lasting_change::LastingChange, base::Timestamp},
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

impl FromRow for LastingChange {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            at: row.take()?,
            by_user: row.take()?,
            by_key: row.take()?,
            change: row.take()?,
            subject: row.take()?,
            previous: row.take()?,
        })
    }
}

impl Db {
    /// Oldest first.
    pub async fn lasting_changes_since(&self, since: Timestamp) -> Result<Vec<LastingChange>> {
        let query =
            sql("SELECT id, at, by_user, by_key, kind, subject, previous FROM lasting_changes
             WHERE at >= $1 ORDER BY at, id");
        query.bind(since).all(self).await
    }
}

impl Tx {
    pub async fn insert_lasting_change(&self, one: &LastingChange) -> Result<()> {
        sql("INSERT INTO lasting_changes (id, at, by_user, by_key, kind, subject, previous)
             VALUES ($1, $2, $3, $4, $5, $6, $7)")
        .bind(&one.id)
        .bind(one.at)
        .bind(&one.by_user)
        .bind(&one.by_key)
        .bind(one.change.into_str())
        .bind(&one.subject)
        .bind(&one.previous)
        .run(self)
        .await
        .map(drop)
    }

    pub async fn delete_lasting_change(&self, id: &str) -> Result<()> {
        sql("DELETE FROM lasting_changes WHERE id = $1").bind(id).run(self).await.map(drop)
    }
}
