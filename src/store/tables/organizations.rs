//! Organizations, and the ids and slugs that have been given out.

use crate::{
    domain::{
        base::{Metadata, OrganizationId},
        organization::{Organization, Policy},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

macro_rules! organization_columns {
    () => {
        "o.id, o.slug, o.name, o.min_acr, o.bars_agents, o.disabled, o.is_allowed, o.metadata,
         o.private_metadata, o.created_at"
    };
}
pub(super) use organization_columns;

const SELECT: &str = concat!("SELECT ", organization_columns!(), " FROM organizations o");
const BY_NAME: &str =
    " WHERE o.id = (SELECT organization_id FROM organization_names WHERE name = $1)";

impl FromRow for Organization {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            slug: row.take()?,
            name: row.take()?,
            policy: Policy { min_acr: row.take()?, bars_agents: row.take()? },
            disabled: row.take()?,
            is_allowed: row.take()?,
            metadata: Metadata(row.take()?),
            private_metadata: Metadata(row.take()?),
            created_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn organization(&self, id_or_slug: &str) -> Result<Option<Organization>> {
        sql(SELECT).push(BY_NAME).bind(id_or_slug).optional(self).await
    }

    /// Even if that organization has been deleted.
    pub async fn organization_once_named(
        &self,
        id_or_slug: &str,
    ) -> Result<Option<OrganizationId>> {
        sql("SELECT organization_id FROM organization_names WHERE name = $1")
            .bind(id_or_slug)
            .optional(self)
            .await
    }

    /// Those whose search key is past `after` and holds all of the words.
    pub async fn organizations_after(
        &self,
        after: &str,
        words: &[String],
        limit: i64,
    ) -> Result<Vec<Organization>> {
        let query = sql(SELECT)
            .push(" WHERE search_key > $1")
            .bind(after)
            .push_containing("search_key", words);
        query.push(" ORDER BY search_key LIMIT ").push_bind(limit).all(self).await
    }
}

impl Tx {
    /// Every change to an organization holds this, after the lock on any user.
    pub async fn lock_organization(&self, id_or_slug: &str) -> Result<Option<Organization>> {
        sql(SELECT).push(BY_NAME).bind(id_or_slug).for_update(self).optional(self).await
    }

    /// False if its id or its slug has ever been another's. The transaction is then to be dropped.
    pub async fn insert_organization(&self, organization: &Organization) -> Result<bool> {
        let Organization { id, slug, .. } = organization;
        let names =
            sql("INSERT INTO organization_names (name, organization_id) VALUES ($1, $1), ($2, $1)
             ON CONFLICT DO NOTHING");
        if names.bind(&id.0).bind(slug).run(self).await? < 1 + u64::from(id.0 != *slug) {
            return Ok(false);
        }
        self.save_organization(organization).await.map(|()| true)
    }

    pub async fn save_organization(&self, organization: &Organization) -> Result<()> {
        sql("INSERT INTO organizations (id, slug, name, min_acr, bars_agents, disabled, is_allowed,
               metadata, private_metadata, created_at, search_key)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
             ON CONFLICT (id) DO UPDATE SET name = $3, min_acr = $4, bars_agents = $5, disabled = $6,
               is_allowed = $7, metadata = $8, private_metadata = $9, search_key = $11")
        .bind(&organization.id)
        .bind(&organization.slug)
        .bind(&organization.name)
        .bind(organization.policy.min_acr.into_str())
        .bind(organization.policy.bars_agents)
        .bind(organization.disabled)
        .bind(organization.is_allowed)
        .bind(&organization.metadata.0)
        .bind(&organization.private_metadata.0)
        .bind(organization.created_at)
        .bind(organization.search_key())
        .run(self)
        .await
        .map(drop)
    }

    pub async fn delete_organization(&self, id: &OrganizationId) -> Result<()> {
        sql("UPDATE grants SET revoked = TRUE WHERE organization_id = $1")
            .bind(id)
            .run(self)
            .await?;
        sql("DELETE FROM api_keys WHERE organization_id = $1").bind(id).run(self).await?;
        sql("DELETE FROM organizations WHERE id = $1").bind(id).run(self).await.map(drop)
    }
}
