//! The queries, a file for each table or subject. Each adds its reads to `Db` and its writes to `Tx`.

mod admin_keys;
mod api_keys;
mod approvals;
mod attempts;
mod barred_hosts;
mod challenges;
mod client_refusals;
mod clients;
mod consents;
mod counters;
mod deployment;
mod device_requests;
mod dynamic_clients;
mod events;
mod factors;
mod factors_in_bulk;
mod fetched_documents;
mod grant_exchanges;
mod grants;
mod held_notices;
mod identities;
mod kept_identities;
mod lasting_changes;
mod links;
mod mail_records;
mod memberships;
mod name_words;
mod operators;
mod organization_access;
mod organization_bars;
mod organization_changes;
mod organization_domains;
mod organization_invitations;
mod organization_requests;
mod organization_roles;
mod organizations;
mod outbox;
mod past_addresses;
mod providers;
mod recovery_requests;
mod resource_access;
mod resources;
mod restore;
mod sealed;
mod sessions;
mod signing_keys;
mod statistics;
mod sweep;
mod tombstones;
mod user_search;
mod users;
mod waitlist;
mod webhook_deliveries;
mod webhooks;

pub use counters::{Counter, Hit};
pub use events::{EventFilter, StoredEvent};
pub use fetched_documents::{DocumentKind, FetchedDocument};
pub use grants::{GrantKey, SnapshotKey};
pub use held_notices::HeldNotice;
pub use mail_records::MailTry;
pub use organization_access::Held;
pub use outbox::{Job, Queue};
pub use providers::StoredProvider;
pub use sealed::SealedTable;
pub use user_search::{SearchPosition, UserFilter};

/// Ends a query whose rows must not be deleted before the commit, since others will refer to them.
/// It holds up no other reader or writer. SQLite's one writer needs no lock.
fn against_deletion(db: &super::Db) -> &'static str {
    if db.is_postgres() { " FOR KEY SHARE" } else { "" }
}
