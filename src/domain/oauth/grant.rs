//! What one sign-in gave one client: first a code, then a family of refresh tokens.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{
    approval::ApprovalClaims, claims::RequestedClaims, client_access::ClientAccess,
    dpop::KeyBinding,
};
use crate::domain::{
    account::{Authentication, SessionTimes, User},
    base::{ClientId, Code, Digest, GrantId, OAuthError, SessionId, Thumbprint, Timestamp, UserId},
    client::{resource::is_same, scope::Scopes},
    organization::{Membership, MembershipTie, Organization},
};

#[derive(Clone, Debug)]
pub struct Grant {
    pub id: GrantId,
    pub client_id: ClientId,
    pub user_id: UserId,
    pub session_id: SessionId,
    pub terms: Terms,
    pub state: GrantState,
    pub key_binding: Option<KeyBinding>,
    pub expires_at: Timestamp,
    /// If it is for an organization.
    pub membership: Option<MembershipTie>,
}

/// Fixed when the code is issued.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Terms {
    pub scopes: Scopes,
    /// What the client had asked for, if that is something else.
    #[serde(default, skip_serializing_if = "Scopes::is_empty")]
    pub asked: Scopes,
    pub authentication: Authentication,
    pub claims: RequestedClaims,
    pub resources: Vec<String>,
    /// Empty for a device.
    pub redirect_uri: String,
    /// The request did not name that address.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_redirect_implied: bool,
    pub code_challenge: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub dpop_jkt: Option<Thumbprint>,
    pub nonce: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub approval: Option<Box<ApprovalClaims>>,
}

#[derive(Clone, Debug)]
pub enum GrantState {
    AwaitingRedemption,
    Active(Rotation),
    Revoked,
}

#[derive(Clone, Debug)]
pub struct Rotation {
    pub current: Digest,
    pub last: Option<LastRotation>,
}

#[derive(Clone, Debug)]
pub struct LastRotation {
    pub replaced: Digest,
    /// With the replaced token and the server's key, this derives the current token again.
    pub salt: Vec<u8>,
    pub at: Timestamp,
}

/// Spending a grant's code or refresh token for its next refresh token.
pub enum Exchange {
    Code(Redemption),
    Token(Renewal),
}

pub struct Redemption {
    pub grant: GrantId,
    pub user: UserId,
    pub family: Digest,
    pub successor: Digest,
    pub until: Timestamp,
    pub key_binding: Option<KeyBinding>,
}

pub struct Renewal {
    pub grant: GrantId,
    pub rotation: LastRotation,
    pub successor: Digest,
    pub session_use: Option<(SessionId, SessionTimes)>,
    /// The new expiry of an offline grant.
    pub until: Option<Timestamp>,
    /// For a family that had none.
    pub key_binding: Option<KeyBinding>,
}

impl Exchange {
    pub fn successor(&self) -> Digest {
        match self {
            Self::Code(redemption) => redemption.successor,
            Self::Token(renewal) => renewal.successor,
        }
    }

    pub fn grant(&self) -> &GrantId {
        let (Self::Code(Redemption { grant, .. }) | Self::Token(Renewal { grant, .. })) = self;
        grant
    }

    pub fn session_use(&self) -> Option<&(SessionId, SessionTimes)> {
        match self {
            Self::Code(_) => None,
            Self::Token(renewal) => renewal.session_use.as_ref(),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub enum Presented<'a> {
    Current,
    /// The token just rotated, within the grace.
    JustRotated {
        salt: &'a [u8],
    },
    Reused,
}

impl Rotation {
    /// Judges a token that is known to be of this family (RFC 9700 §4.14.2).
    pub fn judge(&self, token: Digest, grace: Duration, now: Timestamp) -> Presented<'_> {
        match &self.last {
            _ if token == self.current => Presented::Current,
            Some(last) if token == last.replaced && now.since(last.at) < grace => {
                Presented::JustRotated { salt: &last.salt }
            }
            _ => Presented::Reused,
        }
    }
}

impl Terms {
    /// The scopes and resources that the present settings leave of these. None if they now demand
    /// a higher level, or the client has lost every resource or every scope.
    pub fn still_within(&self, client_access: ClientAccess) -> Option<(Scopes, Vec<String>)> {
        let (allowed, mut resources) = (client_access.audiences(), self.resources.clone());
        resources.retain(|resource| allowed.iter().any(|one| is_same(one, resource)));
        let strong_enough = self.authentication.level() >= client_access.level_for(&resources);
        let scopes = client_access.scopes_for(&resources, &self.scopes);
        let has_some_of_each = resources.is_empty() == self.resources.is_empty()
            && scopes.allow_something() == self.scopes.allow_something();
        (strong_enough && has_some_of_each).then_some((scopes, resources))
    }

    /// What a refresh with this `scope` gets of `granted` (RFC 6749 §6). Clients repeat their first
    /// request, with whatever was ignored or unticked then.
    pub fn narrowed(
        &self,
        client_access: ClientAccess,
        granted: Scopes,
        scope: &str,
    ) -> Result<Scopes, OAuthError> {
        let wanted = Scopes::parse(scope);
        if wanted.is_empty() || (wanted.covers(&self.asked) && self.asked.covers(&wanted)) {
            return Ok(granted);
        }
        let is_more = |scope| !granted.has(scope) && !self.asked.has(scope);
        let kept: Scopes = wanted.iter().filter(|scope| granted.has(scope)).collect();
        if kept.is_empty() || client_access.scopes_for(&self.resources, &wanted).iter().any(is_more)
        {
            return Err(Code::InvalidScope.because("scope is more than was granted"));
        }
        Ok(kept)
    }
}

impl Grant {
    pub fn is_offline(&self) -> bool {
        self.terms.scopes.has("offline_access")
    }

    pub fn is_for_device(&self) -> bool {
        self.terms.redirect_uri.is_empty()
    }

    /// Any other is used away from the browser, so its use must not keep that signed in.
    pub fn keeps_session_alive(&self) -> bool {
        !(self.is_offline() || self.is_for_device() || self.client_id.is_dynamic())
    }
}

/// A grant with everything that its validity depends on, read at one moment.
#[derive(Clone, Debug)]
pub struct GrantSnapshot {
    pub grant: Grant,
    pub user: User,
    pub session: Option<SessionTimes>,
    /// The grant's, if that still exists. For a grant without one, the one that was asked about.
    pub membership: Option<Box<Membership>>,
}

impl GrantSnapshot {
    pub fn live_session(&self, now: Timestamp) -> Option<SessionTimes> {
        self.session.filter(|session| session.is_live(now))
    }

    /// The `sid` claim. An offline grant's later tokens belong to no session.
    pub fn live_session_id(&self, now: Timestamp) -> Option<SessionId> {
        self.live_session(now).map(|_| self.grant.session_id.clone())
    }

    /// That of the organization that the grant is for.
    pub fn own_membership(&self) -> Option<&Membership> {
        self.grant.membership.as_ref().and(self.membership.as_deref())
    }

    pub fn organization(&self) -> Option<&Organization> {
        self.own_membership().map(|own| &own.organization)
    }

    /// The one check behind every redemption, refresh, userinfo call and introspection.
    pub fn is_good(&self, now: Timestamp) -> bool {
        let anchored = match self.grant.state {
            GrantState::Revoked => false,
            GrantState::Active(_) if self.grant.is_offline() => true,
            // Its user may log out of a borrowed browser before its next poll.
            _ if self.grant.is_offline() && self.grant.is_for_device() => true,
            _ => self.live_session(now).is_some(),
        };
        let Grant { client_id, terms, membership, expires_at, .. } = &self.grant;
        let is_admitted = membership.is_none()
            || self
                .own_membership()
                .is_some_and(|own| own.admits(client_id, terms.authentication.level()));
        anchored && is_admitted && now < *expires_at && self.user.in_good_standing()
    }
}
