//! What owners do with their own account.

mod account_page;
mod api_keys;
mod password_managers;
mod subjects;
