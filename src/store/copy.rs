//! Copies of a whole SQLite database: to a file, or into PostgreSQL.

use std::path::Path;

use super::{
    Result, Store, Tx,
    engine::{
        query::{Query, ROWS_PER_STATEMENT, sql},
        sqlite::connection::Connection,
        value::{Row, Value},
    },
};
use crate::domain::base::{Fault, Timestamp};

/// One consistent snapshot, taken while the server goes on writing. `to` must be an empty file.
pub async fn back_up(database: &Path, to: &Path) -> Result<()> {
    let connection = Connection::open(database).await?;
    connection.run(sql("VACUUM INTO $1").bind(&*to.to_string_lossy())).await?;
    connection.close().await;
    Ok(())
}

/// Whether any other connection has the file open, even an idle one. It waits a few seconds for a
/// server that is stopping.
pub async fn is_in_use(database: &Path) -> Result<bool> {
    let connection = Connection::open(database).await?;
    let alone = connection.run_script("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE").await;
    connection.close().await;
    match alone {
        Err(Fault::Unavailable(cause)) if cause.contains("locked") => Ok(true),
        other => other.map(|()| false),
    }
}

/// The copy may be of any schema, and keeps it. A copy of a backup is as old as that backup.
pub async fn mark_as_backup(copy: &Path, now: Timestamp) -> Result<()> {
    let connection = Connection::open(copy).await?;
    let table = "CREATE TABLE IF NOT EXISTS backup_mark (
        id BIGINT PRIMARY KEY, taken_at BIGINT NOT NULL, access_ended BOOLEAN NOT NULL)";
    connection.run_script(table).await?;
    let mark = sql("INSERT INTO backup_mark (id, taken_at, access_ended) VALUES (1, $1, FALSE)
         ON CONFLICT (id) DO UPDATE SET access_ended = FALSE");
    connection.run(mark.bind(now)).await?;
    connection.close().await;
    Ok(())
}

impl Store {
    pub async fn holds_accounts_or_clients(&self) -> Result<bool> {
        sql("SELECT EXISTS (SELECT 1 FROM users) OR EXISTS (SELECT 1 FROM clients)").one(self).await
    }

    /// Copies every row in one transaction, and returns the count for each table. Tables and
    /// columns come from the schema itself, so a later migration cannot be forgotten here.
    pub async fn copy_into(&self, postgres: &Store) -> Result<Vec<(String, u64)>> {
        // The source's write lock keeps a command from changing it meanwhile.
        let (source, target) = (self.begin().await?, postgres.begin_long().await?);
        let tables: Vec<String> = sql("SELECT name FROM sqlite_master
             WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND name <> 'schema_versions'
             ORDER BY name NOT IN ('users', 'clients', 'organizations'), name <> 'memberships', name")
        .all(&source)
        .await?;
        let mut counts = Vec::new();
        for table in tables {
            sql("DELETE FROM ").push_name(&table).run(&target).await?;
            let count = copy_table(&source, &target, &table).await?;
            counts.push((table, count));
        }
        let last_event: Option<i64> =
            sql("SELECT seq FROM sqlite_sequence WHERE name = 'events'").optional(&source).await?;
        let next_event = sql("SELECT setval(pg_get_serial_sequence('events', 'id'), $1, false)");
        next_event.bind(last_event.unwrap_or(0) + 1).run(&target).await?;
        target.commit().await?;
        Ok(counts)
    }
}

async fn copy_table(source: &Tx, target: &Tx, table: &str) -> Result<u64> {
    let columns: Vec<(String, String)> = sql(
        "SELECT CAST(column_name AS TEXT), CAST(data_type AS TEXT) FROM information_schema.columns
         WHERE table_schema = current_schema() AND table_name = $1 ORDER BY ordinal_position",
    )
    .bind(table)
    .all(target)
    .await?;
    let with_columns = |query: Query| {
        let separators = std::iter::once("").chain(std::iter::repeat(", "));
        columns
            .iter()
            .zip(separators)
            .fold(query, |query, ((name, _), before)| query.push(before).push_name(name))
    };
    let (mut after, mut count) = (i64::MIN, 0);
    loop {
        let select = with_columns(sql("SELECT rowid, ")).push(" FROM ").push_name(table);
        let select = select.push(" WHERE rowid > $1 ORDER BY rowid LIMIT $2").bind(after);
        let mut values = Vec::new();
        for mut row in select.bind(ROWS_PER_STATEMENT as i64).rows(source).await? {
            after = row.take()?;
            values.push(
                columns.iter().map(|(_, kind)| value_as(&mut row, kind)).collect::<Result<_>>()?,
            );
        }
        if values.is_empty() {
            return Ok(count);
        }
        let insert = with_columns(sql("INSERT INTO ").push_name(table).push(" ("));
        count += insert.push(") VALUES ").push_rows(values).run(target).await?;
    }
}

fn value_as(row: &mut Row, postgres_type: &str) -> Result<Value> {
    Ok(match postgres_type {
        "bigint" => Value::Int(row.take()?),
        "boolean" => Value::Bool(row.take()?),
        "text" => Value::Text(row.take()?),
        "bytea" => Value::Bytes(row.take()?),
        other => return Err(Fault::Internal(format!("cannot copy a column of type {other}"))),
    })
}
