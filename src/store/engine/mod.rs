//! Running SQL on SQLite and PostgreSQL: connections, transactions, queries and migrations. It
//! knows none of the tables' queries.

pub mod connection;
pub mod db;
pub mod faults;
pub mod location;
pub mod migrate;
pub mod ownership;
pub mod postgres;
pub mod query;
pub mod sqlite;
pub mod transaction;
pub mod value;
pub mod wake;

// All that a table needs.
pub use query::{Query, ROWS_PER_STATEMENT, sql};
pub use value::{Column, FromRow, Json, Row, ToValue, Value};
