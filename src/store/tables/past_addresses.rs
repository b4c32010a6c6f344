//! The addresses that an account has left, kept as long as its history.

use crate::{
    domain::{email::Email, id::UserId, time::Timestamp},
    store::{Db, Result, Tx, engine::sql},
};

impl Db {
    /// Each with the time that it was left, the earliest first.
    pub async fn past_addresses_of(
        &self,
        user: &UserId,
        since: Timestamp,
    ) -> Result<Vec<(Email, Timestamp)>> {
        sql("SELECT email, left_at FROM past_addresses WHERE user_id = $1 AND left_at >= $2
             ORDER BY left_at")
        .bind(user)
        .bind(since)
        .all(self)
        .await
    }
}

impl Tx {
    pub async fn insert_past_address(
        &self,
        user: &UserId,
        email: &Email,
        now: Timestamp,
        until: Timestamp,
    ) -> Result<()> {
        sql("INSERT INTO past_addresses (user_id, email, left_at, expires_at)
             VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING")
        .bind(user)
        .bind(email)
        .bind(now)
        .bind(until)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn delete_past_addresses_since(&self, user: &UserId, since: Timestamp) -> Result<()> {
        let query = sql("DELETE FROM past_addresses WHERE user_id = $1 AND left_at >= $2");
        query.bind(user).bind(since).run(self).await?;
        Ok(())
    }
}
