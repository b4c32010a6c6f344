//! The authorization code grant (RFC 6749 §4.1.3).

use super::issuing::{Issue, TokenRequest, Tokens, audience, check_organization, revoke_for_reuse};
use crate::{
    crypto::{bearer::AuthorizationCode, pkce_matches, refresh_token::RefreshToken},
    domain::{
        base::{Code, OAuthError, Params, days},
        client::Client,
        history::EventKind,
        oauth::{ClientAccess, Exchange, GrantSnapshot, GrantState, Redemption, Terms, approval},
    },
    flows::{
        App,
        app::keyring::Keys,
        oidc::{Answer, tokens::dpop},
    },
    store::GrantKey,
};

const INVALID: OAuthError = OAuthError {
    code: Code::InvalidGrant,
    description: "the code is unknown, expired, used or another client's",
};

pub async fn redeem(app: &App, request: TokenRequest<'_>) -> Answer<Tokens> {
    let TokenRequest { caller, client, params, .. } = request;
    let code = params.get("code").ok_or(Code::InvalidRequest.because("code is missing"))?;
    let code = AuthorizationCode::parse(code).ok_or(INVALID)?;
    let (keys, snapshot) =
        tokio::try_join!(app.keys(), app.grant_snapshot(GrantKey::Code(code.digest())))?;
    let snapshot = snapshot.filter(|found| found.grant.client_id == client.id).ok_or(INVALID)?;
    // First, so that a spent code alone, from a log or a history, cannot end anyone's tokens.
    check_address(client, &snapshot.grant.terms, params)?;
    check_verifier(&snapshot.grant.terms, params)?;
    let Some(tokens) = first_tokens(app, &keys, request, &snapshot).await? else {
        Box::pin(revoke_for_reuse(app, caller, &snapshot.grant, EventKind::CodeReused)).await?;
        return Err(INVALID.into());
    };
    Ok(tokens)
}

/// None if the grant's code has been spent. The keys are read beforehand, so that an outage while
/// they are read leaves the code usable.
pub(in crate::flows::oidc) async fn first_tokens(
    app: &App,
    keys: &Keys,
    request: TokenRequest<'_>,
    snapshot: &GrantSnapshot,
) -> Answer<Option<Tokens>> {
    let (TokenRequest { client, params, proof, .. }, now) = (request, request.caller.now);
    let (bound_to, key) = (snapshot.grant.terms.dpop_jkt.as_ref(), proof.map(|proof| &proof.key));
    if bound_to.is_some() && bound_to != key {
        let error =
            Code::InvalidGrant.because("the code needs a DPoP proof by the key of dpop_jkt");
        return Err(error.into());
    }
    if !matches!(snapshot.grant.state, GrantState::AwaitingRedemption) {
        return Ok(None);
    }
    let lifetimes = &app.settings.lifetimes;
    if !snapshot.is_good(now) {
        return Err(INVALID.into());
    }
    let client_access = ClientAccess { client, resources: &app.resources_for(client).await? };
    let (scopes, resources) = snapshot.grant.terms.still_within(client_access).ok_or(INVALID)?;
    check_organization(snapshot.organization(), params)?;
    let audience = audience(app, client, &resources, params)?;
    let until = match snapshot.session.filter(|_| !snapshot.grant.is_offline()) {
        _ if snapshot.grant.terms.approval.is_some() => now + approval::LIFETIME,
        // A little past the session's end, so that its clients can still be found and told.
        Some(session) => session.deadline(lifetimes) + days(1),
        None => now + lifetimes.offline,
    };

    dpop::spend(app, proof).await?;
    let refresh = RefreshToken::of_new_family();
    let redemption = Redemption {
        grant: snapshot.grant.id.clone(),
        user: snapshot.user.id.clone(),
        family: refresh.family(),
        successor: refresh.digest(),
        until,
        key_binding: proof.and_then(|proof| proof.binding_for(client, false)),
    };
    let nonce = snapshot.grant.terms.nonce.as_deref();
    let issue = Issue { client_access, snapshot, scopes, audience, nonce, proof };
    let sign = || issue.tokens(app, keys, &refresh, now);
    Ok(app.store.exchange(Exchange::Code(redemption), sign).await?.transpose()?)
}

/// RFC 6749 §4.1.3, to which FAPI holds a client. In OAuth 2.1 PKCE takes the address's place.
fn check_address(client: &Client, terms: &Terms, params: &Params) -> Result<(), OAuthError> {
    let may_be_left_out =
        (terms.code_challenge.is_some() || terms.is_redirect_implied) && !client.settings.fapi2;
    match params.get("redirect_uri") {
        Some(uri) if uri == terms.redirect_uri => Ok(()),
        Some(_) => {
            Err(Code::InvalidGrant.because("redirect_uri is not the one that the code went to"))
        }
        None if may_be_left_out => Ok(()),
        None => Err(Code::InvalidGrant.because("redirect_uri is missing")),
    }
}

/// RFC 7636 §4.6. A verifier without a challenge is a downgrade (RFC 9700 §4.8.2).
fn check_verifier(terms: &Terms, params: &Params) -> Result<(), OAuthError> {
    match (params.get("code_verifier"), &terms.code_challenge) {
        (None, None) => Ok(()),
        (Some(verifier), Some(challenge)) if pkce_matches(verifier, challenge) => Ok(()),
        _ => Err(Code::InvalidGrant.because("code_verifier does not match the code_challenge")),
    }
}
