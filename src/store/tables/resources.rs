//! Resources.

use crate::{
    domain::{
        base::ClientId,
        client::{Catalog, resource::Resource},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

impl FromRow for Resource {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            url: row.take()?,
            settings: row.json()?,
            created_at: row.take()?,
        })
    }
}

impl Db {
    /// A deployment has a handful.
    pub async fn resources(&self) -> Result<Vec<Resource>> {
        sql("SELECT id, url, settings, created_at FROM resources ORDER BY id").all(self).await
    }

    /// In one query, since a check of a token waits for it. Only a client whose settings mention a
    /// level above `pwd` can raise one, so the others are not read.
    pub async fn catalog(&self) -> Result<Catalog> {
        let query =
            sql(r#"SELECT TRUE AS is_resource, id, url, settings, created_at FROM resources
             UNION ALL SELECT FALSE, id, '', settings, created_at FROM clients
             WHERE expires_at IS NULL AND (settings LIKE '%"mfa"%' OR settings LIKE '%"phr"%')"#);
        let mut catalog = Catalog::default();
        for mut row in query.rows(self).await? {
            if row.take()? {
                catalog.all.push(row.take()?);
            } else {
                let (id, _no_url): (ClientId, String) = row.take()?;
                catalog.apps.push((id, row.json()?));
            }
        }
        catalog.all.sort_unstable_by(|one, other| one.id.cmp(&other.id));
        Ok(catalog)
    }
}

impl Tx {
    pub async fn put_resource(&self, resource: &Resource) -> Result<()> {
        sql("INSERT INTO resources (id, url, settings, created_at) VALUES ($1, $2, $3, $4)
             ON CONFLICT (id) DO UPDATE SET settings = $3")
        .bind(&resource.id)
        .bind(&resource.url)
        .bind(Json(&resource.settings))
        .bind(resource.created_at)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn delete_resource(&self, id: &str) -> Result<()> {
        sql("DELETE FROM resources WHERE id = $1").bind(id).run(self).await?;
        Ok(())
    }
}
