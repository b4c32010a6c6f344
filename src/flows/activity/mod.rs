//! Who is signed in, from where, what they did and what they wait for.

pub mod console_role;
pub mod device;
pub mod history;
pub mod sessions;
pub mod tombstones;
pub mod upstream_links;
pub mod waiting;
pub mod ways_in;
pub mod withdrawal;
