//! Bringing the schema up to date, once, however many processes start together.

use std::collections::BTreeSet;

use rust_embed::Embed;

use super::{
    db::{Db, Source},
    postgres::Lock,
    query::sql,
    transaction::{Tx, Writes},
};
use crate::{domain::base::Fault, store::Result};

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

/// What the scripts up to that version leave behind.
fn tables_at(db: &Db, version: usize) -> Vec<String> {
    let mut tables = vec!["schema_versions".to_owned()];
    for line in scripts(db).iter().take(version).flat_map(|script| script.lines()) {
        match Vec::from_iter(line.trim_end_matches(';').split(' '))[..] {
            ["CREATE", "TABLE", "IF", "NOT", "EXISTS", name, ..]
            | ["CREATE", "TABLE", name, ..] => {
                tables.push(name.to_owned());
            }
            ["DROP", "TABLE", name] => tables.retain(|table| table != name),
            ["ALTER", "TABLE", old, "RENAME", "TO", new] => {
                tables.retain(|table| table != old);
                tables.push(new.to_owned());
            }
            _ => {}
        }
    }
    tables
}

impl Db {
    /// The tables that this database should have.
    pub(in crate::store) async fn our_tables(&self) -> Result<Vec<String>> {
        Ok(tables_at(self, self.schema_version().await?))
    }

    /// How many migrations have run. Fails on a database from a newer version, or another program's.
    pub async fn schema_version(&self) -> Result<usize> {
        if !self.is_ours().await? {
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
    let latest = scripts(reads).len();
    let tables = tables_at(reads, latest);
    if reads.schema_version().await? == latest && reads.grants_to_others(&tables).await?.is_empty()
    {
        return Ok(());
    }
    let tx = writes.begin_long().await?;
    if tx.is_postgres() {
        // Held by the transaction, not the session, so it also works through PgBouncer.
        run_script(&tx, format!("SELECT pg_advisory_xact_lock({})", Lock::Migration as i64))
            .await?;
    }
    let scripts = scripts(&tx);
    let done = tx.schema_version().await?;
    sql("CREATE TABLE IF NOT EXISTS schema_versions (version BIGINT PRIMARY KEY)").run(&tx).await?;
    for (version, script) in (1_i64..).zip(scripts).skip(done) {
        run_script(&tx, script).await?;
        sql("INSERT INTO schema_versions (version) VALUES ($1)").bind(version).run(&tx).await?;
    }
    close_to_others(&tx, &tables).await?;
    tx.commit().await
}

async fn close_to_others(tx: &Tx, tables: &[String]) -> Result<()> {
    let mut roles = BTreeSet::new();
    for (table, role) in tx.grants_to_others(tables).await? {
        run_script(tx, format!("REVOKE ALL ON {table} FROM {role} CASCADE")).await?;
        roles.insert(role);
    }
    if !roles.is_empty() {
        tracing::warn!(?roles, "these database roles had rights to our tables, and now have none");
    }
    Ok(())
}

async fn run_script(tx: &Tx, script: String) -> Result<()> {
    match &tx.0 {
        Source::SqliteTurn(turn) => turn.lock().await.run_script(script).await?,
        Source::PostgresTransaction(pg) => pg.lock().await.run_script(script).await?,
        Source::SqlitePool(_) | Source::PostgresPool(_) => {}
    }
    Ok(())
}
