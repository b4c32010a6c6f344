//! Sign-ins that are under way.

use crate::{
    domain::{
        base::{AttemptId, Timestamp},
        sign_in::attempt::Attempt,
    },
    store::{
        Db, Result, Tx,
        engine::{Json, sql},
    },
};

impl Db {
    pub async fn attempt(&self, id: &AttemptId, now: Timestamp) -> Result<Option<Attempt>> {
        let query = sql("SELECT attempt FROM attempts WHERE id = $1 AND expires_at > $2");
        let text: Option<String> = query.bind(id).bind(now).optional(self).await?;
        // One that another version wrote in another shape is simply begun again.
        Ok(text.and_then(|text| serde_json::from_str(&text).ok()))
    }
}

impl Tx {
    pub async fn insert_attempt(&self, attempt: &Attempt, until: Timestamp) -> Result<()> {
        let query = sql("INSERT INTO attempts (id, attempt, expires_at) VALUES ($1, $2, $3)");
        query.bind(&attempt.id).bind(Json(attempt)).bind(until).run(self).await?;
        Ok(())
    }

    /// Never brings back an attempt that has finished meanwhile.
    pub async fn update_attempt(&self, attempt: &Attempt, until: Timestamp) -> Result<()> {
        let query = sql("UPDATE attempts SET attempt = $2, expires_at = $3 WHERE id = $1");
        query.bind(&attempt.id).bind(Json(attempt)).bind(until).run(self).await?;
        Ok(())
    }

    /// True for the one caller that finishes it.
    pub async fn finish_attempt(&self, id: &AttemptId) -> Result<bool> {
        sql("DELETE FROM attempts WHERE id = $1").bind(id).changes(self).await
    }
}
