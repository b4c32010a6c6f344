//! Why a person's request was turned down, in the words that they will read.

use std::time::Duration;

use super::{failure::Failure, time::in_words};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    #[error("Enter an email address, like name@example.com.")]
    InvalidEmail,
    #[error("That address already belongs to an account.")]
    EmailTaken,
    #[error("That is already your address.")]
    EmailUnchanged,
    #[error("Enter a name of 1 to 100 characters, on one line.")]
    InvalidName,
    #[error("Use at least {0} characters.")]
    PasswordTooShort(usize),
    #[error("Use at most {0} characters.")]
    PasswordTooLong(usize),
    #[error("Choose a password that isn’t your email address or the name of this service.")]
    PasswordGuessable,
    #[error(
        "This is one of the most common passwords in data breaches, so thieves try it first. Choose another."
    )]
    PasswordCommon,
    #[error("This password has appeared in a data breach. Choose another.")]
    PasswordBreached,
    #[error("The two passwords don’t match.")]
    PasswordMismatch,
    #[error("That email address and password don’t match.")]
    WrongCredentials,
    #[error(
        "Too many wrong passwords. Try again in {}, or reset your password.",
        in_words(*.0)
    )]
    Locked(Duration),
    #[error("Too many requests. Try again in {}.", in_words(*.0))]
    RateLimited(Duration),
    #[error("That code is wrong or has been used. Try the next one.")]
    WrongCode,
    #[error("That code is wrong, has expired or has been used. Check the one on your device.")]
    WrongDeviceCode,
    #[error("That code has expired or has been used. Get a new one on your device.")]
    DeviceCodeGone,
    #[error("This link has expired or has already been used.")]
    LinkExpired,
    #[error("Open this link in the browser where you asked for it.")]
    WrongBrowser,
    #[error("Sign in to the account that asked for this, then open the link again.")]
    AnotherAccount,
    #[error("This account can’t sign in. Contact support for help.")]
    AccountDisabled,
    #[error("New accounts are by invitation only.")]
    SignUpClosed,
    #[error("That took too long. Please start again.")]
    Stale,
    #[error("This page is out of date. Reload it.")]
    PageOutdated,
    #[error("That passkey didn’t work. Try again, or use another way.")]
    PasskeyRejected,
    #[error("{0} sign-in was cancelled.")]
    UpstreamCancelled(String),
    #[error("{0} sign-in didn’t work. Try again, or use another way.")]
    UpstreamFailed(String),
    #[error("That {0} account is linked to another account here.")]
    UpstreamTaken(String),
    #[error("This is your last way to sign in. Add another before you remove it.")]
    LastWayIn,
    #[error("You have as many of these as an account can hold. Remove one first.")]
    TooMany,
    #[error("Choose at least one permission.")]
    InvalidScopes,
    #[error("Choose when the key expires, from 1 to 365 days.")]
    InvalidExpiry,
    #[error("This app needs a stronger sign-in. Sign in to it first, then make the key.")]
    LevelTooLow,
    #[error("There is nothing to wait for on this account.")]
    NothingToWaitFor,
    #[error("Such a request is already waiting. Cancel it first to make another.")]
    AlreadyWaiting,
    #[error("That request is no longer waiting. It has been cancelled or carried out.")]
    NoLongerWaiting,
    #[error("That no longer exists.")]
    NotFound,
    #[error("Sign in to continue.")]
    SignedOut,
    #[error("Confirm that it’s you to continue.")]
    Unconfirmed(super::change_rule::Sensitivity),
}

impl From<Refusal> for Failure<Refusal> {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}
