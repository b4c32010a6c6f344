//! An approval: one proof, given for one thing that an app is about to do.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};
use strum::IntoStaticStr;

use super::{approval_details::Details, claims::object};
use crate::domain::{
    account::Credential,
    base::{ClientId, GrantId, OrganizationId, Timestamp, UserId, minutes},
};

/// From the redemption of its code.
pub const LIFETIME: Duration = minutes(5);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum Factor {
    Passkey,
    Authenticator,
}

/// What the user showed. Stored as JSON, so a field is never renamed.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Evidence {
    pub factor_added_at: Timestamp,
    /// None for the authenticator's code, which only our record ties to the details.
    pub passkey: Option<SignedDetails>,
}

/// All that is needed to check a passkey's signature without us. Bytes are in base64url.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SignedDetails {
    /// The challenge is SHA-256(nonce ‖ SHA-256(details_text)).
    pub details_text: String,
    pub nonce: String,
    pub origin: String,
    pub rp_id: String,
    pub credential_id: String,
    /// A COSE key.
    pub public_key: String,
    pub authenticator_data: String,
    pub client_data_json: String,
    pub signature: String,
}

#[derive(Clone, Debug)]
pub struct Approval {
    /// That of its grant, which it outlasts.
    pub id: GrantId,
    pub user_id: UserId,
    pub client_id: ClientId,
    /// As the page showed it.
    pub client_name: String,
    pub organization_id: Option<OrganizationId>,
    pub details: Details,
    pub evidence: Evidence,
    pub approved_at: Timestamp,
    pub spent_at: Option<Timestamp>,
}

/// It follows the removal of passkeys by a mailed link. Whoever used that link may hold only the
/// mailbox, so no factor that is added meanwhile approves anything.
#[derive(Clone, Copy, Debug)]
pub struct Pause {
    pub until: Timestamp,
    /// The authenticator is older, and still approves.
    pub spares_authenticator: bool,
}

/// What the token response, the access token and introspection say of it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ApprovalClaims {
    pub authorization_details: [Details; 1],
    approval_id: GrantId,
    approval_factor: Factor,
    /// In seconds, when the user approved.
    approval_factor_age: u64,
}

impl Evidence {
    pub fn factor(&self) -> Factor {
        if self.passkey.is_some() { Factor::Passkey } else { Factor::Authenticator }
    }

    pub fn credential(&self) -> Credential {
        let passkey = self.passkey.as_ref();
        passkey.map_or(Credential::Code, |signed| Credential::Passkey(signed.credential_id.clone()))
    }
}

impl Approval {
    pub fn claims(&self) -> ApprovalClaims {
        ApprovalClaims {
            authorization_details: [self.details.clone()],
            approval_id: self.id.clone(),
            approval_factor: self.evidence.factor(),
            approval_factor_age: self.approved_at.since(self.evidence.factor_added_at).as_secs(),
        }
    }

    /// For the command line, the admin API and the user's download.
    pub fn document(&self) -> Map<String, Value> {
        object(json!({
            "id": self.id,
            "user_id": self.user_id,
            "client_id": self.client_id,
            "client_name": self.client_name,
            "organization_id": self.organization_id,
            "authorization_details": [self.details],
            "factor": self.evidence.factor(),
            "factor_added_at": self.evidence.factor_added_at.rfc3339(),
            "approved_at": self.approved_at.rfc3339(),
            "spent_at": self.spent_at.map(Timestamp::rfc3339),
            "passkey": self.evidence.passkey,
        }))
    }
}
