//! A client's request that was refused, kept for whoever has to mend the app.

use crate::domain::base::Timestamp;

pub struct ClientRefusal {
    pub at: Timestamp,
    /// Such as `/oauth/token`.
    pub endpoint: String,
    pub error: String,
    pub cause: String,
    /// The value at fault, such as the redirect address. Anyone may have sent it.
    pub sent: Option<String>,
}
