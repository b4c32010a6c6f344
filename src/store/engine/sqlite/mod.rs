//! SQLite's connections: one writer and a few readers, each opened with two switches that only
//! SQLite's C interface has.

pub mod readers;
pub mod turn;
pub mod writer;

use std::{ffi::c_int, sync::Once};

use libsqlite3_sys as ffi;
use sqlx::{ConnectOptions, SqliteConnection, sqlite::SqliteConnectOptions};

use crate::store::Result;

#[expect(unsafe_code, reason = "sqlx offers neither call")]
pub async fn connect(options: &SqliteConnectOptions) -> Result<SqliteConnection> {
    static CONFIGURE: Once = Once::new();
    // Memory statistics put a global lock around every allocation.
    // SAFETY: the option takes one int. Every connection is opened here, so no other thread is
    // inside SQLite yet; and once SQLite is initialised the call only returns an error.
    CONFIGURE.call_once(|| unsafe {
        ffi::sqlite3_config(ffi::SQLITE_CONFIG_MEMSTATUS, 0 as c_int);
    });
    let mut connection = options.connect().await?;
    let mut handle = connection.lock_handle().await?;
    // Without the planner stability guarantee, a statement is compiled again for each new value.
    // SAFETY: the handle is open and locked, and the option takes an int and a pointer or null.
    unsafe {
        let (database, no_report) =
            (handle.as_raw_handle().as_ptr(), std::ptr::null_mut::<c_int>());
        ffi::sqlite3_db_config(database, ffi::SQLITE_DBCONFIG_ENABLE_QPSG, 1 as c_int, no_report);
    }
    drop(handle);
    Ok(connection)
}
