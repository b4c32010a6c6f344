//! The history, and the feed that apps read it by.

use crate::{
    domain::{
        base::{ClientId, OrganizationId, Timestamp, UserId},
        history::{Detail, Event, EventKind},
    },
    store::{
        Db, Result, Tx,
        engine::{Column, FromRow, Json, Row, ToValue, sql},
    },
};

const SELECT: &str = "SELECT id, at, kind, user_id, client_id, operator, ip, user_agent, detail,
    organization_id, actor_id, position FROM events";

pub struct StoredEvent {
    pub id: i64,
    pub event: Event,
    pub position: Option<i64>,
}

#[derive(Default)]
pub struct EventFilter {
    pub user: Option<UserId>,
    pub client: Option<ClientId>,
    pub organization: Option<OrganizationId>,
    pub kind: Option<EventKind>,
    /// Leaves out that an operator looked.
    pub without_looks: bool,
    pub lowest_id: Option<i64>,
}

impl Column for Detail {
    /// One that another version wrote is shown as it is stored.
    fn read_nullable(row: &mut Row) -> Result<Option<Self>> {
        let read = |text: String| serde_json::from_str(&text).unwrap_or(Self::Text(text));
        Ok(String::read_nullable(row)?.map(read))
    }
}

impl FromRow for StoredEvent {
    fn read(row: &mut Row) -> Result<Self> {
        let id = row.take()?;
        let event = Event {
            at: row.take()?,
            kind: EventKind::parse(&row.take::<String>()?).unwrap_or(EventKind::Unknown),
            user_id: row.take()?,
            client_id: row.take()?,
            operator: row.take()?,
            ip: row.take()?,
            user_agent: row.take()?,
            detail: row.take()?,
            organization_id: row.take()?,
            actor_id: row.take()?,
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
        if filter.without_looks {
            query = query
                .push(" AND kind NOT")
                .push_in_constants(EventKind::LOOKS.map(EventKind::as_str).into_iter());
        }
        if let Some(id) = filter.lowest_id {
            query = query.push(" AND id >= ").push_bind(id);
        }
        // The first of these chooses the index.
        let mut wanted = [
            filter.user.as_ref().map(|user| ("user_id", user.to_value())),
            filter.organization.as_ref().map(|id| ("organization_id", id.to_value())),
            filter.kind.map(|kind| ("kind", kind.as_str().to_value())),
            filter.client.as_ref().map(|client| ("client_id", client.to_value())),
        ]
        .into_iter()
        .flatten();
        let Some((first, value)) = wanted.next() else {
            return query.push(" ORDER BY id DESC LIMIT ").push_bind(limit).all(self).await;
        };
        // Those events are few, so the other indexes are kept out of the plan.
        let are_few =
            filter.user.is_some() || filter.organization.is_some() || filter.lowest_id.is_some();
        for (column, value) in wanted {
            let equals = if are_few { " || '' = " } else { " = " };
            query = query.push(" AND ").push(column).push(equals).push_value(value);
        }
        query.newest_with(first, value, self).push(" LIMIT ").push_bind(limit).all(self).await
    }

    /// How many of the latest `most` events of this kind are from `since` on.
    pub async fn count_recent_events(
        &self,
        kind: EventKind,
        since: Timestamp,
        most: i64,
    ) -> Result<i64> {
        let latest =
            sql("SELECT count(*) FROM (SELECT at FROM events WHERE id < ").push_bind(i64::MAX);
        let latest = latest
            .newest_with("kind", kind.as_str().to_value(), self)
            .push(" LIMIT ")
            .push_bind(most);
        latest.push(") latest WHERE at >= ").push_bind(since).one(self).await
    }

    /// The user's latest event of each of these kinds, newest first. No flood of others hides one.
    pub async fn latest_of_each(&self, user: &UserId, kinds: &[EventKind]) -> Result<Vec<Event>> {
        let query = sql(SELECT)
            .push(" WHERE id IN (SELECT max(id) FROM events WHERE user_id = $1 AND kind || ''");
        let query = query.bind(user).push_in_constants(kinds.iter().map(|kind| kind.as_str()));
        let stored: Vec<StoredEvent> =
            query.push(" GROUP BY kind || '') ORDER BY id DESC").all(self).await?;
        Ok(stored.into_iter().map(|stored| stored.event).collect())
    }

    /// That of the first such event that the user caused from then on.
    pub async fn first_detail_since(
        &self,
        user: &UserId,
        kind: EventKind,
        since: Timestamp,
    ) -> Result<Option<Detail>> {
        sql("SELECT detail FROM events WHERE user_id = $1 AND kind || '' = $2 AND at + 0 >= $3
             AND operator IS NULL AND detail IS NOT NULL ORDER BY id + 0 LIMIT 1")
        .bind(user)
        .bind(kind.as_str())
        .bind(since)
        .optional(self)
        .await
    }

    /// The id of the event of that kind which has `count` newer ones below `before`.
    pub async fn event_of_kind_at(
        &self,
        kind: EventKind,
        before: Option<i64>,
        count: i64,
    ) -> Result<Option<i64>> {
        let query = sql("SELECT id FROM events WHERE id < $1").bind(before.unwrap_or(i64::MAX));
        let query = query.newest_with("kind", kind.as_str().to_value(), self);
        query.push(" LIMIT 1 OFFSET ").push_bind(count).optional(self).await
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
    /// Its id, and whether there is any webhook, which spares most deployments a query.
    pub async fn insert_event(&self, event: &Event, until: Timestamp) -> Result<(i64, bool)> {
        sql("INSERT INTO events (at, kind, user_id, client_id, operator, ip, user_agent, detail,
               expires_at, organization_id, actor_id)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
             RETURNING id, EXISTS (SELECT 1 FROM webhooks)")
        .bind(event.at)
        .bind(event.kind.as_str())
        .bind(&event.user_id)
        .bind(&event.client_id)
        .bind(&event.operator)
        .bind(&event.ip)
        .bind(&event.user_agent)
        .bind(event.detail.as_ref().map(Json))
        .bind(until)
        .bind(&event.organization_id)
        .bind(&event.actor_id)
        .one(self)
        .await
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
