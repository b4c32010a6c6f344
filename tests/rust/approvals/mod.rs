//! Approving one thing, such as a payment.

mod details;
mod evidence;
mod proofs;
mod spending;
