//! The refresh token grant, with rotation (RFC 6749 §6, RFC 9700 §4.14.2).

use super::issuing::{Issue, TokenRequest, Tokens, audience, check_organization, revoke_for_reuse};
use crate::{
    crypto::{random, refresh_token::RefreshToken},
    domain::{
        base::{Code, OAuthError},
        history::EventKind,
        oauth::{
            ClientAccess, Exchange, Grant, GrantSnapshot, GrantState, LastRotation, Presented,
            Renewal,
        },
    },
    flows::{
        App,
        oidc::{Answer, tokens::dpop},
    },
    store::GrantKey,
};

const INVALID: OAuthError = OAuthError {
    code: Code::InvalidGrant,
    description: "the refresh token is unknown, expired, revoked or another client's",
};

pub async fn refresh(app: &App, request: TokenRequest<'_>) -> Answer<Tokens> {
    let (TokenRequest { caller, client, params, proof }, now) = (request, request.caller.now);
    let missing = Code::InvalidRequest.because("refresh_token is missing");
    let token = RefreshToken::parse(params.get("refresh_token").ok_or(missing)?).ok_or(INVALID)?;
    let client_access = ClientAccess { client, resources: &app.resources_for(client).await? };
    let mut unspent_proof = proof;
    // Whoever loses the race to rotate goes round, and sees the winner's commit.
    loop {
        let (keys, snapshot) =
            tokio::try_join!(app.keys(), app.grant_snapshot(GrantKey::Family(token.family())))?;
        let snapshot =
            snapshot.filter(|found| found.grant.client_id == client.id && found.is_good(now));
        let snapshot = snapshot.ok_or(INVALID)?;
        let (grant, terms) = (&snapshot.grant, &snapshot.grant.terms);
        let GrantState::Active(rotation) = &grant.state else { return Err(INVALID.into()) };
        let presented = rotation.judge(token.digest(), client.refresh_grace(), now);
        let presented = in_light_of_key(presented, grant, request)?;
        dpop::spend(app, unspent_proof.take()).await?;
        if presented == Presented::Reused {
            Box::pin(revoke_for_reuse(app, caller, grant, EventKind::RefreshTokenReused)).await?;
            return Err(INVALID.into());
        }
        let (granted, resources) = terms.still_within(client_access).ok_or(INVALID)?;
        let scopes = terms.narrowed(client_access, granted, params.text("scope"))?;
        check_organization(snapshot.organization(), params)?;
        let audience = audience(app, client, &resources, params)?;
        let issue =
            Issue { client_access, snapshot: &snapshot, scopes, audience, nonce: None, proof };
        if let Presented::JustRotated { salt } = presented {
            return Ok(issue.tokens(app, &keys, &token.successor(&app.vault, salt), now)?);
        }
        let (successor, renewal) = renew(app, request, &snapshot, &token);
        let sign = || issue.tokens(app, &keys, &successor, now);
        if let Some(tokens) = app.store.exchange(Exchange::Token(renewal), sign).await? {
            return Ok(tokens?);
        }
    }
}

/// A copy of a token without its key neither gets its successor nor ends the family (RFC 9449 §5).
fn in_light_of_key<'a>(
    presented: Presented<'a>,
    grant: &Grant,
    request: TokenRequest,
) -> Result<Presented<'a>, OAuthError> {
    let (settings, key) = (&request.client.settings, request.proof.map(|proof| &proof.key));
    match &grant.key_binding {
        None if !(settings.public && settings.require_dpop) => Ok(presented),
        Some(binding) if key == Some(&binding.key) => Ok(presented),
        // Or a thief who bound a stolen token to their own key would never be found out.
        Some(binding) if binding.is_late && presented != Presented::Current => {
            Ok(Presented::Reused)
        }
        _ => Err(Code::InvalidGrant
            .because("the refresh token needs a DPoP proof by the key that it was issued for")),
    }
}

fn renew(
    app: &App,
    request: TokenRequest,
    snapshot: &GrantSnapshot,
    token: &RefreshToken,
) -> (RefreshToken, Renewal) {
    let now = request.caller.now;
    let rotation =
        LastRotation { replaced: token.digest(), salt: random::<16>().to_vec(), at: now };
    // FAPI 2.0 §5.3.2.1-9: the client's key guards the token, and a lost answer must not cost it.
    let successor = match request.client.settings.fapi2 {
        true => token.clone(),
        false => token.successor(&app.vault, &rotation.salt),
    };
    let (grant, lifetimes) = (&snapshot.grant, &app.settings.lifetimes);
    let used = snapshot
        .live_session(now)
        .filter(|_| grant.keeps_session_alive())
        .and_then(|session| session.newly_used(lifetimes, now));
    let first_proof = request.proof.filter(|_| grant.key_binding.is_none());
    let renewal = Renewal {
        grant: grant.id.clone(),
        rotation,
        successor: successor.digest(),
        session_use: used.map(|times| (grant.session_id.clone(), times)),
        until: grant.is_offline().then(|| now + lifetimes.offline),
        key_binding: first_proof.and_then(|proof| proof.binding_for(request.client, true)),
    };
    (successor, renewal)
}
