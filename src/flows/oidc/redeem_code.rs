//! The authorization code grant (RFC 6749 §4.1.3).

use super::{
    Answer,
    issuing::{Issue, Tokens, audience, revoke_for_reuse},
};
use crate::{
    crypto::{bearer::AuthorizationCode, pkce_matches, refresh_token::RefreshToken},
    domain::{
        client::Client,
        event::{Caller, Kind},
        grant::{Exchange, GrantSnapshot, GrantState, Redemption, Terms},
        oauth_error::{Code, OAuthError},
        params::Params,
        reach::Reach,
        time::{Timestamp, days},
    },
    flows::App,
    store::GrantKey,
};

const INVALID: OAuthError = OAuthError {
    code: Code::InvalidGrant,
    description: "the code is unknown, expired, used or another client's",
};

pub async fn redeem(
    app: &App,
    caller: &Caller,
    client: &Client,
    params: &Params,
) -> Answer<Tokens> {
    let code = params.get("code").ok_or(Code::InvalidRequest.because("code is missing"))?;
    let code = AuthorizationCode::parse(code).ok_or(INVALID)?;
    let snapshot = app.grant_snapshot(GrantKey::Code(code.digest())).await?;
    let snapshot = snapshot.filter(|found| found.grant.client_id == client.id).ok_or(INVALID)?;
    // First, so that a spent code alone, from a log or a history, cannot end anyone's tokens.
    check_binding(&snapshot.grant.terms, params)?;
    let Some(tokens) = first_tokens(app, client, &snapshot, params, caller.now).await? else {
        revoke_for_reuse(app, caller, &snapshot.grant, Kind::CodeReused).await?;
        return Err(INVALID.into());
    };
    Ok(tokens)
}

/// None if the grant's code has been spent.
pub(super) async fn first_tokens(
    app: &App,
    client: &Client,
    snapshot: &GrantSnapshot,
    params: &Params,
    now: Timestamp,
) -> Answer<Option<Tokens>> {
    if !matches!(snapshot.grant.state, GrantState::AwaitingRedemption) {
        return Ok(None);
    }
    let lifetimes = &app.settings.lifetimes;
    if !snapshot.is_good(now) {
        return Err(INVALID.into());
    }
    let reach = Reach { client, resources: &app.resources_for(client).await? };
    let (scopes, resources) = snapshot.grant.terms.still_within(reach).ok_or(INVALID)?;
    let audience = audience(app, client, &resources, params)?;
    let until = match snapshot.session.filter(|_| !snapshot.grant.is_offline()) {
        // A little past the session's end, so that its clients can still be found and told.
        Some(session) => session.deadline(lifetimes) + days(1),
        None => now + lifetimes.offline,
    };

    // Read before the code is spent, so that an outage here leaves it usable.
    let (keys, refresh) = (app.keys().await?, RefreshToken::of_new_family());
    let redemption = Redemption {
        grant: snapshot.grant.id.clone(),
        user: snapshot.user.id.clone(),
        family: refresh.family(),
        successor: refresh.digest(),
        until,
    };
    let nonce = snapshot.grant.terms.nonce.as_deref();
    let issue = Issue { reach, snapshot, scopes, audience, nonce };
    let sign = || issue.tokens(app, &keys, &refresh, now);
    Ok(app.store.exchange(Exchange::Code(redemption), sign).await?.transpose()?)
}

/// RFC 7636 §4.6. A verifier without a challenge is a downgrade (RFC 9700 §4.8.2).
fn check_binding(terms: &Terms, params: &Params) -> Result<(), OAuthError> {
    if params.text("redirect_uri") != terms.redirect_uri {
        return Err(Code::InvalidGrant.because("redirect_uri is not the one that the code went to"));
    }
    match (params.get("code_verifier"), &terms.code_challenge) {
        (None, None) => Ok(()),
        (Some(verifier), Some(challenge)) if pkce_matches(verifier, challenge) => Ok(()),
        _ => Err(Code::InvalidGrant.because("code_verifier does not match the code_challenge")),
    }
}
