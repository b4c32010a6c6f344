//! Counting events and users, a bounded stretch at a time, and keeping the sums.

use crate::{
    domain::{
        base::{
            Timestamp, UserId,
            statistics::{Census, DailyCount},
        },
        history::EventKind,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

impl FromRow for DailyCount {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { day: row.take()?, kind: row.take()?, events: row.take()? })
    }
}

impl Db {
    /// The id of the last event that is in the daily counts.
    pub async fn counted_event(&self) -> Result<i64> {
        sql("SELECT counted_event FROM deployment WHERE id = 1").one(self).await
    }

    pub async fn daily_counts(&self, first_day: i64) -> Result<Vec<DailyCount>> {
        sql("SELECT day, kind, events FROM daily_counts WHERE day >= $1")
            .bind(first_day)
            .all(self)
            .await
    }

    /// Where the next `limit` events end, stopping short of any that is newer than `settled`.
    pub async fn end_of_events(&self, after: i64, limit: i64, settled: Timestamp) -> Result<i64> {
        sql("SELECT coalesce(min(CASE WHEN at > $3 THEN id END) - 1, max(id), $1)
             FROM (SELECT id, at FROM events WHERE id > $1 ORDER BY id LIMIT $2) AS oldest")
        .bind(after)
        .bind(limit)
        .bind(settled)
        .one(self)
        .await
    }

    pub async fn count_events(
        &self,
        kinds: &[EventKind],
        after: i64,
        last: i64,
    ) -> Result<Vec<DailyCount>> {
        sql("SELECT at / 86400000, kind, count(*) FROM events WHERE id > $1 AND id <= $2 AND kind || ''")
            .bind(after)
            .bind(last)
            .push_in_constants(kinds.iter().map(|kind| kind.as_str()))
            .push(" GROUP BY 1, 2")
            .all(self)
            .await
    }

    pub async fn census(&self) -> Result<Option<Census>> {
        let stored: Option<Json<Census>> =
            sql("SELECT census FROM deployment WHERE id = 1").one(self).await?;
        Ok(stored.map(|Json(census)| census))
    }

    /// Of the next `limit` users, with the last one's id.
    pub async fn count_users(
        &self,
        after: &UserId,
        limit: i64,
        at: Timestamp,
    ) -> Result<(Census, Option<UserId>)> {
        let query = sql("SELECT count(*), count(*) FILTER (WHERE has_passkey),
               count(*) FILTER (WHERE has_passkey OR has_seed), max(id)
             FROM (SELECT id, EXISTS (SELECT 1 FROM passkeys WHERE user_id = u.id) AS has_passkey,
                     EXISTS (SELECT 1 FROM totp_seeds WHERE id = u.id) AS has_seed
                   FROM users u WHERE id > $1 ORDER BY id LIMIT $2) AS given");
        let ((users, with_passkey), (protected, last)) =
            query.bind(after).bind(limit).one(self).await?;
        Ok((Census { at, users, with_passkey, protected }, last))
    }
}

impl Tx {
    /// False, and nothing is added, if another replica has counted these events.
    pub async fn add_daily_counts(
        &self,
        counts: &[DailyCount],
        after: i64,
        last: i64,
    ) -> Result<bool> {
        let claim =
            sql("UPDATE deployment SET counted_event = $2 WHERE id = 1 AND counted_event = $1");
        if !claim.bind(after).bind(last).changes(self).await? {
            return Ok(false);
        }
        for count in counts {
            sql("INSERT INTO daily_counts AS d (day, kind, events) VALUES ($1, $2, $3)
                 ON CONFLICT (day, kind) DO UPDATE SET events = d.events + $3")
            .bind(count.day)
            .bind(&count.kind)
            .bind(count.events)
            .run(self)
            .await?;
        }
        Ok(true)
    }

    pub async fn save_census(&self, census: Census) -> Result<()> {
        sql("UPDATE deployment SET census = $1 WHERE id = 1").bind(Json(census)).run(self).await?;
        Ok(())
    }
}
