//! Access tokens (RFC 9068): what they hold, and whether one is still good.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::dpop::Proof;
use crate::{
    crypto::{
        jwt::{TokenType, Unverified},
        random_id, sha256,
        signing::KeyPair,
    },
    domain::{
        base::{ClientId, Digest, Fault, GrantId, OrganizationId, SessionId, Timestamp},
        client::{Catalog, Client, resource::is_same, scope::Scopes},
        oauth::{
            ClientAccess, GrantSnapshot, Terms, approval::ApprovalClaims, claims::Assurance,
            dpop::Confirmation,
        },
        organization::{Organization, OrganizationClaims},
    },
    flows::{App, organization::access::open_to_machine},
    store::GrantKey,
};

#[derive(Clone, Serialize, Deserialize)]
pub struct AccessClaims {
    pub iss: String,
    pub sub: String,
    /// One string, or a list of several.
    pub aud: Value,
    pub client_id: ClientId,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub scope: String,
    pub iat: i64,
    pub exp: i64,
    pub jti: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sid: Option<SessionId>,
    /// The grant. A client's own token has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gid: Option<GrantId>,
    /// What a client's own token has in place of a grant: see `Resource::opening_for`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rid: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cnf: Option<Confirmation>,
    /// For those who verify the token themselves. We answer from the grant instead.
    #[serde(flatten, skip_deserializing)]
    pub assurance: Option<Assurance>,
    #[serde(flatten, skip_deserializing)]
    pub approval: Option<Box<ApprovalClaims>>,
    #[serde(flatten, skip_deserializing)]
    pub organization: Option<Box<OrganizationClaims>>,
    /// All that is read back of `organization`.
    #[serde(rename = "org_id", skip_serializing)]
    pub issued_for: Option<OrganizationId>,
}

/// A token that is good at this moment.
pub struct Access {
    pub claims: AccessClaims,
    /// None for a client's own token.
    pub snapshot: Option<Arc<GrantSnapshot>>,
    /// If the check has had to read them.
    pub resources: Option<Arc<Catalog>>,
    /// That of a client's own token.
    pub organization: Option<Box<Organization>>,
}

impl AccessClaims {
    pub fn new(
        app: &App,
        client: &Client,
        sub: String,
        scopes: &Scopes,
        audience: Vec<String>,
        now: Timestamp,
    ) -> Self {
        Self {
            iss: app.settings.issuer.to_string(),
            sub,
            aud: if let [only] = audience.as_slice() { json!(only) } else { json!(audience) },
            client_id: client.id.clone(),
            scope: scopes.to_string(),
            iat: now.seconds(),
            exp: (now + app.settings.lifetimes.access_token).seconds(),
            jti: random_id(),
            sid: None,
            gid: None,
            rid: Vec::new(),
            cnf: None,
            assurance: None,
            approval: None,
            organization: None,
            issued_for: None,
        }
    }

    pub(in crate::flows::oidc) fn bound_by(self, proof: Option<&Proof>) -> Self {
        Self { cnf: proof.map(|proof| Confirmation { jkt: proof.key.clone() }), ..self }
    }

    pub fn token_type(&self) -> &'static str {
        if self.cnf.is_some() { "DPoP" } else { "Bearer" }
    }

    pub fn is_for(&self, audience: &str) -> bool {
        let all = self.aud.as_array().map_or(std::slice::from_ref(&self.aud), Vec::as_slice);
        all.iter().filter_map(Value::as_str).any(|one| is_same(one, audience))
    }

    /// What a revoked machine token is remembered by.
    pub fn revocation_key(&self) -> Digest {
        sha256(format!("access token {}", self.jti))
    }
}

pub async fn check(app: &App, token: &str, now: Timestamp) -> Result<Option<Access>, Fault> {
    check_in(app, token, None, now).await
}

/// Its snapshot has the user's membership of that organization.
pub async fn check_in(
    app: &App,
    token: &str,
    organization: Option<&str>,
    now: Timestamp,
) -> Result<Option<Access>, Fault> {
    let genuine = genuine_claims(app, token).await?;
    let Some((claims, key)) = genuine.filter(|(claims, _)| now.seconds() < claims.exp) else {
        return Ok(None);
    };
    let is_believed = async { Ok(app.keys().await?.pair(&key.id).is_some()) };
    let Some(id) = claims.gid.clone() else {
        let resources = resources_if(!claims.rid.is_empty(), app).await?;
        let good =
            resources.as_ref().is_none_or(|all| all.has_openings(&claims.client_id, &claims.rid))
                && is_believed.await?;
        return if good { Box::pin(of_machine(app, claims, resources)).await } else { Ok(None) };
    };
    let (is_believed, snapshot) =
        tokio::try_join!(is_believed, app.grant_snapshot_in(GrantKey::Id(id), organization))?;
    let snapshot = snapshot.filter(|snapshot| {
        is_believed
            && snapshot.is_good(now)
            && (claims.sid.is_none() || snapshot.live_session(now).is_some())
    });
    let Some(snapshot) = snapshot else { return Ok(None) };
    let terms = &snapshot.grant.terms;
    let resources = resources_if(!terms.resources.is_empty(), app).await?;
    let good = match &resources {
        Some(all) if claims.client_id.is_dynamic() => {
            Box::pin(is_still_open(app, &claims, terms, all)).await?
        }
        Some(all) => is_strong_enough(&claims, terms, all),
        None => true,
    };
    Ok(good.then_some(Access { claims, snapshot: Some(snapshot), resources, organization: None }))
}

/// Most tokens are for no resource, and cost no query.
async fn resources_if(are_needed: bool, app: &App) -> Result<Option<Arc<Catalog>>, Fault> {
    if are_needed { Box::pin(app.resources()).await.map(Some) } else { Ok(None) }
}

/// By the level that each of its audiences has now.
fn is_strong_enough(claims: &AccessClaims, terms: &Terms, resources: &Catalog) -> bool {
    let mut audiences = terms.resources.iter().filter(|address| claims.is_for(address));
    audiences.all(|address| terms.authentication.level() >= resources.level_at(address))
}

/// A dynamic client loses a scope at once too, not at its next refresh.
async fn is_still_open(
    app: &App,
    claims: &AccessClaims,
    terms: &Terms,
    resources: &Arc<Catalog>,
) -> Result<bool, Fault> {
    let Some(client) = app.client(claims.client_id.clone()).await? else { return Ok(false) };
    let client_access = ClientAccess { client: &client, resources };
    Ok(terms.still_within(client_access).is_some_and(|(scopes, open)| {
        let mut closed = terms.resources.iter().filter(|resource| !open.contains(resource));
        scopes.covers(&Scopes::parse(&claims.scope))
            && !closed.any(|resource| claims.is_for(resource))
    }))
}

/// The claims of an access token, and the key of ours that signed it. That key may be revoked.
async fn genuine_claims(
    app: &App,
    token: &str,
) -> Result<Option<(AccessClaims, Arc<KeyPair>)>, Fault> {
    let Some(parsed) = Unverified::parse(token) else { return Ok(None) };
    let Some(key) = app.key_named(parsed.header.kid.as_deref().unwrap_or_default()).await? else {
        return Ok(None);
    };
    let digest = sha256(token);
    let claims: Option<AccessClaims> = if app.genuine_tokens.contains(digest) {
        parsed.unverified_claims()
    } else {
        parsed.verify(&key, TokenType::Access).inspect(|_| app.genuine_tokens.insert(digest))
    };
    Ok(claims.filter(|claims| claims.iss == app.settings.issuer.as_str()).zip(Some(key)))
}

async fn of_machine(
    app: &App,
    claims: AccessClaims,
    resources: Option<Arc<Catalog>>,
) -> Result<Option<Access>, Fault> {
    let Some(client) = app.client(claims.client_id.clone()).await? else { return Ok(None) };
    let scopes: Scopes = client.settings.machine_scopes.iter().collect();
    let organization = open_to_machine(&app.store, &client).await?.map(Box::new);
    let is_still_entitled = client.created_at.seconds() <= claims.iat
        && scopes.covers(&Scopes::parse(&claims.scope))
        && organization.is_some() == client.settings.machine_organization.is_some()
        && organization.as_ref().map(|one| &one.id) == claims.issued_for.as_ref();
    let is_good = is_still_entitled && !app.store.is_spent(claims.revocation_key()).await?;
    Ok(is_good.then_some(Access { claims, snapshot: None, resources, organization }))
}
