//! What owners do with their own account.

mod account_page;
mod api_keys;
mod lasting_access;
mod name_parts;
mod password_managers;
mod subjects;
