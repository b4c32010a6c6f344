//! One mail, ready to be sent.

use serde::{Deserialize, Serialize};

use crate::domain::account::Email;

/// As it waits, sealed, in the outbox.
#[derive(Clone, Serialize, Deserialize)]
pub struct Mail {
    pub to: Email,
    pub subject: String,
    pub text: String,
    pub html: String,
}
