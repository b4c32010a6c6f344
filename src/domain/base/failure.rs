//! The two ways for work not to succeed: we could not (`Fault`), or we would not (a refusal).

use std::fmt::Display;

/// Something on our side went wrong. The text is for the log and never reaches a response.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Fault {
    #[error("the database is unavailable: {0}")]
    Unavailable(String),
    /// This process must do nothing lasting until its operator has mended something.
    #[error("{0}")]
    Unfit(String),
    #[error("too many passwords are waiting to be checked")]
    Busy,
    #[error("{0}")]
    Internal(String),
}

impl Fault {
    pub fn internal(cause: impl Display) -> Self {
        Self::Internal(cause.to_string())
    }
}

#[derive(Debug, thiserror::Error)]
pub enum Failure<R> {
    #[error("{0}")]
    Refused(R),
    #[error(transparent)]
    Fault(#[from] Fault),
}
