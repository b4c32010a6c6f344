//! What was changed in organizations that `user secure` may have to undo.

use crate::{
    domain::{
        base::{OrganizationId, Timestamp, UserId},
        organization::change::NotedChange,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

impl FromRow for NotedChange {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { id: row.take()?, by: row.take()?, decided_at: row.take()?, change: row.json()? })
    }
}

impl Db {
    /// In the order to lock them in.
    pub async fn organizations_changed_by(
        &self,
        user: &UserId,
        since: Timestamp,
    ) -> Result<Vec<OrganizationId>> {
        let query = sql("SELECT DISTINCT organization_id || '' FROM organization_changes
             WHERE by_user = $1 AND decided_at >= $2 ORDER BY 1");
        query.bind(user).bind(since).all(self).await
    }

    /// Oldest first.
    pub async fn changes_since(
        &self,
        organization: &OrganizationId,
        since: Timestamp,
    ) -> Result<Vec<NotedChange>> {
        let query = sql("SELECT id, by_user, decided_at, change FROM organization_changes
             WHERE organization_id = $1 AND at >= $2 ORDER BY at");
        query.bind(organization).bind(since).all(self).await
    }
}

impl Tx {
    /// The organization must be locked. A change is dated after the one before it, whatever the
    /// clocks say, since their order decides what is undone.
    pub async fn insert_organization_change(
        &self,
        organization: &OrganizationId,
        noted: &NotedChange,
        now: Timestamp,
        until: Timestamp,
    ) -> Result<()> {
        sql("INSERT INTO organization_changes (id, organization_id, at, by_user, decided_at, change, expires_at)
             VALUES ($1, $2, coalesce((SELECT max(at) + 1 FROM organization_changes
                                       WHERE organization_id = $2 AND at >= $3), $3), $4, $5, $6, $7)")
        .bind(&noted.id)
        .bind(organization)
        .bind(now)
        .bind(&noted.by)
        .bind(noted.decided_at)
        .bind(Json(&noted.change))
        .bind(until)
        .run(self)
        .await
        .map(drop)
    }

    pub async fn delete_organization_change(&self, id: &str) -> Result<()> {
        sql("DELETE FROM organization_changes WHERE id = $1").bind(id).run(self).await.map(drop)
    }
}
