//! Organizations: one account, many firms, and no way from one into another.

mod access;
mod domains;
mod every_route;
mod invitations;
mod members;
mod model;
mod moving;
mod operators;
mod tokens;
