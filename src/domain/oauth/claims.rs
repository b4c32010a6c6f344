//! What tokens and userinfo say about a user (OpenID Connect Core §5).

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::domain::{
    account::{Authentication, Email, Level, Name, User},
    base::{Code, Metadata, OAuthError, UserId},
    client::{Client, scope::Scopes},
    organization::{Membership, OrganizationClaims},
};

/// Each profile claim with the scope that releases it.
pub const PROFILE_CLAIMS: [(&str, &str); 9] = [
    ("name", "profile"),
    ("given_name", "profile"),
    ("family_name", "profile"),
    ("preferred_username", "profile"),
    ("updated_at", "profile"),
    ("roles", "profile"),
    ("groups", "groups"),
    ("email", "email"),
    ("email_verified", "email"),
];

/// Profile claims asked for by name in the `claims` parameter (§5.5).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RequestedClaims {
    pub id_token: Vec<String>,
    pub userinfo: Vec<String>,
    /// The values of an essential `acr`, one of which the ID token must have (§5.5.1.1).
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub acr: Vec<Level>,
}

#[derive(Default)]
pub struct ClaimsParameter {
    pub profile: RequestedClaims,
    pub subject: Option<UserId>,
    pub level: Level,
}

impl RequestedClaims {
    pub fn parse(parameter: Option<&str>) -> Result<ClaimsParameter, OAuthError> {
        let Some(text) = parameter else { return Ok(ClaimsParameter::default()) };
        let asked = serde_json::from_str(text)
            .ok()
            .filter(Value::is_object)
            .ok_or(Code::InvalidRequest.because("claims must be a JSON object"))?;
        let named_in = |place: &str| {
            let names = PROFILE_CLAIMS.iter().map(|(name, _)| *name);
            names.filter(|name| asked[place].get(name).is_some()).map(str::to_owned).collect()
        };
        let (levels, essential) = requested_levels(&asked["id_token"]["acr"])?;
        Ok(ClaimsParameter {
            level: levels.iter().copied().min().unwrap_or_default(),
            profile: Self {
                id_token: named_in("id_token"),
                userinfo: named_in("userinfo"),
                acr: if essential { levels } else { Vec::new() },
            },
            subject: asked["id_token"]["sub"]["value"].as_str().map(|sub| UserId(sub.to_owned())),
        })
    }

    pub fn keep_those_of(&mut self, scopes: &Scopes) {
        for names in [&mut self.id_token, &mut self.userinfo] {
            names.retain(|name| {
                PROFILE_CLAIMS.iter().any(|(claim, scope)| claim == name && scopes.has(scope))
            });
        }
    }

    pub fn implied_scopes(&self) -> impl Iterator<Item = &str> {
        let named = |name: &str| self.id_token.iter().chain(&self.userinfo).any(|n| n == name);
        PROFILE_CLAIMS.into_iter().filter(move |(name, _)| named(name)).map(|(_, scope)| scope)
    }
}

/// §5.5.1.1: an essential `acr` that cannot be met is a failed authentication.
fn requested_levels(acr: &Value) -> Result<(Vec<Level>, bool), OAuthError> {
    let listed = acr["values"].as_array().into_iter().flatten().chain([&acr["value"]]);
    let values: Vec<&str> = listed.filter_map(Value::as_str).collect();
    let levels: Vec<Level> = values.iter().filter_map(|value| value.parse().ok()).collect();
    let essential = acr["essential"] == true;
    if essential && levels.is_empty() && !values.is_empty() {
        return Err(Code::UnmetAuthenticationRequirements.because("acr must be pwd, mfa or phr"));
    }
    Ok((levels, essential))
}

/// `sub`, and the profile claims that the scopes or a request by name release. Here and in every
/// other document an absent member is left out: Auth.js fails a sign-in on a null one.
#[derive(Serialize)]
pub struct Profile {
    sub: UserId,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<Name>,
    #[serde(skip_serializing_if = "Option::is_none")]
    given_name: Option<Name>,
    #[serde(skip_serializing_if = "Option::is_none")]
    family_name: Option<Name>,
    #[serde(skip_serializing_if = "Option::is_none")]
    preferred_username: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    updated_at: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    roles: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    groups: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    email: Option<Email>,
    #[serde(skip_serializing_if = "Option::is_none")]
    email_verified: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    metadata: Option<Metadata>,
    #[serde(flatten)]
    organization: Option<Box<OrganizationClaims>>,
}

fn is_released(claim: &str, scopes: &Scopes, by_name: &[String]) -> bool {
    let by_scope =
        |(name, scope): &(&str, &str)| *name == claim && (scopes.has(scope) || scopes.has(name));
    PROFILE_CLAIMS.iter().any(by_scope) || by_name.iter().any(|asked| asked == claim)
}

/// No consent could release it: the user cannot tell what it means.
fn metadata_for(client: &Client, user: &User, scopes: &Scopes) -> Option<Metadata> {
    user.metadata.if_any().filter(|_| client.is_first_party() && scopes.has("profile"))
}

impl Profile {
    /// The client is needed only for a user who has metadata.
    pub fn of(user: &User, client: Option<&Client>, scopes: &Scopes, by_name: &[String]) -> Self {
        let released = |claim| is_released(claim, scopes, by_name);
        Self {
            sub: user.id.clone(),
            name: released("name").then(|| user.name.clone()),
            given_name: user.name_parts.given.clone().filter(|_| released("given_name")),
            family_name: user.name_parts.family.clone().filter(|_| released("family_name")),
            preferred_username: released("preferred_username").then(|| user.id.as_username()),
            updated_at: released("updated_at").then(|| user.updated_at.seconds()),
            roles: released("roles").then(|| user.roles.clone()),
            groups: released("groups").then(|| user.roles.clone()),
            email: released("email").then(|| user.email.clone()),
            email_verified: released("email_verified").then_some(user.email_verified),
            metadata: client.and_then(|client| metadata_for(client, user, scopes)),
            organization: None,
        }
    }

    pub fn within(self, membership: Option<&Membership>) -> Self {
        Self { organization: membership.map(Membership::claims), ..self }
    }
}

/// The claims that an app shows on every page, and so has to hear of as they change.
#[derive(Serialize)]
pub struct Contact {
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<Name>,
    #[serde(skip_serializing_if = "Option::is_none")]
    email: Option<Email>,
    #[serde(skip_serializing_if = "Option::is_none")]
    metadata: Option<Metadata>,
}

impl Contact {
    pub fn of(user: &User, client: &Client, scopes: &Scopes) -> Self {
        Self {
            metadata: metadata_for(client, user, scopes),
            name: is_released("name", scopes, &[]).then(|| user.name.clone()),
            email: is_released("email", scopes, &[]).then(|| user.email.clone()),
        }
    }
}

/// What a resource server needs to decide: how the user signed in, and their roles if released.
#[derive(Clone, Serialize)]
pub struct Assurance {
    pub auth_time: i64,
    pub acr: Level,
    pub amr: Vec<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub roles: Option<Vec<String>>,
    /// Left out when empty, since Authlib refuses an access token with an empty list.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<String>,
}

impl Assurance {
    pub fn of(user: &User, scopes: &Scopes, authentication: &Authentication) -> Self {
        Self {
            auth_time: authentication.at.seconds(),
            acr: authentication.level(),
            amr: authentication.amr(),
            roles: is_released("roles", scopes, &[]).then(|| user.roles.clone()),
            groups: if scopes.has("groups") { user.roles.clone() } else { Vec::new() },
        }
    }
}

/// The members of a JSON object that are not null.
pub fn object(value: Value) -> Map<String, Value> {
    let Value::Object(mut members) = value else { return Map::new() };
    members.retain(|_, value| !value.is_null());
    members
}
