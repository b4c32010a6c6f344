//! Bringing the schema up to date, once, however many processes start together.

use rust_embed::Embed;

use super::{
    db::{Db, Source},
    query::sql,
    transaction::{Tx, Writes},
};
use crate::{domain::failure::Fault, store::Result};

#[derive(Embed)]
#[folder = "migrations"]
struct Migrations;

/// The scripts for this database. The nth is version n.
fn scripts(db: &Db) -> Vec<String> {
    let folder = if db.is_postgres() { "postgres/" } else { "sqlite/" };
    let mut names: Vec<_> = Migrations::iter().filter(|name| name.starts_with(folder)).collect();
    names.sort();
    let files = names.iter().filter_map(|name| Migrations::get(name));
    files.map(|file| String::from_utf8_lossy(&file.data).into_owned()).collect()
}

impl Db {
    pub(in crate::store) async fn has_table(&self, name: &str) -> Result<bool> {
        let listing = if self.is_postgres() {
            "SELECT count(*) FROM pg_tables WHERE tablename = $1 AND schemaname = current_schema()"
        } else {
            "SELECT count(*) FROM sqlite_master WHERE name = $1"
        };
        Ok(sql(listing).bind(name).one::<i64>(self).await? > 0)
    }

    /// How many migrations have run. Fails on a database from a newer version.
    pub async fn schema_version(&self) -> Result<usize> {
        if !self.has_table("schema_versions").await? {
            return Ok(0);
        }
        let version: i64 =
            sql("SELECT coalesce(max(version), 0) FROM schema_versions").one(self).await?;
        let known = scripts(self).len();
        usize::try_from(version).ok().filter(|version| *version <= known).ok_or_else(|| {
            Fault::Internal(format!(
                "the database is at schema version {version}, from a newer Anteroom; this one \
                 knows up to {known}. Upgrade Anteroom. Nothing was changed"
            ))
        })
    }
}

pub async fn run(reads: &Db, writes: &Writes) -> Result<()> {
    if reads.schema_version().await? == scripts(reads).len() {
        return Ok(());
    }
    let tx = writes.begin_long().await?;
    if tx.is_postgres() {
        // Held by the transaction, not the session, so it also works through PgBouncer.
        run_script(&tx, "SELECT pg_advisory_xact_lock(7020676844526170989)".to_owned()).await?;
    }
    let scripts = scripts(&tx);
    let done = tx.schema_version().await?;
    sql("CREATE TABLE IF NOT EXISTS schema_versions (version BIGINT PRIMARY KEY)").run(&tx).await?;
    for (version, script) in (1_i64..).zip(scripts).skip(done) {
        run_script(&tx, script).await?;
        sql("INSERT INTO schema_versions (version) VALUES ($1)").bind(version).run(&tx).await?;
    }
    tx.commit().await
}

async fn run_script(tx: &Tx, script: String) -> Result<()> {
    match &tx.0 {
        Source::SqliteTurn(turn) => turn.lock().await.run_script(script).await?,
        Source::PostgresTransaction(pg) => pg.lock().await.run_script(script).await?,
        Source::SqlitePool(_) | Source::PostgresPool(_) => {}
    }
    Ok(())
}
