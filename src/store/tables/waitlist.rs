//! The waitlist.

use crate::{
    domain::{
        account::Email,
        base::{Timestamp, language::Preference},
        sign_in::admission::WaitlistEntry,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

const SELECT: &str = "SELECT id, email, client_id, language, created_at FROM waitlist";

impl FromRow for WaitlistEntry {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            email: row.take()?,
            client_id: row.take()?,
            language: row.take::<Option<String>>()?.map(|tag| Preference { tag, is_chosen: false }),
            created_at: row.take()?,
        })
    }
}

impl Db {
    /// The longest waiting first.
    pub async fn waitlist_after(&self, id: &str, limit: i64) -> Result<Vec<WaitlistEntry>> {
        sql(SELECT).push(" WHERE id > $1 ORDER BY id LIMIT $2").bind(id).bind(limit).all(self).await
    }

    pub async fn waitlist_entry(&self, id: &str) -> Result<Option<WaitlistEntry>> {
        sql(SELECT).push(" WHERE id = $1").bind(id).optional(self).await
    }

    pub async fn waitlist_entry_of(&self, email: &Email) -> Result<Option<WaitlistEntry>> {
        sql(SELECT).push(" WHERE email = $1").bind(email).optional(self).await
    }
}

impl Tx {
    /// False if the address has a place already, which it keeps.
    pub async fn insert_waitlist_entry(
        &self,
        entry: &WaitlistEntry,
        until: Timestamp,
    ) -> Result<bool> {
        sql("INSERT INTO waitlist (id, email, client_id, language, created_at, expires_at)
             VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING")
        .bind(&entry.id)
        .bind(&entry.email)
        .bind(&entry.client_id)
        .bind(entry.language.as_ref().map(|language| &language.tag))
        .bind(entry.created_at)
        .bind(until)
        .changes(self)
        .await
    }

    pub async fn delete_waitlist_entry(&self, email: &Email) -> Result<bool> {
        sql("DELETE FROM waitlist WHERE email = $1").bind(email).changes(self).await
    }
}
