//! What the server enforces for us, so that it holds when this process is gone.

use std::time::Duration;

/// An idle transaction ends before a wait for its locks does, so that the waiter still succeeds.
const USUAL: [(&str, &str); 3] =
    [("idle_in_transaction_session_timeout", "5s"), ("lock_timeout", "6s"), STATEMENT_TIMEOUT];

const LONG: [(&str, &str); 3] = [
    ("idle_in_transaction_session_timeout", "60s"),
    ("lock_timeout", "0"),
    ("statement_timeout", "0"),
];

pub const STATEMENT_TIMEOUT: (&str, &str) = ("statement_timeout", "8s");

/// Longer than the server lets a statement run, so only a server that is gone meets it.
pub const ANSWER_TIME: Duration = Duration::from_secs(10);

/// Fails on a standby, with the words in it. Asked with each read, since a pooler or a managed
/// service can hand an open connection to another server.
const IS_PRIMARY: &str = "CAST(CASE current_setting('transaction_read_only') \
    WHEN 'off' THEN 'true' ELSE 'the server is read-only' END AS boolean)";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    Usual,
    /// For an operator's work on the whole database.
    Long,
}

/// `SET LOCAL`, since behind a pooler the session is someone else's after the commit.
pub fn begin(pace: Pace) -> String {
    let bounds = if pace == Pace::Long { LONG } else { USUAL };
    let bounds = bounds.map(|(name, value)| format!("SET LOCAL {name} = '{value}';")).concat();
    format!("BEGIN; {bounds} SELECT {IS_PRIMARY}")
}

pub fn on_the_primary(select: &str) -> String {
    format!("SELECT * FROM ({select}) AS found WHERE {IS_PRIMARY}")
}

pub fn is_read_only(error: &sqlx::Error) -> bool {
    error.as_database_error().is_some_and(|cause| match cause.code().as_deref() {
        Some("25006") => true,
        Some("22P02") => cause.message().contains("the server is read-only"),
        _ => false,
    })
}
