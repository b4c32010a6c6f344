//! Fitting the connections into the limit on open files. Past that limit nothing could be refused
//! in good order, and neither the database nor the mail server could be reached.

use crate::config::Settings;

/// For SQLite, the senders, calls to other services, the metrics and connections being refused.
const RESERVED: u64 = 256;
const FEWEST_CONNECTIONS: u64 = 16;

pub fn make_room(settings: &mut Settings) {
    let reserved = RESERVED + u64::from(settings.storage.pool_size);
    let wanted = settings.network.max_connections as u64;
    // As high as it goes: a request may call out, which takes a second file.
    let open_files = match rlimit::increase_nofile_limit(u64::MAX) {
        Ok(limit) => limit,
        Err(error) => return tracing::warn!(%error, "cannot raise the limit on open files"),
    };
    let fitting = open_files.saturating_sub(reserved).max(FEWEST_CONNECTIONS);
    if fitting < wanted {
        settings.network.max_connections = fitting as usize;
        tracing::warn!(
            open_files,
            "ANTEROOM_MAX_CONNECTIONS is lowered from {wanted} to {fitting}; raise the hard limit \
             on open files to {} to have them all",
            wanted + reserved
        );
    }
}
