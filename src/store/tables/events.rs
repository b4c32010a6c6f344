//! The history, and the feed that apps read it by.

use crate::{
    domain::{
        event::{Event, Kind},
        failure::Fault,
        id::{ClientId, UserId},
        time::Timestamp,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, ToValue, sql},
    },
};

const SELECT: &str = "SELECT id, at, kind, user_id, client_id, operator, ip, user_agent, detail, position FROM events";

pub struct StoredEvent {
    pub id: i64,
    pub event: Event,
    pub position: Option<i64>,
}

#[derive(Default)]
pub struct EventFilter {
    pub user: Option<UserId>,
    pub client: Option<ClientId>,
    pub kind: Option<Kind>,
}

impl FromRow for StoredEvent {
    fn read(row: &mut Row) -> Result<Self> {
        let id = row.take()?;
        let event = Event {
            at: row.take()?,
            kind: Kind::parse(&row.take::<String>()?)
                .ok_or_else(|| Fault::internal("an event is of an unknown kind"))?,
            user_id: row.take()?,
            client_id: row.take()?,
            operator: row.take()?,
            ip: row.take()?,
            user_agent: row.take()?,
            detail: row.take()?,
        };
        Ok(Self { id, event, position: row.take()? })
    }
}

impl Db {
    /// Newest first, from below the id `before`.
    pub async fn events(
        &self,
        filter: &EventFilter,
        before: Option<i64>,
        limit: i64,
    ) -> Result<Vec<StoredEvent>> {
        let mut query = sql(SELECT).push(" WHERE id < ").push_bind(before.unwrap_or(i64::MAX));
        if let Some(user) = &filter.user {
            query = query.push(" AND user_id = ").push_bind(user);
        }
        // A user has few events, so with one the other indexes are kept out of the plan.
        let equals = if filter.user.is_some() { " || '' = " } else { " = " };
        if let Some(client) = &filter.client {
            query = query.push(" AND client_id").push(equals).push_bind(client);
        }
        if let Some(kind) = filter.kind {
            query = query.push(" AND kind").push(equals).push_bind(kind.as_str());
        }
        query.push(" ORDER BY id DESC LIMIT ").push_bind(limit).all(self).await
    }

    /// Those of the ids whose deletion is still in the history.
    pub async fn deleted_among(&self, ids: Vec<Option<&UserId>>) -> Result<Vec<UserId>> {
        if ids.is_empty() {
            return Ok(Vec::new());
        }
        let query = sql("SELECT user_id FROM events WHERE kind || '' = $1 AND user_id IN ")
            .bind(Kind::UserDeleted.as_str());
        query.push_rows([ids.iter().map(ToValue::to_value).collect()]).all(self).await
    }

    pub async fn last_feed_position(&self) -> Result<i64> {
        sql("SELECT feed_position FROM deployment WHERE id = 1").one(self).await
    }

    /// Oldest first, from above the position `after`.
    pub async fn feed(&self, after: i64, limit: i64) -> Result<Vec<StoredEvent>> {
        let query = sql(SELECT).push(" WHERE position > $1 ORDER BY position LIMIT $2");
        query.bind(after).bind(limit).all(self).await
    }
}

impl Tx {
    pub async fn insert_event(&self, event: &Event, until: Timestamp) -> Result<()> {
        sql("INSERT INTO events (at, kind, user_id, client_id, operator, ip, user_agent, detail,
               expires_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)")
        .bind(event.at)
        .bind(event.kind.as_str())
        .bind(&event.user_id)
        .bind(&event.client_id)
        .bind(&event.operator)
        .bind(&event.ip)
        .bind(&event.user_agent)
        .bind(&event.detail)
        .bind(until)
        .run(self)
        .await?;
        Ok(())
    }

    /// Leaves only what happened and when, so that the feed keeps its order.
    pub async fn anonymize_events_of(&self, user: &UserId) -> Result<()> {
        sql("UPDATE events SET ip = NULL, user_agent = NULL, detail = NULL WHERE user_id = $1")
            .bind(user)
            .run(self)
            .await?;
        Ok(())
    }

    /// Gives committed events their place in the feed. Ids will not do: on PostgreSQL a lower id
    /// can commit after a higher one has been read.
    pub async fn publish_events(&self, limit: i64) -> Result<()> {
        self.lock_deployment().await?;
        let published = sql("UPDATE events SET position = fresh.place
             FROM (SELECT id, (SELECT feed_position FROM deployment)
                     + row_number() OVER (ORDER BY id) AS place
                   FROM (SELECT id FROM events WHERE position IS NULL
                         ORDER BY position, id LIMIT $1) AS oldest) AS fresh
             WHERE events.id = fresh.id");
        let last = published.bind(limit).push(" RETURNING position").all::<i64>(self).await;
        if let Some(last) = last?.into_iter().max() {
            sql("UPDATE deployment SET feed_position = $1").bind(last).run(self).await?;
        }
        Ok(())
    }
}
