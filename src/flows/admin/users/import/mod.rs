//! Moving users in from a file.
//!
//! An import reads the users twice. The first pass writes nothing and finds every problem. The
//! second writes in batches, so that a running server is never held up for long; if it is
//! interrupted, running it again finishes the job.

mod factors;
mod plan;
mod summary;
mod write;

pub use plan::{Choices, Plan, Remark, plan};
pub use write::carry_out;

use crate::{domain::base::Failure, user_file::Unreadable};

type Imported<T> = Result<T, Failure<Unreadable>>;

impl From<Unreadable> for Failure<Unreadable> {
    fn from(cause: Unreadable) -> Self {
        Self::Refused(cause)
    }
}
