//! Token introspection (RFC 7662). A client learns of its own tokens, and of those meant for a
//! resource that it serves. Everything else is simply not active.

use serde::Serialize;
use serde_json::Value;

use super::{
    access_token, dpop,
    standing::{Question, Standing},
};
use crate::{
    crypto::{bearer::ApiKeySecret, refresh_token::RefreshToken},
    domain::{
        base::{ClientId, Code, Failure, Fault, Params, SessionId, Timestamp, UserId, minutes},
        client::{Catalog, Client, resource::Resource, scope::Scopes},
        oauth::{
            ClientAccess, GrantSnapshot, GrantState, Presented,
            approval::ApprovalClaims,
            claims::{Assurance, Contact},
            dpop::{Confirmation, Target},
        },
        organization::HeldRoles,
    },
    flows::{
        App,
        oidc::{Answer, grants::last_use},
    },
    store::GrantKey,
};

#[derive(Serialize)]
pub struct Introspection {
    active: bool,
    #[serde(flatten)]
    description: Option<Description>,
}

#[derive(Serialize)]
struct Description {
    token_type: &'static str,
    iss: String,
    client_id: ClientId,
    #[serde(skip_serializing_if = "String::is_empty")]
    scope: String,
    exp: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    iat: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    aud: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    jti: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cnf: Option<Confirmation>,
    #[serde(flatten)]
    holder: Option<Holder>,
    #[serde(flatten)]
    standing: Standing,
}

#[derive(Serialize)]
struct Holder {
    sub: UserId,
    #[serde(skip_serializing_if = "Option::is_none")]
    sid: Option<SessionId>,
    #[serde(flatten)]
    assurance: Option<Assurance>,
    #[serde(flatten)]
    approval: Option<Box<ApprovalClaims>>,
    /// Only with a refresh token, which only its own client can ask about.
    #[serde(flatten)]
    contact: Option<Contact>,
}

pub async fn introspect(
    app: &App,
    client: &Client,
    params: &Params,
    now: Timestamp,
) -> Answer<Introspection> {
    if client.settings.public {
        return Err(Code::InvalidClient.because("a public client cannot introspect").into());
    }
    let token = params.get("token").ok_or(Code::InvalidRequest.because("token is missing"))?;
    let question = Question::in_request(params)?;
    let description = if let Some(token) = RefreshToken::parse(token) {
        of_refresh_token(app, client, &token, question, now).await?
    } else if let Some(key) = ApiKeySecret::parse(token) {
        Box::pin(of_api_key(app, client, &key, question, now)).await?
    } else {
        of_access_token(app, client, token, forwarded_proof(params)?, question, now).await?
    };
    Ok(Introspection { active: description.is_some(), description })
}

/// Our own extension: an API passes on the proof that it got, and has no need of a store of those
/// that are spent.
fn forwarded_proof(params: &Params) -> Answer<Option<dpop::Presented<'_>>> {
    match ["dpop_proof", "htm", "htu"].map(|name| params.get(name)) {
        [None, None, None] => Ok(None),
        [Some(proof), Some(method), Some(address)] => {
            Ok(Some(dpop::Presented { proof, target: Target { method, address } }))
        }
        _ => Err(Code::InvalidRequest.because("dpop_proof, htm and htu go together").into()),
    }
}

fn holder(snapshot: &GrantSnapshot, scopes: &Scopes, now: Timestamp) -> Holder {
    Holder {
        sub: snapshot.user.id.clone(),
        sid: snapshot.live_session_id(now),
        approval: snapshot.grant.terms.approval.clone(),
        contact: None,
        assurance: Some(Assurance::of(
            &snapshot.user,
            scopes,
            &snapshot.grant.terms.authentication,
        )),
    }
}

/// Whether the client is an API at one of the addresses that pass the test.
pub(in crate::flows::oidc) async fn serves(
    app: &App,
    client: &Client,
    already_read: Option<&Catalog>,
    is_meant: impl Fn(&str) -> bool,
) -> Result<bool, Fault> {
    let names_it = |resource: &Resource| {
        resource.settings.introspectors.contains(&client.id) && is_meant(&resource.url)
    };
    Ok(client.settings.serves_resources.iter().any(|address| is_meant(address))
        || match already_read {
            Some(resources) => resources.all.iter().any(names_it),
            None => app.resources().await?.all.iter().any(names_it),
        })
}

/// A client's own token has no `sub` here, so that no app can take it for a user's.
async fn of_access_token(
    app: &App,
    client: &Client,
    token: &str,
    proof: Option<dpop::Presented<'_>>,
    question: Question<'_>,
    now: Timestamp,
) -> Answer<Option<Description>> {
    let Some(access) = access_token::check_in(app, token, question.named, now).await? else {
        return Ok(None);
    };
    let claims = access.claims;
    let is_own = claims.client_id == client.id;
    let is_meant = |address: &str| claims.is_for(address);
    if !is_own && !serves(app, client, access.resources.as_deref(), is_meant).await? {
        return Ok(None);
    }
    // The issuer is everyone's audience and has no level, so an API that takes it has its own.
    let level =
        access.snapshot.as_ref().map(|snapshot| snapshot.grant.terms.authentication.level());
    let is_too_weak = level.is_some_and(|level| level < client.settings.min_acr);
    if !is_own && is_too_weak && is_meant(app.settings.issuer.as_str()) {
        return Ok(None);
    }
    let standing = match (&access.snapshot, &access.organization) {
        (Some(snapshot), _) => question.about_grant(app, client, snapshot).await?,
        (None, Some(organization)) => question.about(client, organization, &HeldRoles::default()),
        (None, None) => Some(Standing::default()),
    };
    let Some(standing) = standing else { return Ok(None) };
    if proof.is_some() {
        match dpop::check_sender(app, (token, &claims.client_id, claims.cnf.as_ref()), proof, now)
            .await
        {
            Err(Failure::Refused(error)) if error.code == Code::InvalidToken => return Ok(None),
            checked => checked?,
        }
    }
    if let Some(snapshot) = access.snapshot.as_ref().filter(|_| !is_own) {
        last_use::note(app, &snapshot.user.id, &claims.client_id, now).await;
    }
    Ok(Some(Description {
        holder: access
            .snapshot
            .map(|snapshot| holder(&snapshot, &Scopes::parse(&claims.scope), now)),
        token_type: claims.token_type(),
        iss: claims.iss,
        client_id: claims.client_id,
        scope: claims.scope,
        exp: claims.exp,
        iat: Some(claims.iat),
        aud: Some(claims.aud),
        jti: Some(claims.jti),
        cnf: claims.cnf,
        standing,
    }))
}

/// Looking is not using: an old token is inactive, and nothing is revoked for it.
async fn of_refresh_token(
    app: &App,
    client: &Client,
    token: &RefreshToken,
    question: Question<'_>,
    now: Timestamp,
) -> Result<Option<Description>, Fault> {
    let snapshot = app.grant_snapshot_in(GrantKey::Family(token.family()), question.named).await?;
    let usable = |snapshot: &GrantSnapshot| match &snapshot.grant.state {
        GrantState::Active(rotation) => {
            snapshot.grant.client_id == client.id
                && snapshot.is_good(now)
                && rotation.judge(token.digest(), client.refresh_grace(), now) != Presented::Reused
        }
        GrantState::AwaitingRedemption | GrantState::Revoked => false,
    };
    let Some(snapshot) = snapshot.filter(|snapshot| usable(snapshot)) else { return Ok(None) };
    let grant = &snapshot.grant;
    let client_access = ClientAccess { client, resources: &app.resources_for(client).await? };
    let Some((scopes, _)) = grant.terms.still_within(client_access) else { return Ok(None) };
    let Some(standing) = question.about_grant(app, client, &snapshot).await? else {
        return Ok(None);
    };
    let bound_to = snapshot.session.filter(|_| !grant.is_offline());
    Ok(Some(Description {
        token_type: "refresh_token",
        standing,
        iss: app.settings.issuer.to_string(),
        client_id: client.id.clone(),
        scope: scopes.to_string(),
        exp: bound_to.map_or(grant.expires_at, |session| session.expires_at).seconds(),
        iat: None,
        aud: None,
        jti: None,
        cnf: None,
        holder: Some(Holder {
            contact: Some(Contact::of(&snapshot.user, client, &scopes)),
            ..holder(&snapshot, &scopes, now)
        }),
    }))
}

async fn of_api_key(
    app: &App,
    client: &Client,
    secret: &ApiKeySecret,
    question: Question<'_>,
    now: Timestamp,
) -> Result<Option<Description>, Fault> {
    let found = app.store.api_key(secret.digest()).await?.filter(|(key, user, _)| {
        key.client_id == client.id && now < key.expires_at && user.in_good_standing()
    });
    let Some((key, user, membership)) = found else { return Ok(None) };
    let standing = match key.membership {
        Some(_) => membership
            .filter(|held| held.admits(&client.id, key.level))
            .and_then(|held| question.about(client, &held.organization, &held.roles)),
        None => Some(Standing::default()),
    };
    let Some(standing) = standing else { return Ok(None) };
    // The client's present settings count: it may have dropped a scope or raised its level.
    let scopes: Scopes = key.scopes.iter().filter(|scope| client.may_ask_for(scope)).collect();
    if scopes.is_empty() || client.settings.fapi2 || !key.is_strong_enough_for(client) {
        return Ok(None);
    }
    if key.last_used_at.is_none_or(|last| now.since(last) >= minutes(1)) {
        let tx = app.store.begin().await?;
        tx.save_api_key_use(&key.id, now).await?;
        tx.commit().await?;
    }
    Ok(Some(Description {
        token_type: "api_key",
        standing,
        iss: app.settings.issuer.to_string(),
        client_id: key.client_id,
        scope: scopes.to_string(),
        exp: key.expires_at.seconds(),
        iat: Some(key.created_at.seconds()),
        aud: None,
        jti: None,
        cnf: None,
        holder: Some(Holder {
            sub: user.id,
            sid: None,
            assurance: None,
            approval: None,
            contact: None,
        }),
    }))
}
