//! What the grants share: the tokens that one yields, and the end of one that is reused.

use serde::Serialize;

use crate::{
    crypto::{base64url, jwt::TokenType, refresh_token::RefreshToken, sha256},
    domain::{
        base::{ClientId, Code, Fault, OAuthError, Params, SessionId, Timestamp, UserId},
        client::{
            Client,
            scope::{ORGANIZATION, Scopes},
        },
        history::{Caller, EventKind},
        oauth::{
            ClientAccess, Grant, GrantSnapshot, approval,
            approval::ApprovalClaims,
            claims::{Assurance, Profile},
            named_among,
        },
        organization::{Membership, Organization},
    },
    flows::{
        App,
        activity::history,
        app::keyring::Keys,
        checks::limits,
        oidc::tokens::{access_token::AccessClaims, dpop::Proof},
    },
};

/// What every grant is given.
#[derive(Clone, Copy)]
pub(in crate::flows::oidc) struct TokenRequest<'a> {
    pub caller: &'a Caller,
    pub client: &'a Client,
    pub params: &'a Params,
    pub proof: Option<&'a Proof>,
}

/// The `aud` of a token: what is asked for now, else all that was granted, else ourselves. Never
/// ourselves for a dynamic client, since the operator's own APIs may take such a token.
pub(in crate::flows::oidc) fn audience(
    app: &App,
    client: &Client,
    granted: &[String],
    params: &Params,
) -> Result<Vec<String>, OAuthError> {
    let ours = Vec::from_iter((!client.id.is_dynamic()).then(|| app.settings.issuer.to_string()));
    let asked = named_among(&[granted, &ours].concat(), params)?;
    Ok([asked, granted.to_vec()].into_iter().find(|list| !list.is_empty()).unwrap_or(ours))
}

/// Other providers switch organization here. A client that expects that must not be given a token
/// which it would take for the other's.
pub(in crate::flows::oidc) fn check_organization(
    own: Option<&Organization>,
    params: &Params,
) -> Result<(), OAuthError> {
    match params.get("organization").is_none_or(|name| own.is_some_and(|own| own.goes_by(name))) {
        true => Ok(()),
        false => Err(Code::InvalidRequest.because("the grant is not for that organization")),
    }
}

/// Ends a family whose code or token came back (RFC 9700 §4.2.4, §4.14.2).
pub(in crate::flows::oidc) async fn revoke_for_reuse(
    app: &App,
    caller: &Caller,
    grant: &Grant,
    kind: EventKind,
) -> Result<(), Fault> {
    let tx = app.store.begin().await?;
    if tx.revoke_grant(&grant.id).await?
        && limits::may_record_reuse(&tx, &grant.user_id, caller.now).await?
    {
        history::record(app, &tx, caller.event(kind).user(&grant.user_id).client(&grant.client_id))
            .await?;
        tracing::warn!(user = %grant.user_id, client = %grant.client_id, "{}", kind.as_str());
    }
    tx.commit().await
}

pub(in crate::flows::oidc) struct Issue<'a> {
    pub client_access: ClientAccess<'a>,
    pub snapshot: &'a GrantSnapshot,
    pub scopes: Scopes,
    pub audience: Vec<String>,
    /// Only the first ID token has one (Core §12.2).
    pub nonce: Option<&'a str>,
    pub proof: Option<&'a Proof>,
}

impl Issue<'_> {
    pub fn tokens(
        self,
        app: &App,
        keys: &Keys,
        refresh: &RefreshToken,
        now: Timestamp,
    ) -> Result<Tokens, Fault> {
        let GrantSnapshot { grant, user, .. } = self.snapshot;
        let (client, scopes) = (
            self.client_access.client,
            self.client_access.scopes_for(&self.audience, &self.scopes),
        );
        let mut assurance = Assurance::of(user, &scopes, &grant.terms.authentication);
        assurance.roles.take_if(|roles| roles.is_empty() && client.settings.omit_empty_roles);
        let membership = self.snapshot.own_membership();
        let mut access = AccessClaims {
            sid: self.snapshot.live_session_id(now),
            gid: Some(grant.id.clone()),
            assurance: Some(assurance.clone()),
            approval: grant.terms.approval.clone(),
            organization: membership.map(Membership::claims),
            ..AccessClaims::new(app, client, user.id.to_string(), &scopes, self.audience, now)
        };
        if access.approval.is_some() {
            access.exp = (now + approval::LIFETIME).seconds();
        }
        let (iat, exp) = (access.iat, access.exp);
        let mut tokens = Tokens::for_access(keys, client, access.bound_by(self.proof), now)?;
        // A client that compares this with what it asked for must not miss it.
        if membership.is_some() && grant.terms.asked.has(ORGANIZATION) {
            tokens.scope = Scopes::from_iter(scopes.iter().chain([ORGANIZATION])).to_string();
        }
        tokens.refresh_token = tokens.approval.is_none().then(|| refresh.expose());
        tokens.consenting_user = client.gets_consents().then(|| user.id.clone());
        if scopes.has("openid") {
            let essential = grant
                .terms
                .claims
                .acr
                .iter()
                .copied()
                .filter(|asked| *asked <= assurance.acr)
                .max();
            let identity = IdClaims {
                iss: app.settings.issuer.as_str(),
                aud: &client.id,
                iat,
                exp,
                sid: &grant.session_id,
                nonce: self.nonce,
                at_hash: base64url(&sha256(&tokens.access_token).0[..16]),
                profile: Profile::of(user, Some(client), &scopes, &grant.terms.claims.id_token)
                    .within(membership),
                // The roles are in the profile.
                assurance: Assurance {
                    acr: essential.unwrap_or(assurance.acr),
                    roles: None,
                    groups: Vec::new(),
                    ..assurance
                },
            };
            tokens.id_token =
                Some(keys.sign(client.settings.id_token_alg, TokenType::Id, &identity, now)?);
        }
        Ok(tokens)
    }
}

/// OpenID Connect Core §2.
#[derive(Serialize)]
struct IdClaims<'a> {
    iss: &'a str,
    aud: &'a ClientId,
    iat: i64,
    exp: i64,
    sid: &'a SessionId,
    #[serde(skip_serializing_if = "Option::is_none")]
    nonce: Option<&'a str>,
    at_hash: String,
    #[serde(flatten)]
    profile: Profile,
    #[serde(flatten)]
    assurance: Assurance,
}

/// RFC 6749 §5.1.
#[derive(Serialize)]
pub struct Tokens {
    token_type: &'static str,
    access_token: String,
    expires_in: i64,
    #[serde(skip_serializing_if = "String::is_empty")]
    scope: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    refresh_token: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    id_token: Option<String>,
    #[serde(flatten)]
    approval: Option<Box<ApprovalClaims>>,
    #[serde(skip)]
    pub(in crate::flows::oidc) consenting_user: Option<UserId>,
}

impl Tokens {
    pub(in crate::flows::oidc) fn for_access(
        keys: &Keys,
        client: &Client,
        claims: AccessClaims,
        now: Timestamp,
    ) -> Result<Self, Fault> {
        Ok(Self {
            token_type: claims.token_type(),
            access_token: keys.sign(
                client.settings.access_token_alg,
                TokenType::Access,
                &claims,
                now,
            )?,
            expires_in: claims.exp - claims.iat,
            scope: claims.scope,
            refresh_token: None,
            id_token: None,
            approval: claims.approval,
            consenting_user: None,
        })
    }
}
