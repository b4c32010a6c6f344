//! The connections. sqlx's own pool waits without end for a server that has vanished, and keeps a
//! connection to one that has been demoted.

mod lease;

use std::{
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicU64, Ordering},
    },
    time::Duration,
};

use deadpool::{
    managed,
    managed::{Metrics, PoolError, QueueMode, RecycleError, RecycleResult},
};
use sqlx::{
    ConnectOptions, Connection as _, PgConnection,
    postgres::{PgConnectOptions, PgListener, PgPoolOptions, PgRow},
};
use tokio::{
    sync::{Notify, watch},
    time::timeout,
};

pub use self::lease::Lease;
use super::{
    safeguards,
    safeguards::{Pace, STATEMENT_TIMEOUT},
};
use crate::{
    domain::base::{Fault, minutes},
    store::{
        Result,
        engine::{
            Query,
            faults::{PATIENCE, closed, no_answer},
        },
    },
};

/// Only a connection that has been idle is worth a round trip to check.
const PING_AFTER: Duration = Duration::from_millis(500);
const PING_TIME: Duration = Duration::from_secs(2);
const LIFETIME: Duration = minutes(30);

#[derive(Clone)]
pub struct Pool(managed::Pool<Connector>);

pub(super) struct Connector {
    options: PgConnectOptions,
    is_behind_pooler: bool,
    /// The one that `open` made, until it is first needed.
    first: Mutex<Option<PgConnection>>,
    /// Rises when the server turns out to be gone or read-only. Older connections are not reused.
    generation: AtomicU64,
    given_up: Notify,
    used: Notify,
}

pub(super) struct Connection {
    pub wire: PgConnection,
    generation: u64,
    /// No answer is awaited, and no transaction is open.
    pub is_settled: bool,
}

impl Pool {
    /// Fails with the cause if the server cannot be reached.
    pub async fn open(options: &PgConnectOptions, size: u32) -> Result<Self> {
        // PgBouncer refuses that parameter, and we store no floats.
        let plain = options.clone().extra_float_digits(None).disable_statement_logging();
        let bounded = plain.clone().options([STATEMENT_TIMEOUT]);
        let first = timeout(PATIENCE, connect_to_the_server_itself(&bounded, &plain)).await;
        let first = first.map_err(|_| no_answer())??;
        let is_direct = first.is_some();
        let connector = Connector {
            // A prepared statement would outlive our turn on a pooler's connection.
            options: if is_direct { bounded } else { plain.statement_cache_capacity(0) },
            is_behind_pooler: !is_direct,
            first: Mutex::new(first),
            generation: AtomicU64::new(0),
            given_up: Notify::new(),
            used: Notify::new(),
        };
        let pool = managed::Pool::builder(connector).max_size(size as usize);
        Ok(Self(pool.queue_mode(QueueMode::Lifo).build().map_err(Fault::internal)?))
    }

    async fn lease(&self) -> Result<Lease> {
        self.0.manager().used.notify_waiters();
        match timeout(PATIENCE, self.0.get()).await.map_err(|_| no_answer())? {
            Ok(connection) => Ok(Lease::new(connection)),
            Err(PoolError::Backend(error)) => Err(error.into()),
            Err(_) => Err(closed()),
        }
    }

    pub async fn begin(&self, pace: Pace) -> Result<Lease> {
        self.lease().await?.begin(pace).await
    }

    /// A statement is prepared and run in two steps. A pooler keeps those on one connection only
    /// inside a transaction.
    pub async fn read(&self, query: Query) -> Result<Vec<PgRow>> {
        let (mut lease, query) = match self.is_behind_pooler() {
            true => (self.begin(Pace::Usual).await?, query),
            false => (self.lease().await?, query.rewritten(safeguards::on_the_primary)),
        };
        let rows = lease.fetch_all(query).await?;
        lease.finish().await.map(|()| rows)
    }

    pub fn is_behind_pooler(&self) -> bool {
        self.0.manager().is_behind_pooler
    }

    pub async fn is_used_again(&self) {
        self.0.manager().used.notified().await;
    }

    /// On a connection of its own, until that is lost or its server is given up. A demoted server
    /// would keep it open, and pass nothing on.
    pub async fn listen(&self, woken: &watch::Sender<()>) -> sqlx::Result<()> {
        tokio::select! {
            () = self.0.manager().given_up.notified() => Ok(()),
            lost = self.listen_until_lost(woken) => lost,
        }
    }

    async fn listen_until_lost(&self, woken: &watch::Sender<()>) -> sqlx::Result<()> {
        let own = PgPoolOptions::new()
            .max_connections(1)
            .idle_timeout(None)
            .max_lifetime(None)
            .acquire_timeout(PATIENCE);
        let own = own.connect_lazy_with(self.0.manager().options.clone());
        let mut listener = PgListener::connect_with(&own).await?;
        listener.eager_reconnect(false);
        listener.listen("anteroom_outbox").await?;
        // Something may have come while nobody listened.
        woken.send_replace(());
        while listener.try_recv().await?.is_some() {
            woken.send_replace(());
        }
        Ok(())
    }

    pub async fn close(&self) {
        let idle = self.0.retain(|_, _| false).removed;
        self.0.close();
        let farewells = idle.into_iter().map(|connection| connection.wire.close());
        let _ = timeout(PING_TIME, futures_util::future::join_all(farewells)).await;
    }
}

/// None behind a pooler, which refuses a setting that comes with the login, or drops it.
async fn connect_to_the_server_itself(
    bounded: &PgConnectOptions,
    plain: &PgConnectOptions,
) -> sqlx::Result<Option<PgConnection>> {
    let mut connection = match bounded.connect().await {
        Err(sqlx::Error::Database(_)) => {
            plain.connect().await?.close().await?;
            // The server may have been starting at the first try.
            return Ok(bounded.connect().await.ok());
        }
        connected => connected?,
    };
    let source = "SELECT 1 FROM pg_settings WHERE name = 'statement_timeout' AND source = 'client'";
    if sqlx::raw_sql(source).fetch_all(&mut connection).await?.is_empty() {
        return connection.close().await.map(|()| None);
    }
    Ok(Some(connection))
}

impl Connector {
    pub fn give_up_on_the_server_of(&self, connection: &Connection) {
        self.generation.fetch_max(connection.generation + 1, Ordering::Relaxed);
        self.given_up.notify_waiters();
    }
}

impl managed::Manager for Connector {
    type Type = Connection;
    type Error = sqlx::Error;

    async fn create(&self) -> sqlx::Result<Connection> {
        let generation = self.generation.load(Ordering::Relaxed);
        let first = self.first.lock().unwrap_or_else(PoisonError::into_inner).take();
        let wire = match first {
            Some(wire) => wire,
            None => self.options.connect().await?,
        };
        Ok(Connection { wire, generation, is_settled: true })
    }

    async fn recycle(
        &self,
        connection: &mut Connection,
        metrics: &Metrics,
    ) -> RecycleResult<sqlx::Error> {
        let is_current = connection.generation == self.generation.load(Ordering::Relaxed);
        if !(is_current && connection.is_settled && metrics.age() < LIFETIME) {
            return Err(RecycleError::message("it is out of date"));
        }
        if metrics.last_used() < PING_AFTER {
            return Ok(());
        }
        let Ok(answer) = timeout(PING_TIME, connection.wire.ping()).await else {
            self.give_up_on_the_server_of(connection);
            return Err(RecycleError::message("it does not answer"));
        };
        Ok(answer?)
    }
}
