//! Running one SQL text on either database.

use std::{borrow::Cow, fmt::Write, pin::Pin, time::Duration};

use futures_util::FutureExt;
use sqlx::{AssertSqlSafe, Postgres, postgres::PgArguments};

use super::{
    db::{Db, Source},
    faults::no_answer,
    value::{FromRow, RawRow, Row, ToValue, Value},
};
use crate::{domain::base::Fault, store::Result};

/// The last resort. PostgreSQL has shorter limits of its own, except for long work.
const QUERY_TIMEOUT: Duration = Duration::from_secs(30);

/// For bulk inserts.
pub const ROWS_PER_STATEMENT: usize = 200;

/// For one look-up or update of several rows.
pub const MAX_KEYS: usize = 32;

pub struct Query {
    text: Cow<'static, str>,
    values: Vec<Value>,
}

/// Only static text is SQL. Everything else goes through `bind`.
pub fn sql(text: &'static str) -> Query {
    Query { text: text.into(), values: Vec::new() }
}

impl Query {
    /// Fills the next `$n` of the text.
    pub fn bind(self, value: impl ToValue) -> Self {
        self.bind_value(value.to_value())
    }

    pub fn bind_value(mut self, value: Value) -> Self {
        self.values.push(value);
        self
    }

    /// Appends the name of a table or column, quoted.
    pub fn push_name(mut self, name: &str) -> Self {
        self.text.to_mut().push_str(&format!("\"{}\"", name.replace('"', "\"\"")));
        self
    }

    /// Appends `($1, $2), ($3, $4)` and fills it.
    pub fn push_rows(mut self, rows: impl IntoIterator<Item = Vec<Value>>) -> Self {
        for (at, row) in rows.into_iter().enumerate() {
            self = self.push(if at == 0 { "(" } else { ", (" });
            for (at, value) in row.into_iter().enumerate() {
                self = self.push(if at == 0 { "" } else { ", " }).push_value(value);
            }
            self = self.push(")");
        }
        self
    }

    pub fn push(mut self, text: &'static str) -> Self {
        self.text.to_mut().push_str(text);
        self
    }

    /// Appends ` IN ($1, …)`, for one key or more.
    pub fn push_in(self, keys: impl Iterator<Item = Value>) -> Self {
        self.push(" IN ").push_rows([padded(keys.collect())])
    }

    /// Appends ` IN ('a', …)`, to filter many rows by: PostgreSQL builds a list of placeholders
    /// again for each row.
    pub fn push_in_constants(self, names: impl Iterator<Item = &'static str>) -> Self {
        let before = std::iter::once(" IN ('").chain(std::iter::repeat("', '"));
        before
            .zip(names)
            .fold(self, |query, (before, name)| query.push(before).push(name))
            .push("')")
    }

    /// Appends a test that the column holds each of these words.
    pub fn push_containing(self, column: &'static str, words: &[String]) -> Self {
        words.iter().fold(self, |query, word| {
            let plain = word.replace('!', "!!").replace('%', "!%").replace('_', "!_");
            let query = query.push(" AND ").push(column).push(" LIKE ");
            query.push_bind(format!("%{plain}%")).push(" ESCAPE '!'")
        })
    }

    /// Appends ` AND column = $1 ORDER BY id DESC`, for a column that has an index with the id.
    /// Given just that, PostgreSQL may walk the whole table by id to find a common value.
    pub fn newest_with(self, column: &'static str, value: Value, db: &Db) -> Self {
        let query = self.push(" AND ").push(column);
        if db.is_postgres() {
            let query = query.push(" IN ").push_rows([vec![value.clone(), value]]);
            query.push(" ORDER BY ").push(column).push(" DESC, id DESC")
        } else {
            query.push(" = ").push_value(value).push(" ORDER BY id DESC")
        }
    }

    /// Appends a placeholder and fills it.
    pub fn push_bind(self, value: impl ToValue) -> Self {
        self.push_value(value.to_value())
    }

    pub fn push_value(mut self, value: Value) -> Self {
        self.values.push(value);
        let _ = write!(self.text.to_mut(), "${}", self.values.len());
        self
    }

    pub(super) fn rewritten(self, rewrite: fn(&str) -> String) -> Self {
        Self { text: rewrite(&self.text).into(), ..self }
    }

    /// Locks the selected rows. SQLite's one writer needs no lock.
    pub fn for_update(self, db: &Db) -> Self {
        if db.is_postgres() { self.push(" FOR NO KEY UPDATE") } else { self }
    }

    /// The number of rows changed.
    pub async fn run(self, db: &Db) -> Result<u64> {
        in_time(async {
            Ok(match &db.0 {
                Source::SqlitePool(_) | Source::PostgresPool(_) => {
                    return Err(Fault::internal("a write needs a transaction"));
                }
                Source::SqliteTurn(turn) => turn.lock().await.run(self).await?.rows_changed,
                Source::PostgresTransaction(transaction) => {
                    transaction.lock().await.execute(self).await?
                }
            })
        })
        .await
    }

    /// Whether any row changed: how a conditional write says who won.
    pub async fn changes(self, db: &Db) -> Result<bool> {
        Ok(self.run(db).await? > 0)
    }

    /// Runs an `UPDATE … SET` as one statement over all of `rows`. It and the `condition` name
    /// their values `given.column1`, `given.column2` and so on.
    pub async fn for_each_given<T: FromRow>(
        self,
        rows: Vec<Vec<Value>>,
        condition: &'static str,
        db: &Db,
    ) -> Result<Vec<T>> {
        if rows.is_empty() {
            return Ok(Vec::new());
        }
        self.push(" FROM ").push_given(rows).push(" WHERE ").push(condition).all(db).await
    }

    /// Appends one row or more as the table `given`. The last may be there several times.
    pub fn push_given(self, rows: Vec<Vec<Value>>) -> Self {
        self.push("(VALUES ").push_rows(padded(rows)).push(") AS given")
    }

    pub async fn all<T: FromRow>(self, db: &Db) -> Result<Vec<T>> {
        self.rows(db).await?.iter_mut().map(Row::take).collect()
    }

    pub async fn optional<T: FromRow>(self, db: &Db) -> Result<Option<T>> {
        Ok(self.all(db).await?.pop())
    }

    pub async fn one<T: FromRow>(self, db: &Db) -> Result<T> {
        self.optional(db).await?.ok_or_else(|| Fault::internal("a query returned no row"))
    }

    pub async fn rows(self, db: &Db) -> Result<Vec<Row>> {
        let sqlite = |rows: Vec<Vec<_>>| {
            rows.into_iter().map(|row| Row::new(RawRow::Sqlite(row.into_iter()))).collect()
        };
        let postgres =
            |rows: Vec<_>| rows.into_iter().map(RawRow::Postgres).map(Row::new).collect();
        in_time(async {
            Ok(match &db.0 {
                Source::SqlitePool(readers) => sqlite(readers.read(self).await?),
                Source::SqliteTurn(turn) => sqlite(turn.lock().await.run(self).await?.rows),
                Source::PostgresPool(pool) => postgres(Box::pin(pool.read(self)).await?),
                Source::PostgresTransaction(transaction) => {
                    postgres(transaction.lock().await.fetch_all(self).await?)
                }
            })
        })
        .await
    }

    pub(super) fn into_parts(self) -> (Cow<'static, str>, Vec<Value>) {
        tracing::trace!(sql = &*self.text);
        (self.text, self.values)
    }

    pub(super) fn postgres(self) -> sqlx::query::Query<'static, Postgres, PgArguments> {
        let (text, values) = self.into_parts();
        values.into_iter().fold(sqlx::query(AssertSqlSafe(text)), |query, value| match value {
            Value::Int(value) => query.bind(value),
            Value::Bool(value) => query.bind(value),
            Value::Text(value) => query.bind(value),
            Value::Bytes(value) => query.bind(value),
        })
    }
}

/// Repeats the last item up to a power of two, so that few different statements are prepared.
fn padded<T: Clone>(mut items: Vec<T>) -> Vec<T> {
    if let Some(last) = items.last().cloned() {
        items.resize(items.len().next_power_of_two(), last);
    }
    items
}

/// Boxed, or every flow's future would have room for a query and be slow to move.
fn in_time<T>(work: impl Future<Output = Result<T>>) -> Pin<Box<impl Future<Output = Result<T>>>> {
    Box::pin(
        tokio::time::timeout(QUERY_TIMEOUT, work)
            .map(|finished| finished.map_err(|_| no_answer())?),
    )
}
