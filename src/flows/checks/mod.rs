//! What a request has to pass, whichever flow it is for.

pub mod challenges;
pub mod code_guesses;
pub mod limits;
pub mod new_password;
pub mod receipts;
pub mod surge;
