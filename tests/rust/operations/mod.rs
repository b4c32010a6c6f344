//! Running a deployment: its mail, its faults, its upgrades and its upkeep.

mod clocks;
mod failover;
mod faults;
mod groups;
mod host;
mod idleness;
mod interruptions;
mod mail;
mod mail_apis;
mod mail_refusals;
mod mail_turns;
mod postgres_deletions;
mod postgres_locks;
mod postgres_plans;
mod postgres_tls;
mod restores;
mod round_trips;
mod settings_files;
mod settings_values;
mod shared_databases;
mod upgrades;
mod upkeep;
