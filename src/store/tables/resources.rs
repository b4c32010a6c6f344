//! Resources.

use crate::{
    domain::resource::Resource,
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
