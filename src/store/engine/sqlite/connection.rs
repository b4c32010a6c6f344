//! One connection, on a thread of its own, since SQLite blocks. Its statements run in the order in
//! which they were sent, whether or not anyone still waits for them.

use std::{
    borrow::Cow,
    cell::Cell,
    ffi::c_int,
    path::Path,
    sync::Once,
    time::{Duration, Instant},
};

use rusqlite::{OpenFlags, config::DbConfig, ffi, types::ValueRef};
use tokio::sync::{mpsc, oneshot};

use crate::{
    domain::base::Fault,
    store::{
        Result,
        engine::{
            Query, Value,
            faults::{PATIENCE, closed},
        },
    },
};

const PREPARED_STATEMENTS: usize = 128;

type Job = Box<dyn FnOnce(&rusqlite::Connection) + Send>;

/// Dropped, it closes once its statements have run.
pub struct Connection {
    jobs: mpsc::UnboundedSender<Job>,
    ended: oneshot::Receiver<()>,
}

pub struct Done {
    pub rows: Vec<Vec<Value>>,
    pub rows_changed: u64,
}

impl Connection {
    /// The file must exist.
    pub async fn open(path: &Path) -> Result<Self> {
        let (jobs, mut queue) = mpsc::unbounded_channel::<Job>();
        let ((report, opened), (end, ended)) = (oneshot::channel(), oneshot::channel());
        let file = path.to_owned();
        let serve = move || {
            match open(&file) {
                Ok(connection) => {
                    let _ = report.send(Ok(()));
                    while let Some(job) = queue.blocking_recv() {
                        job(&connection);
                    }
                }
                Err(error) => drop(report.send(Err(error))),
            }
            let _ = end.send(());
        };
        std::thread::Builder::new().name("sqlite".into()).spawn(serve).map_err(Fault::internal)?;
        opened.await.map_err(|_| closed())?.map_err(|error| match Fault::from(error) {
            Fault::Unavailable(cause) => Fault::Unavailable(format!("{}: {cause}", path.display())),
            other => Fault::Internal(format!("{}: {other}", path.display())),
        })?;
        Ok(Self { jobs, ended })
    }

    pub async fn run(&self, query: Query) -> Result<Done> {
        let (text, values) = query.into_parts();
        self.call(move |connection| run(connection, &text, &values)).await
    }

    pub async fn run_script(&self, script: impl Into<Cow<'static, str>>) -> Result<()> {
        let script = script.into();
        self.call(move |connection| Ok(connection.execute_batch(&script)?)).await
    }

    pub async fn close(self) {
        drop(self.jobs);
        let _ = self.ended.await;
    }

    async fn call<T: Send + 'static>(
        &self,
        work: impl FnOnce(&rusqlite::Connection) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (sender, answer) = oneshot::channel();
        let job: Job = Box::new(move |connection| drop(sender.send(work(connection))));
        self.jobs.send(job).map_err(|_| closed())?;
        answer.await.map_err(|_| closed())?
    }
}

fn open(path: &Path) -> rusqlite::Result<rusqlite::Connection> {
    static CONFIGURE: Once = Once::new();
    // Memory statistics put a global lock around every allocation.
    // SAFETY: the option takes one int. Every connection is opened here, so no other thread is
    // inside SQLite yet; and once SQLite is initialised the call only returns an error.
    #[expect(unsafe_code, reason = "rusqlite does not offer the call")]
    CONFIGURE.call_once(|| unsafe {
        ffi::sqlite3_config(ffi::SQLITE_CONFIG_MEMSTATUS, 0 as c_int);
    });
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let mut connection = rusqlite::Connection::open_with_flags(path, flags)?;
    connection.busy_handler(Some(try_again_soon))?;
    connection.set_prepared_statement_cache_capacity(PREPARED_STATEMENTS);
    // Without the planner stability guarantee, a statement is compiled again for each new value.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)?;
    connection.execute_batch("PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL")?;
    Ok(connection)
}

/// A busy server lets go of the lock only for moments. SQLite's own timeout soon looks just ten
/// times a second, and so a command could miss them all.
fn try_again_soon(tries: i32) -> bool {
    thread_local!(static SINCE: Cell<Instant> = Cell::new(Instant::now()));
    if tries == 0 {
        SINCE.set(Instant::now());
    }
    std::thread::sleep(Duration::from_micros(500));
    SINCE.get().elapsed() < PATIENCE
}

fn run(connection: &rusqlite::Connection, text: &str, values: &[Value]) -> Result<Done> {
    // To SQLite, `$2` is a name and `?2` the second value. No query has another `$`.
    let mut statement = connection.prepare_cached(&text.replace('$', "?"))?;
    let columns = statement.column_count();
    let mut found = statement.query(rusqlite::params_from_iter(values))?;
    let mut rows = Vec::new();
    while let Some(row) = found.next()? {
        let mut cells = Vec::with_capacity(columns);
        for column in 0..columns {
            cells.push(value_of(row.get_ref(column)?)?);
        }
        rows.push(cells);
    }
    Ok(Done { rows, rows_changed: connection.changes() })
}

fn value_of(cell: ValueRef) -> Result<Value> {
    Ok(match cell {
        ValueRef::Null => Value::Int(None),
        ValueRef::Integer(number) => Value::Int(Some(number)),
        ValueRef::Text(text) => {
            Value::Text(Some(str::from_utf8(text).map_err(Fault::internal)?.to_owned()))
        }
        ValueRef::Blob(bytes) => Value::Bytes(Some(bytes.to_vec())),
        ValueRef::Real(_) => return Err(Fault::internal("a column holds a fraction")),
    })
}

impl rusqlite::ToSql for Value {
    fn to_sql(&self) -> rusqlite::Result<rusqlite::types::ToSqlOutput<'_>> {
        match self {
            Self::Int(value) => value.to_sql(),
            Self::Bool(value) => value.to_sql(),
            Self::Text(value) => value.to_sql(),
            Self::Bytes(value) => value.to_sql(),
        }
    }
}
