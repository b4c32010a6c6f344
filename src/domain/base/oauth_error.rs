//! The protocol's errors (RFC 6749 §4.1.2.1 and §5.2, and the specs that extend it).

use std::time::Duration;

use strum::IntoStaticStr;

use super::failure::Failure;

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum Code {
    AccessDenied,
    AccountSelectionRequired,
    AuthorizationPending,
    ConsentRequired,
    ExpiredToken,
    InteractionRequired,
    InvalidAuthorizationDetails,
    InvalidClient,
    InvalidClientMetadata,
    InvalidDpopProof,
    InvalidGrant,
    InvalidRedirectUri,
    InvalidRequest,
    InvalidRequestUri,
    InvalidScope,
    InvalidTarget,
    InvalidToken,
    LoginRequired,
    /// With the time to wait.
    #[strum(serialize = "temporarily_unavailable")]
    RateLimited(Duration),
    RequestNotSupported,
    RequestUriNotSupported,
    SlowDown,
    UnauthorizedClient,
    UnmetAuthenticationRequirements,
    UnsupportedGrantType,
    UnsupportedResponseType,
}

impl Code {
    pub fn because(self, description: &'static str) -> OAuthError {
        OAuthError { code: self, description }
    }
}

/// The description is static, so nothing that a caller sent is ever echoed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{description}")]
pub struct OAuthError {
    pub code: Code,
    pub description: &'static str,
}

impl From<OAuthError> for Failure<OAuthError> {
    fn from(error: OAuthError) -> Self {
        Self::Refused(error)
    }
}
