//! Whom an organization has shut out. `flows::organization::bars` makes the marks.

use crate::{
    domain::base::{OrganizationId, Timestamp},
    store::{Db, Result, Tx, engine::sql},
};

impl Db {
    pub async fn barred_at(
        &self,
        organization: &OrganizationId,
        mark: &str,
    ) -> Result<Option<Timestamp>> {
        let query = sql(
            "SELECT created_at FROM organization_bars WHERE organization_id = $1 AND mark = $2",
        );
        query.bind(organization).bind(mark).optional(self).await
    }

    pub async fn bars_of(&self, organization: &OrganizationId) -> Result<Vec<String>> {
        sql("SELECT mark FROM organization_bars WHERE organization_id = $1 ORDER BY mark")
            .bind(organization)
            .all(self)
            .await
    }
}

impl Tx {
    pub async fn put_bar(
        &self,
        organization: &OrganizationId,
        mark: &str,
        now: Timestamp,
    ) -> Result<()> {
        sql("INSERT INTO organization_bars (organization_id, mark, created_at) VALUES ($1, $2, $3)
             ON CONFLICT (organization_id, mark) DO UPDATE SET created_at = $3")
        .bind(organization)
        .bind(mark)
        .bind(now)
        .run(self)
        .await
        .map(drop)
    }

    pub async fn delete_bar(&self, organization: &OrganizationId, mark: &str) -> Result<bool> {
        let delete = sql("DELETE FROM organization_bars WHERE organization_id = $1 AND mark = $2");
        delete.bind(organization).bind(mark).changes(self).await
    }
}
