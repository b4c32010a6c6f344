//! What happened to an account or to the deployment, and who did it.

mod detail;
mod event;

pub use self::{detail::*, event::*};
