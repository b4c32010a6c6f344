//! The mail domains that organizations claim.

use crate::{
    domain::{
        base::{OrganizationId, Timestamp},
        organization::mail_domain::MailDomain,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

const SELECT: &str =
    "SELECT organization_id, domain, token, verified_at, joining, changed_by, changed_at,
    check_at, misses FROM organization_domains";

impl FromRow for MailDomain {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            organization_id: row.take()?,
            name: row.take()?,
            token: row.take()?,
            verified_at: row.take()?,
            joining: row.take()?,
            changed_by: row.take()?,
            changed_at: row.take()?,
            check_at: row.take()?,
            misses: row.take()?,
        })
    }
}

impl Db {
    pub async fn domains_of(&self, organization: &OrganizationId) -> Result<Vec<MailDomain>> {
        sql(SELECT)
            .push(" WHERE organization_id = $1 ORDER BY domain")
            .bind(organization)
            .all(self)
            .await
    }

    pub async fn proved_domain(&self, name: &str) -> Result<Option<MailDomain>> {
        sql(SELECT)
            .push(" WHERE domain = $1 AND verified_at IS NOT NULL")
            .bind(name)
            .optional(self)
            .await
    }

    pub async fn domains_to_check(&self, now: Timestamp, limit: i64) -> Result<Vec<MailDomain>> {
        sql(SELECT)
            .push(" WHERE check_at <= $1 ORDER BY check_at LIMIT $2")
            .bind(now)
            .bind(limit)
            .all(self)
            .await
    }
}

impl Tx {
    /// False if it is proved, and another organization has proved it first. The transaction is then to
    /// be dropped.
    pub async fn put_domain(&self, domain: &MailDomain) -> Result<bool> {
        self.delete_domain(&domain.organization_id, &domain.name).await?;
        sql("INSERT INTO organization_domains (organization_id, domain, token, verified_at, joining,
               changed_by, changed_at, check_at, misses)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9) ON CONFLICT DO NOTHING")
        .bind(&domain.organization_id)
        .bind(&domain.name)
        .bind(&domain.token)
        .bind(domain.verified_at)
        .bind(domain.joining.into_str())
        .bind(&domain.changed_by)
        .bind(domain.changed_at)
        .bind(domain.check_at)
        .bind(domain.misses)
        .changes(self)
        .await
    }

    pub async fn delete_domain(&self, organization: &OrganizationId, name: &str) -> Result<bool> {
        let delete =
            sql("DELETE FROM organization_domains WHERE organization_id = $1 AND domain = $2");
        delete.bind(organization).bind(name).changes(self).await
    }
}
