//! Hosts whose agents are shut out.

use crate::{
    domain::client::barred_host::{BarredHost, HostName},
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

impl FromRow for BarredHost {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { host: HostName::from_stored(row.take()?), created_at: row.take()? })
    }
}

impl Db {
    pub async fn barred_hosts(&self) -> Result<Vec<BarredHost>> {
        sql("SELECT host, created_at FROM barred_hosts WHERE host > '' ORDER BY host")
            .all(self)
            .await
    }
}

impl Tx {
    pub async fn insert_barred_host(&self, barred: &BarredHost) -> Result<()> {
        let query = sql("INSERT INTO barred_hosts (host, created_at) VALUES ($1, $2)");
        query.bind(barred.host.to_string()).bind(barred.created_at).run(self).await?;
        Ok(())
    }

    pub async fn delete_barred_host(&self, host: &HostName) -> Result<bool> {
        sql("DELETE FROM barred_hosts WHERE host = $1").bind(host.to_string()).changes(self).await
    }
}
