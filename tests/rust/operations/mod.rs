//! Running a deployment: its mail, its faults, its upgrades and its upkeep.

mod faults;
mod mail;
mod upgrades;
mod upkeep;
