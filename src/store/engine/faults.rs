//! Which of the database's errors will pass, and so are answered with 503.

use std::time::Duration;

use super::postgres::{address::ABOUT_TLS, safeguards};
use crate::domain::base::Fault;

/// How long a request waits for the database before it is answered with 503.
pub const PATIENCE: Duration = Duration::from_secs(5);

pub fn no_answer() -> Fault {
    Fault::Unavailable("no answer in time".to_owned())
}

pub fn kept_locked() -> Fault {
    Fault::Unavailable("other writes have kept it locked".to_owned())
}

pub fn closed() -> Fault {
    Fault::Unavailable("the connection is closed".to_owned())
}

impl From<sqlx::Error> for Fault {
    fn from(error: sqlx::Error) -> Self {
        use sqlx::Error::{Database, Io, Protocol, Tls, WorkerCrashed};
        if safeguards::is_read_only(&error) {
            return Self::Unavailable("the server is a standby, or read-only".to_owned());
        }
        if error.to_string().contains("CaUsedAsEndEntity") {
            let cause = "the server's certificate is marked as an authority's, which cannot be \
                checked. Make it with CA:FALSE, or write sslmode=no-verify with no sslrootcert";
            return Self::Unavailable(cause.to_owned());
        }
        let is_refused_certificate =
            matches!(&error, Io(cause) if cause.to_string().contains("certificate"));
        if is_refused_certificate || matches!(error, Tls(_)) {
            return Self::Unavailable(format!("{error}. {ABOUT_TLS}"));
        }
        let passing = match &error {
            Io(_) | Protocol(_) | WorkerCrashed => true,
            Database(cause) => {
                let code = cause.code().unwrap_or_default();
                // Connection, idle too long, rollback, resources, lock wait, shutdown, system.
                ["08", "25P03", "40", "53", "55P03", "57", "58"].iter().any(|c| code.starts_with(c))
            }
            _ => false,
        };
        // sqlx adds a line of PostgreSQL's source, which reads like one of the operator's.
        let text = match &error {
            Database(cause) => format!("PostgreSQL says: {}", cause.message()),
            other => other.to_string(),
        };
        if passing { Self::Unavailable(text) } else { Self::Internal(text) }
    }
}

impl From<rusqlite::Error> for Fault {
    fn from(error: rusqlite::Error) -> Self {
        use rusqlite::ErrorCode::*;
        match error.sqlite_error_code() {
            Some(
                DatabaseBusy | DatabaseLocked | OutOfMemory | ReadOnly | SystemIoFailure | DiskFull
                | CannotOpen,
            ) => Self::Unavailable(error.to_string()),
            _ => Self::internal(error),
        }
    }
}
