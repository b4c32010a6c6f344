//! Why a person's request was turned down. `language/refusals.rs` has the words.

use std::time::Duration;

use derive_more::From;

use super::{
    change_rule::Sensitivity, email::InvalidEmail, name::InvalidName, password::BadPassword,
};
use crate::domain::base::Failure;

#[derive(Clone, Debug, PartialEq, Eq, From)]
pub enum Refusal {
    InvalidEmail,
    EmailTaken,
    EmailUnchanged,
    InvalidName,
    #[from]
    Password(BadPassword),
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
    DomainBarred,
    ThrowawayDomain,
    /// With the challenge, and how long until it can be passed by waiting.
    WorkNeeded(String, Duration),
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
    Unconfirmed(Sensitivity),
    #[from]
    Organization(Objection),
}

/// The same, in an organization.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Objection {
    /// Also to someone who is not a member.
    Unknown,
    Disabled,
    RoleTooLow,
    RoleNotYours,
    RoleCount,
    LastOwner,
    /// With the organization's name.
    LastOwnerOf(String),
    NoOpening,
    /// With what stands in its place.
    NoAddress(String),
    AddressBarred(String),
    AddressCount,
    Full,
    InvalidDomain,
    PublicDomain,
    DomainTaken,
    RecordMissing,
    DnsUnavailable,
    PasskeysOff,
}

impl From<InvalidEmail> for Refusal {
    fn from(_: InvalidEmail) -> Self {
        Self::InvalidEmail
    }
}

impl From<InvalidName> for Refusal {
    fn from(_: InvalidName) -> Self {
        Self::InvalidName
    }
}

impl<Why: Into<Refusal>> From<Why> for Failure<Refusal> {
    fn from(why: Why) -> Self {
        Self::Refused(why.into())
    }
}
