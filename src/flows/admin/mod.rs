//! What operators do. The command line, the admin API and the console call these same flows, and
//! each change takes a `Permit` and is an event that names its caller.

pub mod admin_keys;
pub mod apps;
pub(in crate::flows) mod authority;
pub mod operators;
pub(in crate::flows) mod permit;
pub mod system;
pub mod users;

use crate::domain::{account::Refusal, admin::permission::Denial, base::Failure};

#[derive(Debug, thiserror::Error)]
pub enum AdminRefusal {
    #[error("there is no such {0}")]
    NotFound(&'static str),
    #[error("{0}")]
    Conflict(String),
    #[error("{0}")]
    Invalid(String),
    #[error("{0}")]
    Denied(Denial),
    /// One that a user could get as well.
    #[error("{0}")]
    Rule(Refusal),
}

const NO_USER: AdminRefusal = AdminRefusal::NotFound("user");

pub type AdminOutcome<T> = Result<T, Failure<AdminRefusal>>;

impl From<AdminRefusal> for Failure<AdminRefusal> {
    fn from(rejection: AdminRefusal) -> Self {
        Self::Refused(rejection)
    }
}

impl<Why: Into<Refusal>> From<Why> for Failure<AdminRefusal> {
    fn from(why: Why) -> Self {
        let refusal = why.into();
        Self::Refused(match refusal {
            Refusal::EmailTaken => AdminRefusal::Conflict(refusal.to_string()),
            _ => AdminRefusal::Rule(refusal),
        })
    }
}

impl From<Failure<Refusal>> for Failure<AdminRefusal> {
    fn from(failure: Failure<Refusal>) -> Self {
        match failure {
            Failure::Refused(refusal) => refusal.into(),
            Failure::Fault(fault) => fault.into(),
        }
    }
}

impl AdminRefusal {
    /// For a form that would overwrite what its sender has not seen.
    pub fn outdated() -> Self {
        Self::Conflict("nothing was saved, because this has changed since the form was opened. It is shown as it is now, with your own changes: check it, and press again".to_owned())
    }
}
