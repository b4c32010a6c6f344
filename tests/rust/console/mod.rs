//! The console: who gets in, what it says of a user, and its other pages.

mod access;
mod enrolment;
mod operator_limits;
mod pages;
mod stale_tabs;
mod verdicts;

use crate::support::*;

fn heading(page: &Reply) -> String {
    page.texts("h1").concat()
}
