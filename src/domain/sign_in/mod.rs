//! An attempt, and the one function that picks its next step.

pub mod admission;
pub mod attempt;
pub mod next_step;
