//! The things that a person can show, each by name.

use serde::{Deserialize, Serialize};

use super::{email::Email, upstream::UpstreamAccount};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Credential {
    Password,
    Upstream(UpstreamAccount),
    /// By its address, so that it stops counting when the account moves.
    Mailbox(Email),
    /// From the authenticator app, or a recovery code.
    Code,
    /// By its credential id.
    Passkey(String),
}
