//! Why a person's request was turned down. `language/refusals.rs` has the words.

use std::time::Duration;

use super::failure::Failure;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    InvalidEmail,
    EmailTaken,
    EmailUnchanged,
    InvalidName,
    PasswordTooShort(usize),
    PasswordTooLong(usize),
    PasswordGuessable,
    PasswordCommon,
    PasswordBreached,
    PasswordMismatch,
    WrongCredentials,
    Locked(Duration),
    RateLimited(Duration),
    WrongCode,
    CodesLocked(Duration),
    WrongMailedCode,
    MailedCodeGone,
    WrongDeviceCode,
    DeviceCodeGone,
    LinkExpired,
    WrongBrowser,
    AnotherAccount,
    AnotherUser,
    AccountDisabled,
    SignUpClosed,
    Stale,
    ResetLapsed,
    PageOutdated,
    NotApproved,
    AlreadyOn,
    CodesReplaced,
    PasskeyRejected,
    UpstreamCancelled(String),
    UpstreamDenied(String),
    UpstreamFailed(String),
    UpstreamTaken(String),
    LastWayIn,
    LastAdmin,
    TooMany,
    InvalidScopes,
    InvalidExpiry,
    LevelTooLow,
    NothingToWaitFor,
    AlreadyWaiting,
    NoLongerWaiting,
    NotFound,
    SignedOut,
    Unconfirmed(super::change_rule::Sensitivity),
}

impl From<Refusal> for Failure<Refusal> {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}
