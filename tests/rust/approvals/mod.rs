//! Approving one thing, such as a payment.

mod details;
mod proofs;
mod spending;
