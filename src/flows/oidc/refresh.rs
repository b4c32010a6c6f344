//! The refresh token grant, with rotation (RFC 6749 §6, RFC 9700 §4.14.2).

use super::{
    Answer,
    issuing::{Issue, Tokens, audience, revoke_for_reuse},
};
use crate::{
    crypto::{random, refresh_token::RefreshToken},
    domain::{
        client::Client,
        event::{Caller, Kind},
        grant::{Exchange, GrantSnapshot, GrantState, LastRotation, Presented, Renewal},
        oauth_error::{Code, OAuthError},
        params::Params,
        reach::Reach,
        time::Timestamp,
    },
    flows::App,
    store::GrantKey,
};

const INVALID: OAuthError = OAuthError {
    code: Code::InvalidGrant,
    description: "the refresh token is unknown, expired, revoked or another client's",
};

pub async fn refresh(
    app: &App,
    caller: &Caller,
    client: &Client,
    params: &Params,
) -> Answer<Tokens> {
    let now = caller.now;
    let missing = Code::InvalidRequest.because("refresh_token is missing");
    let token = RefreshToken::parse(params.get("refresh_token").ok_or(missing)?).ok_or(INVALID)?;
    let keys = app.keys().await?;
    let reach = Reach { client, resources: &app.resources_for(client).await? };
    // Whoever loses the race to rotate goes round, and sees the winner's commit.
    loop {
        let snapshot = app.grant_snapshot(GrantKey::Family(token.family())).await?;
        let snapshot =
            snapshot.filter(|found| found.grant.client_id == client.id && found.is_good(now));
        let snapshot = snapshot.ok_or(INVALID)?;
        let (grant, terms) = (&snapshot.grant, &snapshot.grant.terms);
        let GrantState::Active(rotation) = &grant.state else { return Err(INVALID.into()) };
        let presented = rotation.judge(token.digest(), client.refresh_grace(), now);
        if presented == Presented::Reused {
            revoke_for_reuse(app, caller, grant, Kind::RefreshTokenReused).await?;
            return Err(INVALID.into());
        }
        let (granted, resources) = terms.still_within(reach).ok_or(INVALID)?;
        let scopes = terms.narrowed(reach, granted, params.text("scope"))?;
        let audience = audience(app, client, &resources, params)?;
        let issue = Issue { reach, snapshot: &snapshot, scopes, audience, nonce: None };
        if let Presented::JustRotated { salt } = presented {
            return Ok(issue.tokens(app, &keys, &token.successor(&app.vault, salt), now)?);
        }
        let (successor, renewal) = renew(app, &snapshot, &token, now);
        let sign = || issue.tokens(app, &keys, &successor, now);
        if let Some(tokens) = app.store.exchange(Exchange::Token(renewal), sign).await? {
            return Ok(tokens?);
        }
    }
}

fn renew(
    app: &App,
    snapshot: &GrantSnapshot,
    token: &RefreshToken,
    now: Timestamp,
) -> (RefreshToken, Renewal) {
    let rotation =
        LastRotation { replaced: token.digest(), salt: random::<16>().to_vec(), at: now };
    let successor = token.successor(&app.vault, &rotation.salt);
    let (grant, lifetimes) = (&snapshot.grant, &app.settings.lifetimes);
    let used = snapshot.live_session(now).and_then(|session| session.newly_used(lifetimes, now));
    let renewal = Renewal {
        grant: grant.id.clone(),
        rotation,
        successor: successor.digest(),
        session_use: used.map(|times| (grant.session_id.clone(), times)),
        until: grant.is_offline().then(|| now + lifetimes.offline),
    };
    (successor, renewal)
}
