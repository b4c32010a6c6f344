//! The addresses that an account has left, kept as long as its history.

use crate::{
    domain::{
        account::Email,
        base::{Timestamp, UserId},
    },
    store::{Db, Result, Tx, engine::sql},
};

impl Db {
    /// Each with the time that it was left, the earliest first.
    pub async fn past_addresses_of(&self, user: &UserId) -> Result<Vec<(Email, Timestamp)>> {
        let query =
            sql("SELECT email, left_at FROM past_addresses WHERE user_id = $1 ORDER BY left_at");
        query.bind(user).all(self).await
    }

    /// The one that the account had then, if it has moved since.
    pub async fn address_at(&self, user: &UserId, then: Timestamp) -> Result<Option<Email>> {
        sql("SELECT email FROM past_addresses WHERE user_id = $1 AND left_at >= $2 AND NOT is_given_up
             ORDER BY left_at LIMIT 1").bind(user).bind(then).optional(self).await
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

    pub async fn give_up_past_addresses_since(
        &self,
        user: &UserId,
        since: Timestamp,
    ) -> Result<()> {
        let query = sql(
            "UPDATE past_addresses SET is_given_up = TRUE WHERE user_id = $1 AND left_at >= $2",
        );
        query.bind(user).bind(since).run(self).await?;
        Ok(())
    }
}
