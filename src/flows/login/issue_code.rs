//! The one place where an authorization code is made.

use crate::{
    crypto::{bearer::AuthorizationCode, ordered_id},
    domain::{
        authorization::AuthorizationRequest,
        failure::Fault,
        grant::{Grant, GrantState, Terms},
        id::GrantId,
        return_address::AuthorizationResponse,
        scope::Scopes,
        session::Session,
        time::Timestamp,
    },
    flows::App,
    store::Tx,
};

const GRANTS_PER_USER: i64 = 1000;

/// Looking for spare grants at every code would slow every sign-in.
const CODES_PER_LOOK: u8 = 64;

pub(super) async fn issue_code(
    app: &App,
    tx: &Tx,
    request: &AuthorizationRequest,
    session: &Session,
    now: Timestamp,
) -> Result<AuthorizationResponse, Fault> {
    let settings = &app.settings;
    let code = AuthorizationCode::generate();
    let grant = Grant {
        id: GrantId(ordered_id(now)),
        client_id: request.client_id.clone(),
        user_id: session.user_id.clone(),
        session_id: session.id.clone(),
        terms: Terms {
            scopes: request.scopes.clone(),
            asked: if request.asked == request.scopes {
                Scopes::default()
            } else {
                request.asked.clone()
            },
            authentication: session.authentication.clone(),
            claims: request.claims.clone(),
            resources: request.resources.clone(),
            redirect_uri: request.return_to.uri().to_owned(),
            code_challenge: request.code_challenge.clone(),
            nonce: request.nonce.clone(),
        },
        state: GrantState::AwaitingRedemption,
        expires_at: now + settings.lifetimes.code,
    };
    if code.digest().0[0].is_multiple_of(CODES_PER_LOOK) {
        tx.delete_spare_grants_of(&session.user_id, GRANTS_PER_USER).await?;
    }
    tx.insert_grant(&grant, code.digest()).await?;
    Ok(request.return_to.with_code(&settings.issuer, code.expose()))
}
