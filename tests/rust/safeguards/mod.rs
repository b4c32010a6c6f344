//! What holds for every request, whichever feature it is for.

mod every_flow;
mod greedy_users;
mod limits;
mod pages;
mod request_limits;
