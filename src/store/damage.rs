//! Looking for damage, by reading the whole database.

use super::{
    Location, Result, Store,
    engine::{Value, sql, sqlite::connection::Connection},
};
use crate::domain::base::Fault;

impl Store {
    pub async fn check_whole(&self, location: &Location) -> Result<()> {
        let damaged = |how: &str| Fault::Internal(format!("it is damaged: {how}"));
        let (expected, found) = (self.our_tables().await?, self.table_names().await?);
        if let Some(missing) = expected.iter().find(|table| !found.contains(table)) {
            return Err(damaged(&format!("the table {missing} is missing")));
        }
        if let Location::Sqlite(path) = location {
            // On a connection of its own, which has no time limit and blocks no write.
            let connection = Connection::open(path).await?;
            let verdict = connection.run(sql("PRAGMA integrity_check(1)")).await;
            connection.close().await;
            return match &verdict.map_err(|fault| damaged(&fault.to_string()))?.rows.concat()[..] {
                [Value::Text(Some(finding))] if finding != "ok" => Err(damaged(finding)),
                _ => Ok(()),
            };
        }
        let tx = self.begin_long().await?;
        for table in expected {
            let every_row = sql("SELECT count(t.*) FROM ").push_name(&table).push(" t");
            every_row
                .one::<i64>(&tx)
                .await
                .map_err(|fault| damaged(&format!("{table}: {fault}")))?;
        }
        Ok(())
    }
}
