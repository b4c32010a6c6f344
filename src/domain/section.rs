//! What someone was doing on their account when they had to confirm that it is them.

use serde::{Deserialize, Serialize};

use super::recovery::Loss;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Section {
    #[serde(alias = "overview")]
    Home,
    Security,
    Devices,
    Apps,
    Activity,
    Email,
    Password,
    Authenticator,
    ApiKeys,
    Delete,
    Recovery(Loss),
    /// With the id of the passkey, the provider or the link that it is about, if any.
    Action(Action, String),
    /// With the path and query to come back to, which only our own code writes.
    Console(String),
}

/// A button on the account pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    AddPasskey,
    RenamePasskey,
    RemovePasskey,
    #[serde(alias = "link_google")]
    Link,
    #[serde(alias = "unlink_google")]
    Unlink,
    RemovePassword,
    TurnOffAuthenticator,
    ReplaceRecoveryCodes,
    Export,
}
