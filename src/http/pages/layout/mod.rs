//! What every page is built from, and the pages that many forms end on.

pub(super) mod check_mail;
pub(super) mod conclusion;
pub mod frame;
pub(super) mod language;
pub(super) mod message;
pub(super) mod opening;
pub(super) mod page;
pub(super) mod signals;
pub(super) mod spreadsheet;
pub(super) mod way_back;
