//! Logging out, at a client's request (RP-Initiated Logout §2) or the user's own.

use serde::Deserialize;

use super::{Answer, clients::refusals};
use crate::{
    crypto::jwt::TokenType,
    domain::{
        account::User,
        base::{
            ClientId, Code, Fault, OAuthError, Params, SessionId, Timestamp, UserId, with_query,
        },
        client::Client,
        history::EventKind,
    },
    flows::{
        App, Visit,
        activity::{history, sessions, sessions::Ending},
    },
};

const STRAY_ADDRESS: OAuthError = OAuthError {
    code: Code::InvalidRequest,
    description: "post_logout_redirect_uri is not registered for this client",
};

/// An ID token of ours. That it has expired does not matter.
#[derive(Deserialize)]
pub struct IdTokenHint {
    iss: String,
    pub sub: UserId,
    pub aud: ClientId,
    sid: SessionId,
}

impl IdTokenHint {
    pub async fn verify(app: &App, token: &str) -> Result<Option<Self>, Fault> {
        let hint: Option<Self> = app.keys().await?.verify(TokenType::Id, token);
        Ok(hint.filter(|hint| hint.iss == app.settings.issuer.as_str()))
    }
}

pub struct LogoutRequest {
    hint: Option<IdTokenHint>,
    pub client: Option<Client>,
    /// A registered address, with the client's `state`.
    pub return_to: Option<String>,
    /// It named one that is not registered. That must keep nobody signed in.
    has_stray_address: bool,
}

pub enum Logout {
    AskFirst(Box<User>),
    Done,
    Refused(OAuthError),
}

pub async fn read_request(app: &App, params: &Params, now: Timestamp) -> Answer<LogoutRequest> {
    params.refuse_repeats()?;
    let refuse = |description| Code::InvalidRequest.because(description);
    let named = params.get("client_id").map(|id| ClientId(id.to_owned()));
    let hint = match params.get("id_token_hint") {
        Some(token) => {
            let hint = IdTokenHint::verify(app, token).await?;
            let hint = hint.filter(|hint| named.as_ref().is_none_or(|id| *id == hint.aud));
            Some(hint.ok_or(refuse("id_token_hint is not an ID token of this client"))?)
        }
        None => None,
    };
    let client = match hint.as_ref().map(|hint| &hint.aud).or(named.as_ref()) {
        Some(id) => {
            Some(app.store.client(id).await?.ok_or(refuse("the client is not registered"))?)
        }
        None => None,
    };
    let (mut return_to, mut has_stray_address) = (None, false);
    if let (Some(address), Some(client)) = (params.get("post_logout_redirect_uri"), &client) {
        has_stray_address =
            !client.settings.post_logout_redirect_uris.iter().any(|own| own == address);
        if has_stray_address {
            refusals::note(app, &client.id.0, "/oauth/logout", STRAY_ADDRESS, params, now).await;
        } else {
            let state = Vec::from_iter(params.get("state").map(|state| ("state", state)));
            return_to = Some(with_query(address, &state));
        }
    }
    Ok(LogoutRequest { hint, client, return_to, has_stray_address })
}

/// Ends a session without asking only if a hint for this browser's user, or for nobody's, names it.
/// A dynamic client's hint ends nothing. While the browser is still signed in, the logout is not done.
pub async fn begin(app: &App, visit: &Visit, request: &LogoutRequest) -> Result<Logout, Fault> {
    let mut current = sessions::current(app, visit).await?;
    // There is nothing to end, and the npm package checks its set-up by this answer.
    if request.has_stray_address && request.hint.is_none() && current.is_none() {
        return Ok(Logout::Refused(STRAY_ADDRESS));
    }
    if let Some(hint) = &request.hint
        && !hint.aud.is_dynamic()
        && current.as_ref().is_none_or(|own| own.user.id == hint.sub)
    {
        end(app, visit, &hint.sub, &hint.sid).await?;
        current.take_if(|own| own.session.id == hint.sid);
    }
    Ok(current.map_or(Logout::Done, |own| Logout::AskFirst(Box::new(own.user))))
}

pub async fn confirm(app: &App, visit: &Visit) -> Result<(), Fault> {
    match sessions::current(app, visit).await? {
        Some(own) => end(app, visit, &own.user.id, &own.session.id).await,
        None => Ok(()),
    }
}

async fn end(app: &App, visit: &Visit, user: &UserId, session: &SessionId) -> Result<(), Fault> {
    let tx = app.store.begin().await?;
    tx.hold_user(user).await?;
    if sessions::end(app, &tx, (user, session), Ending::Ordinary, visit.caller.now).await? {
        history::record(app, &tx, visit.caller.event(EventKind::SignedOut).user(user)).await?;
    }
    tx.commit().await
}
